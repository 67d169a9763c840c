"""Parts whose answer is a formula: their symbols, their key, and the points at which formulas are compared."""
