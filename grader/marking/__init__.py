"""Marks answers with follow-through. Pure functions, which know no kind of step."""
