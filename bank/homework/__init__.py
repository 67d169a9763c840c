"""Problems set as homework, as the records that the grader and the reports read."""
