"""The tree of taxa: a pure function of the set of claims that records make."""
