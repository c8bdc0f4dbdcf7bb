"""`ordering`: the student puts items in order."""
