"""Makes, changes and compares the text of question files."""
