"""One record: its page, its JSON, and how its fields are displayed anywhere."""
