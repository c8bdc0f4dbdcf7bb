"""Draws SVG from a model: shapes, labels and the symbols of mechanics.

Each function returns markup that needs no style sheet and has no ids, so it can be printed,
exported and put beside any other figure. Angles are in degrees from x, anticlockwise on the page.
"""
