"""Advanced search: a form made from the profiles, ranges, and pasted lists of names."""
