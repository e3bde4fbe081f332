"""Autocomplete: taxa, places and titles, from one character."""
