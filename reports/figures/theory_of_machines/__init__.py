"""Figures for the theory of machines, one module a topic."""
