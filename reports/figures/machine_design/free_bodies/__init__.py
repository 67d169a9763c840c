"""Free-body diagrams for machine design, one module a topic."""
