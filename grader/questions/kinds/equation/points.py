"""Points at which a step's equations hold, with the points around them that tell slopes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.formulas.calculus import numerics
from grader.formulas.calculus.closed_forms import with_closed_forms
from grader.formulas.calculus.computing import curves_of, is_linear
from grader.formulas.calculus.nodes import bound, is_calculus, listed, variable
from grader.formulas.definitions import Bounds
from grader.formulas.evaluation import Function, Values, compile_tree
from grader.formulas.tree import Apply, Name, Node
from grader.quantities.dimension import ANGLE, Dimension

#: How many points are kept, and how many sample points are tried.
POINTS, _TRIED = 8, 32
_FEWEST = 4
_EACH_POINT = np.arange(POINTS)
_MOST_IN_CLOSED_FORM = 6
#: How far a symbol is moved to find a slope, as a share of its size.
STEP = 1e-5
#: The rows of `Points.values`. After them, each symbol is moved up, and then each is moved down.
ON, OFF, ON_IN_GENERAL, OFF_IN_GENERAL, FIRST_MOVED = range(5)


@dataclass(frozen=True, eq=False)
class Equations:
    """The equations of a step, in symbols and in names that have a value."""

    residuals: tuple[Node, ...]
    #: All the symbols that they, or a student, may name. The unknowns come first.
    symbols: tuple[str, ...]
    samples: Values
    bounds: Mapping[str, Bounds]
    dimensions: Mapping[str, Dimension]

    @cached_property
    def unknowns(self) -> tuple[str, ...]:
        return self.symbols[: len(self.residuals)]

    @cached_property
    def functions(self) -> Sequence[Function]:
        return [compile_tree(each, within_range=False) for each in self.residuals]

    @cached_property
    def is_linear(self) -> bool:
        return is_linear(self.residuals, map(Name, self.unknowns))

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The symbols, then the names that have a value."""
        return tuple(dict.fromkeys([*self.symbols, *self.samples]))

    @cached_property
    def closed_forms(self) -> Sequence[Function]:
        """Formulas for the unknowns of linear equations, which are quicker than a solver."""
        if not self.is_linear or len(self.unknowns) > _MOST_IN_CLOSED_FORM:
            return ()
        unknowns = [variable(name) for name in self.unknowns]
        residuals = bound(listed(self.residuals), self.unknowns)
        orders = (listed(dict.fromkeys([first, *unknowns])) for first in unknowns)
        forms = [with_closed_forms(Apply("system", (order, residuals))) for order in orders]
        if any(map(is_calculus, forms)):
            return ()
        return [compile_tree(each, within_range=False) for each in forms]

    @cached_property
    def in_general(self) -> "Solved | None":
        return _solved(self, {name: each[:_TRIED] for name, each in self.samples.items()})

    @cached_property
    def spread_samples(self) -> Values:
        """Give symbols sizes from 0.001 to 10,000, so that none is always lost beside a given."""
        known = {name: each[:_TRIED] for name, each in self.samples.items()}
        for at, name in enumerate(self.symbols):
            (low, high), dimension = self.bounds[name], self.dimensions[name]
            if np.isinf(high - low) and any(dimension.exponents) and dimension != ANGLE:
                exponents = (np.arange(_TRIED) * (2 * at + 3) + 3) % 8 - 3
                known[name] = known[name] * 10.0 ** (exponents * (np.arange(_TRIED) < _TRIED // 2))
        return known

    @cached_property
    def moves(self) -> Number:
        """For each symbol, row and point: how far the symbol is moved, as a share of its size."""
        count = len(self.symbols)
        moves = np.zeros((count, FIRST_MOVED + 2 * count, POINTS))
        for at in range(count):
            moves[at, FIRST_MOVED + at], moves[at, FIRST_MOVED + count + at] = STEP, -STEP
            if at < len(self.unknowns):
                moves[at, OFF] = 0.2 * np.sin(1 + (at + 1) ** 1.5 * np.arange(1, POINTS + 1))
        return moves

    @cached_property
    def general_rows(self) -> Number:
        assert self.in_general
        return _rows(self, self.in_general)[0][:, [ON, OFF]]

    def solve(self, known: Values, cases: int) -> Number:
        """Give each unknown a row of solutions for each start, with NaN where none is found."""
        curves = curves_of(self.functions, self.unknowns, known)
        if self.is_linear:
            return numerics.solve_linear(curves(slice(None)), (len(self.unknowns), 1, cases))
        return numerics.solve_nonlinear(curves, *(self.limits + np.zeros(cases)))

    @cached_property
    def limits(self) -> Number:
        """The lower bounds of the unknowns, and their upper bounds, each as a column."""
        return np.array([self.bounds[name] for name in self.unknowns]).T[..., None]


class Solved(NamedTuple):
    #: A row for each of the equations' `names`, and a column for each point.
    values: Number
    #: Whether the unknowns have the signs and ranges that the author declared.
    is_within_bounds: bool


def _solved(equations: Equations, known: Values) -> Solved | None:
    count = len(equations.unknowns)
    values = np.empty((len(equations.names), _TRIED))
    for row, name in enumerate(equations.names):
        values[row] = known[name]
    for row, compute in enumerate(equations.closed_forms):
        values[row] = compute(known)
    solutions = values[:count, None]
    if not (equations.closed_forms and np.isfinite(solutions).all()):
        solutions = equations.solve(known, _TRIED)
    is_kept = numerics.is_within(solutions, *equations.limits)
    if not (keeps_bounds := np.count_nonzero(is_kept.any(0)) >= _FEWEST):
        is_kept = np.isfinite(solutions).all(0)
    if len(cases := is_kept.any(0).nonzero()[0]) < _FEWEST:
        return None
    cases, starts = cases[_EACH_POINT % len(cases)], 0 * _EACH_POINT
    if not equations.is_linear:
        # Take the smallest and the largest solution in turn, so that both branches count.
        order = np.where(is_kept, np.cbrt(solutions).sum(0), np.nan)[:, cases]
        starts = np.where(_EACH_POINT % 2, np.nanargmin(order, 0), np.nanargmax(order, 0))
    chosen = values[:, cases]
    chosen[:count] = solutions[:, starts, cases]
    return Solved(chosen, bool(keeps_bounds))


@dataclass(frozen=True, eq=False)
class Points:
    """All that is needed to test equations against those of one variant."""

    equations: Equations
    #: For each name, a row for each kind of point, and a column for each solution.
    values: Mapping[str, Number]
    #: The size of each symbol at each solution. One that is zero has the size of its like.
    sizes: Number
    is_within_bounds: bool

    def slopes(self, found: Number) -> Number:
        """From a function's values, find by how much each symbol's whole size would change it."""
        count = len(self.sizes)
        return (found[FIRST_MOVED : FIRST_MOVED + count] - found[-count:]) * (0.5 / STEP)

    def at(self, row: int) -> dict[str, Number]:
        return {name: each[row, 0] for name, each in self.values.items()}

    @cached_property
    def on(self) -> Values:
        return {name: rows[ON] for name, rows in self.values.items()}

    @cached_property
    def reference_slopes(self) -> list[list[float]]:
        equations = self.equations
        count = len(equations.unknowns)
        return [self.slopes(f(self.values))[:count, 0].tolist() for f in equations.functions]


@lru_cache(maxsize=512)
def points_of(equations: Equations, fixed: tuple[tuple[str, float], ...]) -> Points | None:
    """`fixed` has a variant's values, or a student's own. Without any, the samples serve."""
    if not (general := equations.in_general):
        return None
    here = _solved(equations, {**equations.spread_samples, **dict(fixed)}) if fixed else general
    if here is None:
        return None
    rows, sizes = _rows(equations, here)
    rows[:, ON_IN_GENERAL : OFF_IN_GENERAL + 1] = equations.general_rows
    values = dict(zip(equations.names, rows, strict=True))
    return Points(equations, values, sizes, here.is_within_bounds)


def _rows(equations: Equations, solved: Solved) -> tuple[Number, Number]:
    """Return the values of each name at and around the points, and the sizes of the symbols."""
    count = len(equations.symbols)
    if not (sizes := abs(solved.values[:count])).all():
        dimensions = [equations.dimensions[name] for name in equations.names]
        for row in range(count):
            largest = abs(solved.values[[each == dimensions[row] for each in dimensions]]).max(0)
            sizes[row] = np.where(sizes[row] > 0, sizes[row], np.where(largest > 0, largest, 1.0))
    rows = solved.values[:, None].repeat(equations.moves.shape[1], axis=1)
    rows[:count] += equations.moves * sizes[:, None]
    return rows, sizes
