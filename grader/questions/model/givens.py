"""The values that a question gives: constant, random or derived."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from grader.calc.maths import Number, nearest
from grader.formulas.formula import Formula
from grader.quantities.units import Unit
from grader.questions.model.findings import FileLine
from grader.questions.model.texts import Text
from grader.questions.model.values import Domain, Value


@dataclass(frozen=True)
class OneOf:
    """A list to draw from. Lists with one `key` are drawn together, as the columns of a table."""

    key: str
    values: Sequence[Value]

    @property
    def count(self) -> int:
        return len(self.values)

    @cached_property
    def _array(self) -> Number:
        return np.array(self.values)

    def at(self, indices: Number) -> Number:
        return self._array[indices]


@dataclass(frozen=True)
class Range:
    """Evenly spaced numbers. They are counted in whole `1 / scale`s, so that 0.3 is not 0.1 × 3."""

    key: str
    first: int
    stride: int
    count: int
    scale: float

    def at(self, indices: Number) -> Number:
        return (float(self.first) + float(self.stride) * indices) / self.scale


@dataclass(frozen=True)
class Derived:
    formula: Formula
    digits: int

    def as_shown(self, exact: Number, unit: Unit) -> Number:
        """Return an SI value as the page shows it: to `digits` figures, with its whole part."""
        if self.formula.value_type.kind != "number":
            return exact
        number = unit.from_si(exact)
        size = np.where(number == 0, 1.0, abs(number))
        places = self.digits - 1 - np.floor(np.log10(size))
        places = np.where(size < 1e9, np.maximum(places, 0), places)
        # Whole powers of ten are exact, so this gives 12.34 and not 12.340000000000002.
        up, down = (np.rint(10.0 ** np.maximum(each, 0)) for each in (places, -places))
        return nearest(number * up / down) * down / up


@dataclass(frozen=True)
class GivenLabel:
    """How a given, or a column, is presented."""

    #: The LaTeX of its symbol, by language.
    symbol: Mapping[str, str]
    label: Text | None
    is_shown: bool


@dataclass(frozen=True)
class Given:
    name: str
    place: FileLine
    domain: Domain
    source: OneOf | Range | Derived
    heading: GivenLabel

    def to_si(self, number: Number) -> Number:
        return number if self.domain.value_type.kind == "text" else self.domain.unit.to_si(number)


@dataclass(frozen=True)
class Column:
    name: str
    domain: Domain
    values: Sequence[Value]
    heading: GivenLabel


@dataclass(frozen=True)
class GivenTable:
    title: Text | None
    columns: Sequence[Column]
    is_shown: bool
    name: str
