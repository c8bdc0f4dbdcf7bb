"""Where each make of LMS departs from the standard, with one file for each."""
