"""SQLite is the record: each row as it was given, every earlier version, and a change log."""
