"""A body in a plane, with its supports and loads: as the author's formulas, and in one variant."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from grader.formulas.evaluation import Function, Values, compile_tree
from grader.formulas.tree import Node, names_in

Point = tuple[float, float]


class SupportType(StrEnum):
    PIN = "pin"
    ROLLER = "roller"
    CABLE = "cable"
    FIXED = "fixed"
    SLIDER = "slider"
    ROUGH = "rough"

    @property
    def forces(self) -> int:
        """How many independent forces it transmits. A single one lies on its `along`."""
        return 2 if self in ("pin", "fixed", "rough") else 1

    @property
    def couples(self) -> int:
        return int(self in ("fixed", "slider"))


class Support(NamedTuple):
    at: str
    type: SupportType
    #: The direction of its force, or of a contact's normal, as a key of the body's `angles`.
    #: A pin or a fixed support needs none: there it only says how the symbol is turned.
    along: str | None


class Spread(NamedTuple):
    """A load per length, between two places."""

    start: str
    end: str
    #: `uniform`, or a triangle: `rising` from zero at the start, or `falling` to zero at the end.
    shape: str


class Load(NamedTuple):
    #: The given, or the earlier step, that is its size.
    name: str
    #: Where it acts. For a spread load, that is the place of its resultant.
    at: str
    #: A key of the body's `angles`. A couple has none, and turns by 1 (anticlockwise) or -1.
    along: str | None
    turn: int
    #: The size of the force, of the couple or of the resultant.
    size: Node
    spread: Spread | None = None


class Arrow(NamedTuple):
    """A force or a couple of a diagram."""

    name: str
    at: str
    #: In degrees from x, anticlockwise. A couple has none, and turns by 1 or -1.
    along: float | None
    turn: int = 0


class Layout(NamedTuple):
    """A body's numbers in one variant."""

    #: In metres, with y upwards.
    places: Mapping[str, Point]
    #: In degrees, from 0 to 360.
    angles: Mapping[str, float]

    @property
    def extent(self) -> float:
        first = next(iter(self.places.values()))
        return max(math.dist(first, each) for each in self.places.values()) or 1.0

    def coincide(self, one: str, other: str) -> bool:
        if one == other:
            return True
        return math.dist(self.places[one], self.places[other]) <= 1e-9 * self.extent


@dataclass(frozen=True, eq=False)
class Body:
    #: Where an arrow can be put. Along a spread load there are three more, such as `A-B 1/2`.
    places: Mapping[str, tuple[Node, Node]]
    #: The places that a line joins. It is a closed plate if the last is the first.
    outline: Sequence[str]
    supports: Sequence[Support]
    loads: Sequence[Load]
    #: In radians.
    angles: Mapping[str, Node]

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The givens and earlier steps that its formulas use."""
        coordinates = [tree for place in self.places.values() for tree in place]
        trees = [*(each.size for each in self.loads), *coordinates, *self.angles.values()]
        return tuple(dict.fromkeys(name for tree in trees for name in names_in(tree)))

    def layout(self, values: Values) -> Layout:
        places, angles, _ = self._functions
        return Layout(
            {name: (float(x(values)), float(y(values))) for name, (x, y) in places.items()},
            {key: round(math.degrees(each(values)), 10) % 360 for key, each in angles.items()},
        )

    def load_sizes(self, values: Values) -> dict[str, float]:
        return {name: float(each(values)) for name, each in self._functions[2].items()}

    @cached_property
    def _functions(
        self,
    ) -> tuple[dict[str, tuple[Function, Function]], dict[str, Function], dict[str, Function]]:
        return (
            {name: (_compiled(x), _compiled(y)) for name, (x, y) in self.places.items()},
            {key: _compiled(tree) for key, tree in self.angles.items()},
            {each.name: _compiled(each.size) for each in self.loads},
        )


def _compiled(tree: Node) -> Function:
    return compile_tree(tree, within_range=False)
