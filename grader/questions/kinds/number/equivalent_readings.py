"""Applies a step's `period` and `sign: either` to a typed number."""

import math
from dataclasses import replace

from grader.marking.steps import Step
from grader.quantities.reading import Reading
from grader.quantities.rounding import rounds_to

#: Two figures would let 360° pass for −5°.
_FEWEST_FIGURES = 3


def equivalent_near(typed: Reading, step: Step, target: float) -> Reading:
    """Return the equivalent of an answer that is closest to an SI target."""
    equivalents = step.equivalents
    if equivalents.either_sign:
        typed = replace(typed, is_size=False)
    if not typed.fits:
        flips = equivalents.either_sign and typed.number * target < 0
        return replace(typed, number=-typed.number) if flips else typed
    nearest = float(equivalents.nearest(typed.si, target))
    if nearest == typed.si or not math.isfinite(nearest):
        return typed
    return replace(typed, number=float(f"{typed.unit.from_si(nearest):.12g}"), is_size=False)


def is_rounded_equivalent(typed: Reading, step: Step, target: float) -> bool:
    """Whether an answer is the target a period away, rounded there: 355° for −5.4°."""
    period = step.equivalents.period
    if not (period and typed.fits and abs(typed.si) <= period):
        return False
    exact = float(typed.unit.from_si(step.equivalents.nearest(target, typed.si)))
    return rounds_to(exact, typed.number, max(typed.digits or 12, _FEWEST_FIGURES))
