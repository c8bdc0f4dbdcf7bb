"""A body's right diagram, its equations of equilibrium and their solution, as formulas."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import NamedTuple

from grader.formulas.evaluation import constant_value
from grader.formulas.tree import Apply, Literal, Name, Node, names_in
from grader.formulas.vector_algebra import ONE, ZERO, is_zero, negated, plus, times, without_sign
from grader.quantities.unit_parser import parse_unit
from grader.questions.kinds.free_body.model import Arrow, Body, Support, SupportType

DEGREES = parse_unit("deg")
#: What an arrow of size 1 adds to the forces along x, to those along y, and to the moments.
Effect = tuple[Node, Node, Node]


class Reaction(NamedTuple):
    """An unknown of the right diagram."""

    name: str
    support: Support
    #: Degrees from x, or from its support's `along` if `is_on_line`. None for a couple.
    offset: float | None
    is_on_line: bool = False


def reactions_of(support: Support) -> Iterator[Reaction]:
    at = support.at
    if support.type is SupportType.ROUGH:
        yield Reaction(f"N_{at}", support, 0, True)
        yield Reaction(f"T_{at}", support, -90, True)
    elif support.type.forces == 2:
        yield Reaction(f"X_{at}", support, 0)
        yield Reaction(f"Y_{at}", support, 90)
    else:
        yield Reaction(
            f"{'T' if support.type is SupportType.CABLE else 'R'}_{at}", support, 0, True
        )
    if support.type.couples:
        yield Reaction(f"M_{at}", support, None)


@dataclass(frozen=True, eq=False)
class Statics:
    body: Body
    reactions: Sequence[Reaction]

    def arrows(self, angles: Mapping[str, float]) -> list[Arrow]:
        """Draw the right diagram, from a layout's angles."""
        found = []
        for name, support, offset, is_on_line in self.reactions:
            line = angles[support.along] if is_on_line and support.along else 0.0
            along = None if offset is None else (line + offset) % 360
            found.append(Arrow(name, support.at, along, int(offset is None)))
        for load in self.body.loads:
            along = angles[load.along] if load.along else None
            found.append(Arrow(load.name, load.at, along, load.turn))
        return found

    @cached_property
    def pivot(self) -> str:
        """The place about which moments leave the fewest unknowns."""
        return max(self.body.supports, key=lambda each: each.type.forces).at

    @cached_property
    def effects(self) -> list[Effect]:
        """Those of the reactions."""
        found = []
        for _, support, offset, is_on_line in self.reactions:
            line = self.body.angles[support.along] if is_on_line and support.along else ZERO
            found.append(self._effect(support.at, None if offset is None else line, offset or 0))
        return found

    @cached_property
    def load_terms(self) -> list[list[Node]]:
        """For each of the three sums, what each load adds."""
        rows: list[list[Node]] = [[], [], []]
        for load in self.body.loads:
            effect = self._effect(load.at, self.body.angles[load.along] if load.along else None, 0)
            size = negated(load.size) if load.turn < 0 else load.size
            for row, each in zip(rows, effect, strict=True):
                row.append(times(size, each))
        return rows

    def sum_of(self, row: int, without: int | None = None) -> Node:
        """Write the sum of the forces along x (0) or y (1), or of the moments (2)."""
        terms = [
            times(Name(reaction.name), effect[row])
            for index, (reaction, effect) in enumerate(
                zip(self.reactions, self.effects, strict=True)
            )
            if index != without
        ]
        return reduce(plus, [*terms, *self.load_terms[row]], ZERO)

    def solutions(self, rows: Sequence[int]) -> list[Node]:
        """Solve these sums for the reactions, by Cramer's rule."""
        columns = [[effect[row] for row in rows] for effect in self.effects]
        loads = [negated(reduce(plus, self.load_terms[row], ZERO)) for row in rows]
        below = _determinant(columns)
        return [
            _over(_determinant([*columns[:index], loads, *columns[index + 1 :]]), below)
            for index in range(len(columns))
        ]

    def in_turn(self, rows: Sequence[int]) -> dict[str, Node]:
        """Solve as by hand: each time, take a sum in which one unknown is left. Some may stay."""
        solved: dict[str, Node] = {}
        for row in list(rows) * len(rows):
            left = [
                index
                for index, each in enumerate(self.reactions)
                if each.name not in solved and not is_zero(self.effects[index][row])
            ]
            if len(left) == 1:
                rest = _opposite(self.sum_of(row, without=left[0]))
                solved[self.reactions[left[0]].name] = _over(rest, self.effects[left[0]][row])
        return solved

    def _effect(self, at: str, line: Node | None, offset: float) -> Effect:
        if line is None:
            return ZERO, ZERO, ONE
        x, y = direction(line, offset)
        here, pivot = self.body.places[at], self.body.places[self.pivot]
        arm_x, arm_y = (plus(a, negated(b)) for a, b in zip(here, pivot, strict=True))
        return x, y, plus(times(arm_x, y), negated(times(arm_y, x)))


def direction(angle: Node, offset: float = 0) -> tuple[Node, Node]:
    """Write a cosine and a sine as on paper: for 180° - a, they are -cos a and sin a."""
    terms = list(_terms(angle))
    rest = reduce(plus, (each for each in terms if names_in(each)), ZERO)
    fixed = sum(constant_value(each) or 0.0 for each in terms if not names_in(each))
    quarters, degrees = divmod(round(math.degrees(fixed) + offset, 9), 90)
    if degrees:
        rest = plus(rest, Literal(round(degrees, 9), DEGREES))
    x, y = ONE, ZERO
    if not is_zero(rest):
        is_negative, size = without_sign(rest)
        x, y = Apply("cos", (size,)), Apply("sin", (size,))
        y = negated(y) if is_negative else y
    for _ in range(int(quarters) % 4):
        x, y = negated(y), x
    return x, y


def _terms(node: Node) -> Iterator[Node]:
    match node:
        case Apply("+" | "-" as sign, (left, right)):
            yield from _terms(left)
            yield from _terms(right) if sign == "+" else map(negated, _terms(right))
        case Apply("negative", (operand,)):
            yield from map(negated, _terms(operand))
        case _:
            yield node


def _opposite(node: Node) -> Node:
    """Change the sign of each term, and put those that are then added first."""
    terms = sorted(map(negated, _terms(node)), key=lambda each: without_sign(each)[0])
    return reduce(plus, terms, ZERO)


def _over(above: Node, below: Node) -> Node:
    is_negative, below = without_sign(below)
    above = _opposite(above) if is_negative else above
    return above if below == ONE or is_zero(above) else Apply("/", (above, below))


def _determinant(columns: Sequence[Sequence[Node]]) -> Node:
    if not columns:
        return ONE
    first, *others = columns
    found = ZERO
    for row, entry in enumerate(first):
        term = times(entry, _determinant([[*each[:row], *each[row + 1 :]] for each in others]))
        found = plus(found, negated(term) if row % 2 else term)
    return found
