"""`text`: the student types a name or a designation."""
