"""`vector`: the student types a vector, in numbers or in symbols."""
