"""The reference solvers, one module a machine."""
