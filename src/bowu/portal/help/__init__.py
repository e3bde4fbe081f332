"""The page that teaches searching, by examples."""
