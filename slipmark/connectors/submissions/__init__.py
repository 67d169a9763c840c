"""Students' answers from tables, answers files, folders and zips."""
