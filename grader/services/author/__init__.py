"""What a teacher does to their own questions: writing, uploading, importing and restoring."""
