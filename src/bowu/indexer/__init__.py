"""From a curator's file to the store, and from the store to the index."""
