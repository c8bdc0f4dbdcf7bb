"""The pages on which a teacher writes, uploads and imports questions."""
