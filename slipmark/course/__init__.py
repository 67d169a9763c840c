"""A course on disk: rosters, issued work, submissions and results."""
