"""Generators of the demo's pictures and invented records. Run them from the repository's root."""
