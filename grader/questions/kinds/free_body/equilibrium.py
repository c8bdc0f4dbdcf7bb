"""The equilibrium of a student's own diagram, in numbers: what is true of it, and its solutions.

An equation is a row: a coefficient for each unknown, then a constant. Unknowns are counted in the
size of the largest load, so that the entries of a row can be compared.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np

from grader.formulas.evaluation import Values
from grader.questions.kinds.free_body.judging import Diagram
from grader.questions.kinds.free_body.model import Arrow, Body

Row = Sequence[float]
#: What floats leave of a zero, in a row of length 1.
EXACTLY = 1e-7


def unit_row(row: Row) -> Row:
    length = math.hypot(*row)
    return [each / length for each in row] if length > 1e-12 else [0.0] * len(row)


class RowSpace:
    """All the combinations of some rows."""

    def __init__(self, rows: Iterable[Row] = ()) -> None:
        self.basis: list[Row] = []
        for row in rows:
            self.add(row)

    def distance(self, row: Row) -> float:
        return math.hypot(*self._rest(row))

    def add(self, row: Row, apart: float = EXACTLY) -> bool:
        """Take in a row, if it is new."""
        if is_new := math.hypot(*(rest := self._rest(row))) > apart:
            self.basis.append(unit_row(rest))
        return is_new

    def _rest(self, row: Row) -> Row:
        rest = unit_row(row)
        for other in self.basis:
            share = sum(a * b for a, b in zip(rest, other, strict=True))
            rest = [a - share * b for a, b in zip(rest, other, strict=True)]
        return rest


class Solution(NamedTuple):
    #: The SI value of each unknown.
    values: Sequence[float]
    #: For each, whether the equations leave it open. It then has the nearest value that fits.
    are_open: Sequence[bool]


class Equilibrium:
    def __init__(self, body: Body, diagram: Diagram, values: Values) -> None:
        self.diagram = diagram
        self.layout = body.layout(values)
        self.extent = self.layout.extent
        self.load_sizes = sizes = body.load_sizes(values)
        forces = (abs(sizes[each.name]) / (self.extent if each.turn else 1) for each in body.loads)
        self.force = max(forces) or 1.0
        #: The SI size that each unknown is counted in.
        self.scales = [self.force * (self.extent if a.turn else 1) for a in diagram.unknowns]
        columns = [
            self._effect(arrow, scale)
            for arrow, scale in zip(diagram.unknowns, self.scales, strict=True)
        ]
        loads = [
            self._effect(arrow, sizes[diagram.loads[arrow.name].name])
            for arrow in diagram.arrows
            if arrow.name in diagram.loads
        ]
        columns.append([sum(each[row] for each in loads) for row in range(3)])
        #: The sums of the forces along x and y, and of the moments about the origin.
        self.sums: list[Row] = list(zip(*columns, strict=True))
        self.space = RowSpace(self.sums)

    @cached_property
    def is_contradictory(self) -> bool:
        """Whether the drawn reactions cannot hold the drawn loads."""
        return self.space.distance([*[0.0] * len(self.scales), 1.0]) <= EXACTLY

    def distance(self, row: Row) -> float:
        """Tell how far an equation is from being true of the diagram."""
        if self.is_contradictory or not any(each[-1] for each in self.sums):
            # Anything follows from a contradiction, and X = 0 from a body without loads.
            return RowSpace([self.nearest_sum(row)]).distance(row)
        return self.space.distance(row)

    def nearest_sum(self, row: Row) -> Row:
        """Find the sum of forces or of moments that an equation is most like."""
        return min(self._usual_sums, key=lambda each: RowSpace([each]).distance(row))

    def solutions(self, own: Sequence[Row], near: Sequence[float]) -> Iterator[Solution]:
        """Solve some equations, with the diagram's for those that lack.

        Where they contradict each other, each largest set that does not gives a solution.
        """
        rank = len(RowSpace(each[:-1] for each in [*own, *self.sums]).basis)
        rank = min(rank, max(len(own), len(RowSpace(each[:-1] for each in self.sums).basis)))
        choices: Iterable[Sequence[Row]] = [own]
        if own and len(own) > rank:
            choices = combinations(own, rank)
        elif not own and self.is_contradictory:
            choices = combinations(self._usual_sums[:8], rank)
        for chosen in choices:
            taken = RowSpace()
            rows: list[Row] = []
            for row in [*chosen, *self.sums]:
                if len(rows) < rank and taken.add(row[:-1], 1e-6):
                    rows.append(row)
            if rows:
                yield self._solved(np.array(rows), np.array(near) / self.scales)

    def _solved(self, rows: np.ndarray, near: np.ndarray) -> Solution:
        matrix, constants = rows[:, :-1], rows[:, -1]
        if len(matrix) == len(near):
            found, are_open = np.linalg.solve(matrix, -constants), [False] * len(near)
        else:
            inverse = np.linalg.pinv(matrix)
            are_open = (np.diag(inverse @ matrix) < 1 - 1e-6).tolist()
            near = np.where(are_open, near, 0.0)
            found = near - inverse @ (matrix @ near + constants)
        return Solution((np.where(abs(found) > 1e-9, found, 0.0) * self.scales).tolist(), are_open)

    @cached_property
    def _usual_sums(self) -> list[Row]:
        """Moments about each place, and forces along the axes and the body's directions."""
        turns = [0.0, *map(math.radians, self.layout.angles.values())]
        weights = [
            (math.cos(turn + more), math.sin(turn + more), 0.0)
            for turn in turns
            for more in (0, math.pi / 2)
        ]
        weights[2:2] = [
            (y / self.extent, -x / self.extent, 1.0) for x, y in self.layout.places.values()
        ]
        return list((np.array(weights) @ np.array(self.sums)).round(12).tolist())

    def _effect(self, arrow: Arrow, size: float) -> Row:
        size /= self.force
        if (along := self.diagram.along(arrow, self.layout)) is None:
            return 0.0, 0.0, arrow.turn * size / self.extent
        x, y = self.layout.places[self.diagram.place(arrow)]
        cosine, sine = cosine_and_sine(along)
        return size * cosine, size * sine, size * (x * sine - y * cosine) / self.extent


def cosine_and_sine(degrees: float) -> tuple[float, float]:
    """They are exact along the axes."""
    return round(math.cos(math.radians(degrees)), 14), round(math.sin(math.radians(degrees)), 14)
