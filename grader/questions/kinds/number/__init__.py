"""`number` and `integer`: the student types a number, with its unit."""
