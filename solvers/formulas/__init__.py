"""Formulas: their grammar, their dimensions and their values."""
