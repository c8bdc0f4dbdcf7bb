"""How saved answers become submissions, marks and one score, under an assignment's rules."""
