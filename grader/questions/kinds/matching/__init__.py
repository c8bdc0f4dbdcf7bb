"""`matching`: the student picks an option for each item."""
