"""Figures of friction machines, one module a family."""
