"""`formula`: the student types a formula."""
