"""A page for each place of the gazetteer, with its species list."""
