"""HTML pages that stand alone: worksheets, keys, feedback and the class report."""
