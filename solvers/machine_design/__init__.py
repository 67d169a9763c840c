"""Reference solvers for machine design, one module a topic."""
