"""Bowu: a search portal for Taiwan's natural-history collections."""
