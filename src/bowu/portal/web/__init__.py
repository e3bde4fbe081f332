"""What every page shares: language, links, templates, errors and headers."""
