"""What the pages of every reader share."""
