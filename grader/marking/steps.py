"""What marking needs to know of a step, and the rules that an assignment sets."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING

from grader.formulas.evaluation import Values
from grader.formulas.formula import Formula
from grader.marking.tolerance import DEFAULT_FIGURES, DEFAULT_SHARE, Tolerance
from grader.marking.twin_options import NO_TWINS, FindTwins, Twins
from grader.quantities.symbol_names import UNNAMED, Naming
from grader.quantities.units import NO_UNIT, Unit

if TYPE_CHECKING:
    from grader.marking.marker import Marker


class Kind(StrEnum):
    NUMBER = "number"
    INTEGER = "integer"
    YES_NO = "yes-no"
    CHOICE = "choice"
    FORMULA = "formula"
    CHOICES = "choices"
    MATCHING = "matching"
    ORDERING = "ordering"


class Units(StrEnum):
    """Which units a student may type."""

    ANY = "any"
    EXACT = "exact"
    SHOWN = "shown"


@dataclass(frozen=True)
class Option:
    id: str
    #: What a formula gives for this option.
    value: float | str
    #: Other ways to type it.
    spellings: tuple[str, ...] = ()


YES = Option("yes", 1.0, ("y", "true", "oui", "o", "vrai"))
NO = Option("no", 0.0, ("n", "false", "non", "faux"))


@dataclass(frozen=True)
class Mistake:
    """A wrong method that the author foresaw."""

    formula: Formula
    credit: float = 0.0
    #: Where it differs from the step's.
    tolerance: Tolerance | None = None


@dataclass(frozen=True, eq=False)
class Step:
    id: str
    formula: Formula
    kind: Kind = Kind.NUMBER
    unit: Unit = NO_UNIT
    units: Units = Units.ANY
    points: float = 1.0
    tolerance: Tolerance | None = None
    #: The condition that makes the step a free design choice.
    accept: Formula | None = None
    options: tuple[Option, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    #: The unit of every name that its formulas may use.
    input_units: Mapping[str, Unit] = field(default_factory=dict)
    #: What reads and judges the answer, unless it is a number or one of `options`.
    key: "Marker | None" = None
    #: The share for the number that is right in `unit`, typed with another. It replaces the rule.
    unit_credit: float | None = None
    find_twins: FindTwins | None = None
    naming: Naming = UNNAMED

    def twins(self, values: Values, locale: str) -> Twins:
        """Return the options and items that show one text, for a variant's values."""
        return self.find_twins(values, locale) if self.find_twins else NO_TWINS

    @cached_property
    def is_numeric(self) -> bool:
        return self.kind in (Kind.NUMBER, Kind.INTEGER)

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The givens and earlier steps on which a right answer depends."""
        names = (*self.formula.names, *(self.accept.names if self.accept else ()))
        return tuple(name for name in dict.fromkeys(names) if name != self.id)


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
