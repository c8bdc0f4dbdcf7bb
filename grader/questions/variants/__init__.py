"""Draws each student's numbers."""
