"""`curve`: the student draws a diagram of shear, moment, torque, normal force or motion."""
