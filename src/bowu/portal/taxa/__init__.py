"""Taxa: the classification, each taxon's page, and who feeds on what."""
