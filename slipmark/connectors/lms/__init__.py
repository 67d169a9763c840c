"""The files that learning management systems read and write."""
