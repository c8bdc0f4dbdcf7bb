"""What a teacher sets and changes in an assignment."""
