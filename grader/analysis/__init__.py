"""Statistics of a whole class's results."""
