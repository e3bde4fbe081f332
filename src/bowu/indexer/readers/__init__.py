"""Readers turn a file, as people save it, into rows of text."""
