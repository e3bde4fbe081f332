"""Reference works: the name dictionary, errata, and rare characters with their font."""
