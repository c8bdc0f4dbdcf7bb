"""The pages that list, preview and export questions."""
