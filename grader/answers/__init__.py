"""Reading what a student typed, one module a type of answer."""
