"""What the administrator does: set-up, backups, personal data and monitoring."""
