"""`dimension-chain`: the student traces a condition through the parts of an assembly."""
