"""Pages, the JSON API, exchange protocols and the `bowu` command, grouped by feature."""
