"""Reference solvers for friction machines, one module a machine."""
