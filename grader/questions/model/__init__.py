"""What a question is made of, and the format of its file."""
