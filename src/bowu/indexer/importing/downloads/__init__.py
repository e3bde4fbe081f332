"""Bowu's own downloads: how they are laid out, and how they are imported again."""
