"""What passes between the tool and an LMS: registration, launches, rosters and grades."""
