"""`choices`: the student ticks all the options that apply."""
