"""Places: the gazetteer, and readers of columns, coordinates and prose."""
