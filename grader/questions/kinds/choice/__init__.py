"""`choice` and `yes-no`: the student picks one option."""
