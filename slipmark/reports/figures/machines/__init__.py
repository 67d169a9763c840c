"""One module for each family of machines."""
