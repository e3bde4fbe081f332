"""Three Elasticsearch nodes, a replica and two portals, put through their failures."""
