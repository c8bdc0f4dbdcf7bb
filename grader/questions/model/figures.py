"""A figure whose labels and proportions follow a variant's values."""

import hashlib
import html
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import Values, is_undefined, quietly
from grader.formulas.formula import Formula
from grader.quantities.formatting import show_number
from grader.questions.drawing.symbols import SYMBOLS, Placing
from grader.questions.drawing.viewport import Point
from grader.questions.model.findings import FileLine
from grader.questions.model.svg import with_own_ids
from grader.questions.model.texts import Show, Text

#: How often `data-repeat` repeats an element at most, and the name of its count from 0.
MOST_REPEATS = 200
INDEX = "i"
#: A symbol's numbers are kept within this, so that its lengths can be computed.
_FURTHEST = 1e5


@dataclass(frozen=True)
class Computed:
    """A number in an attribute or, if `is_text`, for the reader."""

    formula: Formula
    is_text: bool = False


@dataclass(frozen=True)
class ShownGiven:
    """A given, with its unit."""

    name: str


@dataclass(frozen=True)
class Repeated:
    """Parts that are drawn `times` times. A condition draws them once or not at all."""

    times: Formula
    parts: Sequence["Part"]


@dataclass(frozen=True)
class PlacedSymbol:
    """One of the symbols of mechanics, with the numbers of each of its attributes."""

    name: str
    attributes: Mapping[str, Sequence[Formula]]
    label: Sequence["Part"]

    def drawn(self, values: Values, label: str) -> str:
        placing: dict[str, Any] = {"label": label.strip()}
        for name, formulas in self.attributes.items():
            numbers = [min(max(_finite(f.follow(values)), -_FURTHEST), _FURTHEST) for f in formulas]
            placing[name] = Point(*numbers) if len(numbers) == 2 else numbers[0]
        return SYMBOLS[self.name].draw(Placing(**placing))


#: A string is markup that is already escaped.
Part = str | Computed | ShownGiven | Text | Repeated | PlacedSymbol


@dataclass(frozen=True)
class Figure:
    #: All of the SVG after the opening `<svg`.
    parts: Sequence[Part]
    alt: Text
    #: The figure's own named values, each computed from the givens and those before it.
    lets: Mapping[str, Formula]
    formulas: Sequence[tuple[FileLine, Formula]]

    def svg(self, values: Values, locale: str, show: Show) -> str:
        with quietly():
            body = "".join(_drawn(self.parts, self._with_lets(values), locale, show))
        return f'<svg role="img" aria-label="{html.escape(self.alt.plain(locale, show))}"{body}'

    def svg_among_others(self, values: Values, locale: str, show: Show, place: str) -> str:
        """Draw it with ids of its own. `place` names where it stands in the page.

        The ids come from a hash, since a count would tell the order in which options are written.
        """
        svg = self.svg(values, locale, show)
        digest = hashlib.sha256(f"{place} {svg}".encode(errors="replace")).hexdigest()
        return with_own_ids(svg, digest[:8])

    def undefined(self, values: Values) -> Iterator[tuple[FileLine, Formula, Number]]:
        """Yield each formula that some of these variants leave undefined, and which they are."""
        values = {INDEX: 0.0, **self._with_lets(values)}
        for place, formula in self.formulas:
            if np.any(where := is_undefined(formula.follow(values))):
                yield place, formula, where

    def _with_lets(self, values: Values) -> dict[str, Number]:
        extended = dict(values)
        for name, formula in self.lets.items():
            extended[name] = formula.follow(extended)
        return extended


def _drawn(parts: Sequence[Part], values: Values, locale: str, show: Show) -> Iterator[str]:
    for part in parts:
        match part:
            case str():
                yield part
            case ShownGiven(name):
                yield html.escape(show(name))
            case Text():
                yield html.escape(part.plain(locale, show))
            case Computed(formula, is_text):
                number = _finite(formula.follow(values))
                yield show_number(number, locale, 4) if is_text else f"{round(number, 3) + 0.0:g}"
            case PlacedSymbol():
                yield part.drawn(values, "".join(_drawn(part.label, values, locale, show)))
            case Repeated(times, repeated):
                for index in range(min(round(_finite(times.follow(values))), MOST_REPEATS)):
                    counted = (
                        values
                        if times.value_type.kind == "truth"
                        else {**values, INDEX: float(index)}
                    )
                    yield from _drawn(repeated, counted, locale, show)


def _finite(value: Number) -> float:
    """A pinned variant may leave a coordinate undefined. The rest of its page is still of use."""
    return float(value) if math.isfinite(value) else 0.0
