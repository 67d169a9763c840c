"""Problems: their files, their variants, and the checks that prove them sound."""
