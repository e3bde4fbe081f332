"""Bringing the index up to date with the store, and reading it back as the public does."""
