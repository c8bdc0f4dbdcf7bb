"""Works a question from the numbers on its page, with none of the product's formulas."""

import math
import re


def brake(givens):
    """Return the brake's clamping force in N, and the area of a lining in mm²."""
    C, f, faces, R, r = (number(text) for text in givens[:5])
    force = 1500 * C * (R**2 - r**2) / (f * faces * (R**3 - r**3))
    return force, math.pi * (R**2 - r**2)


def number(text):
    return float(re.match(r"[\d.,]+", text)[0].replace(",", "."))
