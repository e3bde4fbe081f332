"""Lists of records and taxa, which need no account: a list is its link."""
