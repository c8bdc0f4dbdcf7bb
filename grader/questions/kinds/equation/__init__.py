"""`equation`: the student types one equation, or a system."""
