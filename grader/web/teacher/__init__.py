"""The pages on which a teacher sets and changes an assignment."""
