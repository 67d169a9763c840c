"""The mistakes that can be derived from any solution, whatever its subject."""
