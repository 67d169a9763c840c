"""Steps, formulas and units; the catalogue of mistakes; the reference solvers."""
