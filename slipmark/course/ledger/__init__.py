"""What was handed in and when, and which of it counts."""
