"""Each student's numbers: drawing them, screening them and finding their key."""
