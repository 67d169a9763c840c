"""Finding the step that went wrong, by asking for the student's own values."""
