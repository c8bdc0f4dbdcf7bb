"""Ways to write a value that engineers use: bounds, functions, ratios, roots, US habits."""
