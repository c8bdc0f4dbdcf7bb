"""`table`: ordinary steps, laid out as the cells of a table or of a tree."""
