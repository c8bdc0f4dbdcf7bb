"""Units as products of named units, each with its factor to SI."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader.language import language_of
from grader.quantities.dimension import PURE, TEMPERATURE, Dimension
from grader.quantities.pint_registry import look_up, registry

SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@dataclass(frozen=True, eq=False)
class NamedUnit:
    """A unit with a symbol of its own, prefix included: the millimetre, the newton."""

    pint_name: str
    symbol: str
    local_symbols: Mapping[str, str] = field(default_factory=dict)

    @property
    def factor(self) -> float:
        return look_up(self.pint_name)[0]

    @property
    def offset(self) -> float:
        return look_up(self.pint_name)[1]

    @property
    def dimension(self) -> Dimension:
        return look_up(self.pint_name)[2]


Term = tuple[NamedUnit, int]


@dataclass(frozen=True, eq=False)
class Unit:
    """A product of named units with whole exponents. Without any, the unit of a pure number."""

    terms: tuple[Term, ...] = ()
    #: Whether °C and its like stand for a difference of temperatures.
    is_difference: bool = False

    @cached_property
    def dimension(self) -> Dimension:
        dimension = PURE
        for named, power in self.terms:
            dimension *= named.dimension**power
        return dimension

    @cached_property
    def factor(self) -> float:
        return math.prod((named.factor**power for named, power in self.terms), start=1.0)

    @cached_property
    def is_temperature(self) -> bool:
        """Whether this is a point on a temperature scale, and not a difference or a rate."""
        return len(self.terms) == 1 and self.dimension == TEMPERATURE and not self.is_difference

    @cached_property
    def offset(self) -> float:
        return self.terms[0][0].offset if self.is_temperature else 0.0

    @cached_property
    def in_turns(self) -> bool:
        """Whether the unit counts turns, as rev, rpm and mm/rev do."""
        return any(named.pint_name.endswith("revolution") for named, _ in self.terms)

    @property
    def has_pound_mass(self) -> bool:
        return any(named.pint_name == "pound" for named, _ in self.terms)

    def as_difference(self) -> Unit:
        return Unit(self.terms, is_difference=True)

    def to_si(self, number: Any) -> Any:
        """Convert a float or an array from this unit to SI."""
        return number * self.factor + self.offset

    def from_si(self, value: Any) -> Any:
        """Convert a float or an array from SI to this unit."""
        return (value - self.offset) / self.factor

    def same_as(self, other: Unit) -> bool:
        """Whether both name one unit, as MPa and N/mm² do."""
        return (
            self.dimension == other.dimension
            and math.isclose(self.factor, other.factor)
            and self.offset == other.offset
        )

    def symbol(self, locale: str = "en") -> str:
        """Write the unit as a page shows it: `N·m`, `tr/min`, `W/(m·K)`."""
        language = language_of(locale)
        above = [term for term in self.terms if term[1] > 0]
        below = [(named, -power) for named, power in self.terms if power < 0]
        if not above or not below:
            return _product(self.terms, language)
        divisor = _product(below, language)
        text = f"{_product(above, language)}/{divisor if len(below) == 1 else f'({divisor})'}"
        return "rpm" if text == "rev/min" else text

    @cached_property
    def pint_unit(self) -> Any:
        unit = registry().Unit("")
        for named, power in self.terms:
            delta = "delta_" if named.offset and not self.is_temperature else ""
            unit *= registry().Unit(delta + named.pint_name) ** power
        return unit

    def quantity(self, number: Any) -> Any:
        """Give a number in this unit to a Python caller: a pint quantity, or plain if pure."""
        return registry().Quantity(number, self.pint_unit) if self.terms else number

    def __str__(self) -> str:
        return self.symbol()


NO_UNIT = Unit()


def _product(terms: Iterable[Term], language: str) -> str:
    return "·".join(
        named.local_symbols.get(language, named.symbol)
        + ("" if power == 1 else str(power).translate(SUPERSCRIPTS))
        for named, power in terms
    )
