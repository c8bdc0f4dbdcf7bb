"""Reads the questions that are answered with options or words, one module for each family."""
