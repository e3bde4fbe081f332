"""From a URL to a query tree, and from the engine's answer to results."""
