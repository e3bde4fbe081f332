"""The query tree, and one compiler for each engine."""
