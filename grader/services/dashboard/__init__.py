"""The statistics on a class."""
