"""`free-body`: the student draws the forces and couples on an isolated body."""
