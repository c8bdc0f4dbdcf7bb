"""A simulated class on vectors, wrenches, equations, tables and texts."""
