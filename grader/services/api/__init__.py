"""What programs do through the JSON API, and their tokens."""
