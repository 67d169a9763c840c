"""Other systems' files: rosters, tables of answers, gradebooks and autograders."""
