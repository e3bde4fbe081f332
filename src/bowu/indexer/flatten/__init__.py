"""From a record to what the public may see of it, and to the document that finds it."""
