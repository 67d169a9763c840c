"""Reading what comes in from a class: rosters, tables of answers, answer files, folders and zips."""
