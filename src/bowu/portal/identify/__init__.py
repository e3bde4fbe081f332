"""Identifying a creature by its looks: traits on pages, their filter, and the key."""
