"""When a number is close enough to its target."""

from dataclasses import dataclass

import numpy as np

from grader.calc.maths import Number, nearest
from grader.quantities.rounding import SLACK, rounds_to
from grader.quantities.units import Unit

#: Without a stated tolerance, a number passes within this share of its target, or as the target
#: rounded to this many significant figures. A half may be rounded either way.
DEFAULT_SHARE = 0.01
DEFAULT_FIGURES = 2


@dataclass(frozen=True)
class Tolerance:
    """A share of the target if `unit` is None, or else an amount in that unit."""

    size: float
    unit: Unit | None = None
    #: The target rounded to this many significant figures passes too.
    figures: int | None = None
    #: For a share: the SI amount that passes however small the target is.
    least: float | None = None
    #: Whether a share is a factor of 1 + `size` either way, and so narrower towards zero.
    is_factor: bool = False
    #: Whether the edge is outside.
    is_strict: bool = False

    def margin(self, target: Number, step_unit: Unit) -> Number:
        """How far from the SI `target` a value may lie. A share of 20 °C is a share of 20."""
        if self.unit:
            return self.size * self.unit.factor
        share = self.size * abs(target - step_unit.offset)
        return np.maximum(share, self.least) if self.least else share


EXACT = Tolerance(0.0)
_DEFAULT = Tolerance(DEFAULT_SHARE, figures=DEFAULT_FIGURES)


def is_close(
    number: float, typed_unit: Unit, target: float, step_unit: Unit, tolerance: Tolerance | None
) -> bool:
    """Whether `number` in `typed_unit` passes for the SI `target`. The limit passes."""
    tolerance = tolerance or _DEFAULT
    if _within(typed_unit.to_si(number), target, step_unit, tolerance):
        return True
    if not tolerance.figures:
        return False
    wanted = float(typed_unit.from_si(target))
    is_near = abs(number - wanted) <= 6 * 10.0**-tolerance.figures * abs(wanted)  # a quick bound
    return is_near and rounds_to(wanted, number, tolerance.figures)


def are_close(values: Number, targets: Number, unit: Unit, tolerance: Tolerance | None) -> Number:
    """`is_close` for arrays of SI values, each typed in the step's own unit."""
    within = _within(values, targets, unit, tolerance or _DEFAULT)
    if tolerance:
        return within
    numbers, wanted = unit.from_si(values), unit.from_si(targets)
    for each in (wanted, wanted * (1 - 2 * SLACK)):  # the second rounds a half towards zero
        within = within | _same(numbers, to_figures(each, DEFAULT_FIGURES))
    return within


def to_figures(numbers: Number, figures: Number) -> Number:
    """Round an array to significant figures."""
    size = np.where(numbers == 0, 1.0, abs(numbers))
    return nearest(numbers, 10.0 ** (np.floor(np.log10(size)) - figures + 1))


def _within(value: Number, target: Number, unit: Unit, tolerance: Tolerance) -> Number:
    margin = tolerance.margin(target, unit)
    if tolerance.is_factor:
        is_smaller = abs(value - unit.offset) < abs(target - unit.offset)
        is_smaller |= (value - unit.offset) * (target - unit.offset) < 0
        margin = np.maximum(margin / (1 + tolerance.size * is_smaller), tolerance.least or 0)
    forgiven = SLACK * margin + 1e-12 * abs(target)
    if tolerance.is_strict:
        return abs(value - target) <= np.maximum(margin - forgiven, 1e-12 * abs(target))
    return abs(value - target) <= margin + forgiven


def _same(number: Number, other: Number) -> Number:
    return abs(number - other) <= SLACK * abs(other)
