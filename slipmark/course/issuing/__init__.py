"""Issuing an assignment to a class, and the record of what each student was given."""
