"""What search engines and link previews read: canonical links, descriptions, sitemaps."""
