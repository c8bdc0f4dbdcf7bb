"""Finds which givens a body's lengths and angles are, to write them on its picture.

A match is looked for in the marker's sample, where no two values are equal by chance.
"""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from grader.formulas.evaluation import Values, quietly
from grader.quantities.dimension import ANGLE, LENGTH
from grader.quantities.formatting import show_number, show_quantity
from grader.quantities.unit_parser import parse_unit
from grader.questions.drawing.shapes import symbol, words
from grader.questions.kinds.base import StepContext
from grader.questions.kinds.free_body.marker import FreeBodyMarker
from grader.questions.kinds.free_body.model import Body, Layout

_SHARES = ((1, 1), (1, 2), (2, 1), (1, 3), (2, 3), (1, 4), (3, 4), (3, 1))
#: The ways to measure between two places: along x, along y, and along the line that joins them.
ACROSS, UP, DIRECT = (0,), (1,), (0, 1)


def finite_layout(body: Body, values: Values) -> Layout:
    """A pinned variant may leave a number undefined. The rest of its page is still of use."""
    with quietly():
        places, angles = body.layout(values)
    return Layout(
        {name: at if all(map(math.isfinite, at)) else (0, 0) for name, at in places.items()},
        {key: angle if math.isfinite(angle) else 0 for key, angle in angles.items()},
    )


class BodyMeasure(NamedTuple):
    start: str
    end: str
    axes: tuple[int, ...]
    #: The markup of its label, and of a shorter one.
    label: str
    short_label: str


class BodyMeasures:
    def __init__(self, at: StepContext[FreeBodyMarker], layout: Layout) -> None:
        self.at, self.layout, self.known = at, layout, at.marker.known
        self.sample = finite_layout(at.marker.body, self.known.sample)
        self.typed = self.known.alphabet(at.locale).typed

    def value(self, name: str) -> str:
        """Write the value of a given that the statement shows. Any other could be an answer."""
        given = self.at.variant.model.givens.get(name)
        return self.at.show(name) if given and given.heading.is_shown else ""

    def label(self, name: str) -> str:
        return symbol(self.typed[name], self.value(name))

    def lengths(self, places: list[str]) -> Iterator[BodyMeasure]:
        """Yield just enough dimensions to fix the places, the plainest ones first."""
        # For each axis, the places whose coordinates already follow from each other.
        groups = [{p: round(self.sample.places[p][i], 10) for p in places} for i in DIRECT]
        for _, found in sorted(self._candidates(places)):
            if all(groups[i][found.start] != groups[i][found.end] for i in found.axes):
                yield found
                for group in (groups[i] for i in found.axes):
                    old, new = group[found.start], group[found.end]
                    group |= {place: new for place, each in group.items() if each == old}

    def slope(self, drawn: float, in_sample: float) -> tuple[float, str] | None:
        """Give the axis from which to mark a slanted direction, and the label of that angle."""
        level, upright = 180 * round(drawn / 180), 90 + 180 * (drawn // 180)
        if min(abs(drawn - level), abs(drawn - upright)) < 0.5:
            return None
        acute = abs(in_sample - 180 * round(in_sample / 180))
        for name in self._givens(ANGLE):
            for axis, size in ((level, acute), (upright, 90 - acute)):
                if math.isclose(math.degrees(self.known.sample[name]), size, abs_tol=1e-6):
                    return axis, symbol(self.typed[name])
        if not math.isclose(drawn, in_sample, abs_tol=1e-6):
            return None
        return level, words(f"{show_number(abs(drawn - level), self.at.locale, 3)}°")

    def _givens(self, dimension: object) -> list[str]:
        return [name for name, unit in self.known.units.items() if unit.dimension == dimension]

    def _candidates(self, places: list[str]) -> Iterator[tuple[tuple[float, ...], BodyMeasure]]:
        lengths = self._givens(LENGTH)
        unit = self.known.units[lengths[0]] if lengths else parse_unit("m")
        for start, end in combinations(places, 2):
            apart = _length(self.sample, start, end, DIRECT)
            for axes in (ACROSS, UP, DIRECT):
                size = _length(self.sample, start, end, axes)
                for rank, (times, parts) in enumerate(_SHARES):
                    for name in lengths:
                        if math.isclose(size, abs(self.known.sample[name]) * times / parts):
                            short = f"{times}" * (times > 1) + symbol(self.typed[name])
                            short += f"/{parts}" * (parts > 1)
                            full = short if rank else self.label(name)
                            yield (
                                (rank, len(axes), apart),
                                BodyMeasure(start, end, axes, full, short),
                            )
                if math.isclose(size, _length(self.layout, start, end, axes)) and axes != DIRECT:
                    fixed = words(show_quantity(size, unit, self.at.locale, 4))
                    yield (len(_SHARES), size, apart), BodyMeasure(start, end, axes, fixed, fixed)


def _length(layout: Layout, start: str, end: str, axes: tuple[int, ...]) -> float:
    return math.hypot(*(layout.places[end][i] - layout.places[start][i] for i in axes))
