"""Writing Slipmark's own files safely, and reading them back."""
