"""Which profile a file needs, and a profile for the file that fits none."""
