"""Running a site: the demo, the server, and the upkeep of store and index."""
