"""Prose and formulas as plain text, LaTeX, MathML and HTML."""
