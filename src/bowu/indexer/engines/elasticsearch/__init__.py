"""The engine for a cluster, through the official client."""
