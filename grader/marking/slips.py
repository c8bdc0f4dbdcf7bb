"""Names the one small slip that turns a step's formula into the student's number.

A false explanation is worse than none, so a slip must fit far more closely than a right answer.
"""

import math
from collections.abc import Iterable, Iterator

from grader.formulas.evaluation import Values
from grader.marking.possible_slips import altered_formulas, rescalings
from grader.marking.results import Reason
from grader.marking.steps import Kind, Step
from grader.quantities.dimension import PURE
from grader.quantities.reading import Reading
from grader.quantities.rounding import SLACK, rounds_to

#: A slip fits a number within this share of it, which allows for 3.14 and 9.8, or that is the
#: slip's value to three figures.
_WINDOW = 0.002
_WINDOW_AT_THREE_FIGURES = 0.0051
#: Many numbers have the same two figures by chance. Only the commonest slips are recognised in
#: those, each within its own share.
_WINDOWS_AT_TWO_FIGURES = {
    Reason.SIGN: 0.051,
    Reason.POWER_OF_TEN: 0.051,
    Reason.INVERTED: 0.02,
    Reason.TWO_PI: 0.02,
}


def find_slip(
    step: Step, reading: Reading, situations: Iterable[Values]
) -> tuple[Reason, float] | None:
    """Return the slip that comes closest to the answer, with its unrounded SI value."""
    typed = reading.si
    if not typed or step.unit.offset:
        return None
    found: tuple[Reason, float] | None = None
    least = max(_WINDOWS_AT_TWO_FIGURES.values())
    for values in situations:
        for reason, value in _slipped_values(step, values, typed):
            gap = abs(value / typed - 1)
            if gap < least - SLACK and _fits(step, reading, reason, value, gap):
                found, least = (reason, value), gap
        if found:
            break
    return found


def _fits(step: Step, reading: Reading, reason: Reason, value: float, gap: float) -> bool:
    if step.kind is Kind.INTEGER:  # any one digit is some slip's
        return gap < SLACK and (abs(reading.number) >= 10 or reason is Reason.SIGN)
    if gap <= _WINDOW:
        return True
    number = reading.unit.from_si(value)
    is_one_of_many = _has_many_places(step, reason)
    return any(
        gap <= window and rounds_to(number, reading.number, figures)
        for figures, window in (
            (3, _WINDOW_AT_THREE_FIGURES),
            (2, 0.0 if is_one_of_many else _WINDOWS_AT_TWO_FIGURES.get(reason, 0.0)),
        )
    )


def _has_many_places(step: Step, reason: Reason) -> bool:
    """Whether a slip can be made in so many places that together they would fit too much."""
    if reason is Reason.TWO_PI:
        units = (step.input_units.get(name) for name in step.formula.names)
        return sum(bool(unit and unit.dimension.angle) for unit in units) > 1
    return reason is Reason.INVERTED and step.unit.dimension != PURE


def _slipped_values(step: Step, values: Values, typed: float) -> Iterator[tuple[Reason, float]]:
    """Yield what each slip gives. Of two that give the same, the first is the likelier."""
    right = float(step.formula.follow(values))
    if not right or not math.isfinite(right):
        return
    yield Reason.SIGN, -right
    for reason, factor in rescalings(step.unit):
        yield reason, right * factor
    if step.unit.dimension == PURE:
        yield Reason.INVERTED, 1 / right
    for reason, slipped in altered_formulas(step):
        if not math.isclose(value := float(slipped(values)), right):
            yield reason, value
    if 1e-19 < typed / right < 1e19 and (power := round(math.log10(typed / right))):
        yield Reason.POWER_OF_TEN, right * 10.0**power
