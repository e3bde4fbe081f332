"""Any search, or any record, as a file."""
