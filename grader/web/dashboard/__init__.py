"""The pages with a class's statistics."""
