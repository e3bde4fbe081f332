"""Pure functions from text to tokens and values. Their word lists are in `data/`."""
