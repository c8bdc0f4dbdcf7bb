"""`grader check`: finds a question's errors and doubtful points."""
