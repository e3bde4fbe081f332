"""Two to four species side by side."""
