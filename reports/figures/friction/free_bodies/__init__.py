"""The free-body diagrams for worked solutions. Each file goes with the file of figures of the same name."""
