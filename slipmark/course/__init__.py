"""A course on disk: its assignments, the issued work, the hand-ins and the results."""
