"""Names the one small slip that turns a step's formula into the student's number.

A false explanation is worse than none, so a slip must fit far more closely than a right answer.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from grader.formulas.evaluation import Values
from grader.marking.results import Reason
from grader.marking.steps import Step
from grader.quantities.dimension import PURE
from grader.quantities.reading import Reading
from grader.quantities.rounding import SLACK, rounds_to
from grader.quantities.units import Unit
from grader.questions.kinds.number.possible_slips import Slip, altered_formulas, rescalings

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


@dataclass(frozen=True)
class SlipFinder:
    step: Step
    #: The unit of every name that the step's formula may use.
    input_units: Mapping[str, Unit]

    @cached_property
    def _altered(self) -> list[Slip]:
        return altered_formulas(self.step, self.input_units)

    def find(self, reading: Reading, situations: Iterable[Values]) -> tuple[Reason, float] | None:
        """Return the slip that comes closest to the answer, with its unrounded SI value."""
        typed = reading.si
        if not typed or self.step.unit.offset:
            return None
        found: tuple[Reason, float] | None = None
        least = max(_WINDOWS_AT_TWO_FIGURES.values())
        for values in situations:
            for reason, value in self._slipped_values(values, typed):
                gap = abs(value / typed - 1)
                if gap < least - SLACK and self._fits(reading, reason, value, gap):
                    found, least = (reason, value), gap
            if found:
                break
        return found

    def _fits(self, reading: Reading, reason: Reason, value: float, gap: float) -> bool:
        if not self.step.marker.is_rounded:  # any one digit is some slip's
            return gap < SLACK and (abs(reading.number) >= 10 or reason is Reason.SIGN)
        if gap <= _WINDOW:
            return True
        number = reading.unit.from_si(value)
        is_one_of_many = self._has_many_places(reason)
        return any(
            gap <= window and rounds_to(number, reading.number, figures)
            for figures, window in (
                (3, _WINDOW_AT_THREE_FIGURES),
                (2, 0.0 if is_one_of_many else _WINDOWS_AT_TWO_FIGURES.get(reason, 0.0)),
            )
        )

    def _has_many_places(self, reason: Reason) -> bool:
        """Whether a slip can be made in so many places that together they would fit too much."""
        if reason is Reason.TWO_PI:
            units = (self.input_units.get(name) for name in self.step.formula.names)
            return sum(bool(unit and unit.dimension.angle) for unit in units) > 1
        return reason is Reason.INVERTED and self.step.unit.dimension != PURE

    def _slipped_values(self, values: Values, typed: float) -> Iterator[tuple[Reason, float]]:
        """Yield what each slip gives. Of two that give the same, the first is the likelier."""
        right = float(self.step.formula.follow(values))
        if not right or not math.isfinite(right):
            return
        yield Reason.SIGN, -right
        for reason, factor in rescalings(self.step.unit):
            yield reason, right * factor
        if self.step.unit.dimension == PURE:
            yield Reason.INVERTED, 1 / right
        for reason, slipped in self._altered:
            if not math.isclose(value := float(slipped(values)), right):
                yield reason, value
        if 1e-19 < typed / right < 1e19 and (power := round(math.log10(typed / right))):
            yield Reason.POWER_OF_TEN, right * 10.0**power
