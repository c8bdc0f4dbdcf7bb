"""What the product does for its users. A function that a view calls opens its transactions."""
