"""The rules of marking that an assignment sets."""

from dataclasses import dataclass
from functools import cached_property

from grader.marking.tolerance import DEFAULT_FIGURES, DEFAULT_SHARE, Tolerance


@dataclass(frozen=True)
class Rules:
    #: The share of a step's points for a right method on an earlier wrong value.
    carried_credit: float = 1.0
    #: The share for a right number with a wrong unit.
    unit_credit: float = 0.5
    #: Whether a calculation may be typed in place of its result.
    arithmetic: bool = True
    #: Where a step states no tolerance, a number passes within this share of its target, or as the
    #: target rounded to this many significant figures.
    tolerance: float = DEFAULT_SHARE
    figures: int = DEFAULT_FIGURES

    @cached_property
    def usual_tolerance(self) -> Tolerance:
        return Tolerance(self.tolerance, figures=self.figures)

    def __post_init__(self) -> None:
        if not (0 <= self.carried_credit <= 1 and 0 <= self.unit_credit <= 1):
            raise ValueError("A credit is a fraction of a step's points, from 0 to 1.")
        if not (0 <= self.tolerance < 1 and self.figures >= 1):
            raise ValueError("A tolerance is a fraction below 1, and figures are at least 1.")


DEFAULT_RULES = Rules()
