"""Derivatives, integrals and the solutions of equations."""
