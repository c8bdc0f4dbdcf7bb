"""`joint-graph`: the student joins bodies with standard joints, in a graph or on a skeleton."""
