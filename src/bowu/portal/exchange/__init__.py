"""Records in other people's standards: Dublin Core, Darwin Core, RDF and the union catalogue."""
