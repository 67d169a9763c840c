"""Formulas as answers. They are parsed by our own grammar and compared by sampling: nothing is executed."""
