"""Bowu at 100,000 and 1,000,000 records, beside Datasette and the bare engine."""
