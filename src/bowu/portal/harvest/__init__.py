"""Bringing another OAI-PMH repository in as a collection."""
