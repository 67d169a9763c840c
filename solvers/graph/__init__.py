"""A solution as a graph of steps, and other ways of working it."""
