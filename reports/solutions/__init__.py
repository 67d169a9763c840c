"""Worked solutions, in no particular format."""
