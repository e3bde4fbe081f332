"""Any search as a map, and the small maps on other pages."""
