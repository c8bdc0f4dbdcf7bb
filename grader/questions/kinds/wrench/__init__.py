"""`wrench`: the student types a resultant, and a moment at a place."""
