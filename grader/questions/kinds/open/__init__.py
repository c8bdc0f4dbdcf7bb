"""`open`: prose or files, which a teacher marks against a rubric."""
