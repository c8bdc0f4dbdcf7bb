"""What the parts of a question are built with."""
