"""Checks and cleans the pictures and PDFs that users send."""
