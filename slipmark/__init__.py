"""Slipmark: a problem bank and homework grader for engineering courses."""
