"""A Gradescope autograder for issued work: its zip, and what runs inside it."""
