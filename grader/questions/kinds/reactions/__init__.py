"""`reactions`: the student gives the value of each unknown of their own free body."""
