"""The problem file: its fields, and loading it."""
