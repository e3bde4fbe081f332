"""Reading typed text: its syntax, the names and sounds in it, and the question that it asks."""
