"""Problem files and assignments: loading them and drawing their variants."""
