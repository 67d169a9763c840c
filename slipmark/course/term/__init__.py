"""A course over a term: its file, its assignments as they are worked on, what staff do, and the gradebook."""
