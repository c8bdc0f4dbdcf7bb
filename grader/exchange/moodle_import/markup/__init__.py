"""Reads the HTML of a text: its elements, their styles, its tables and its MathML."""
