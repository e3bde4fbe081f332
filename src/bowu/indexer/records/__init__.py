"""A row, read through its profile."""
