"""The addresses that an LMS sends browsers to."""
