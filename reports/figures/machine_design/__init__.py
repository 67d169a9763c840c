"""Figures for machine design, one module a topic."""
