"""Worksheets and results as pages, text, PDF and the files of other systems."""
