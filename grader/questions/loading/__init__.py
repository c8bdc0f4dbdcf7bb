"""Turns a question file into a question."""
