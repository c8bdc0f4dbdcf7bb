"""A variant and its solution, as readers see them."""
