"""The pages on which teachers mark answers by hand."""
