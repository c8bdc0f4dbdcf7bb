"""Marking by hand: a queue of answers for each step that has a rubric."""
