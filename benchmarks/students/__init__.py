"""Simulated students: hand-calculator working that shares no code with the solvers."""
