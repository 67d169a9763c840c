"""Grading a class's work, and writing the results."""
