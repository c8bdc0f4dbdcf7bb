"""Points at which a step's equations hold, with the points around them that tell slopes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from grader.calc.maths import Number
from grader.formulas.calculus import numerics
from grader.formulas.calculus.computing import curves_of, is_linear
from grader.formulas.definitions import Bounds
from grader.formulas.evaluation import Function, Values, compile_tree
from grader.formulas.tree import Name, Node
from grader.quantities.dimension import ANGLE, Dimension

#: How many points are kept, and how many sample points are tried.
POINTS, _TRIED = 8, 32
_FEWEST = 4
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
    def in_general(self) -> "Solved | None":
        return _solved(self, {name: each[:_TRIED] for name, each in self.samples.items()})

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


@dataclass(frozen=True, eq=False)
class Solved:
    #: Each name's value at each point.
    values: Mapping[str, Number]
    #: Whether the unknowns have the signs and ranges that the author declared.
    is_within_bounds: bool


def _solved(equations: Equations, known: Values) -> Solved | None:
    solutions = equations.solve(known, _TRIED)
    is_found = np.isfinite(solutions).all(0)
    is_within = numerics.is_within(solutions, *equations.limits)
    keeps_bounds = np.count_nonzero(is_within.any(0)) >= _FEWEST
    is_kept = is_within if keeps_bounds else is_found
    if len(cases := np.flatnonzero(is_kept.any(0))) < _FEWEST:
        return None
    cases = np.resize(cases, POINTS)
    # Take the smallest and the largest solution in turn, so that both branches of a curve count.
    order = np.where(is_kept, np.cbrt(solutions).sum(0), np.nan)[:, cases]
    starts = np.where(np.arange(POINTS) % 2, np.nanargmin(order, 0), np.nanargmax(order, 0))
    values = {name: np.broadcast_to(each, _TRIED)[cases] for name, each in known.items()}
    values |= dict(zip(equations.unknowns, solutions[:, starts, cases], strict=True))
    return Solved(values, bool(keeps_bounds))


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
    here = _solved(equations, _spread(equations, dict(fixed))) if fixed else general
    if here is None:
        return None
    symbols, sizes = equations.symbols, _sizes(equations, here)
    general_sizes = _sizes(equations, general)
    values = {}
    for name, value in here.values.items():
        rows = np.tile(value, (FIRST_MOVED + 2 * len(symbols), 1))
        rows[[ON_IN_GENERAL, OFF_IN_GENERAL]] = general.values[name]
        if name in symbols:
            at = symbols.index(name)
            rows[FIRST_MOVED + at] += STEP * sizes[at]
            rows[FIRST_MOVED + at + len(symbols)] -= STEP * sizes[at]
            if name in equations.unknowns:
                away = 0.2 * np.sin(1 + (at + 1) ** 1.5 * np.arange(1, POINTS + 1))
                rows[OFF] += away * sizes[at]
                rows[OFF_IN_GENERAL] += away * general_sizes[at]
        values[name] = rows
    return Points(equations, values, sizes, here.is_within_bounds)


def _spread(equations: Equations, fixed: Mapping[str, float]) -> dict[str, Number]:
    """Give symbols sizes from 0.001 to 10,000, so that none is always lost beside a given."""
    known = {name: each[:_TRIED] for name, each in equations.samples.items()} | dict(fixed)
    for at, name in enumerate(equations.symbols):
        low, high = equations.bounds[name]
        dimension = equations.dimensions[name]
        if np.isinf(high - low) and any(dimension.exponents) and dimension != ANGLE:
            exponents = (np.arange(_TRIED) * (2 * at + 3) + 3) % 8 - 3
            known[name] = known[name] * 10.0 ** (exponents * (np.arange(_TRIED) < _TRIED // 2))
    return known


def _sizes(equations: Equations, solved: Solved) -> Number:
    sizes = []
    for name in equations.symbols:
        size = abs(solved.values[name])
        if not size.all():
            dimension = equations.dimensions[name]
            like = [
                abs(solved.values[n]) for n, d in equations.dimensions.items() if d == dimension
            ]
            largest = np.max(like, axis=0)
            size = np.where(size > 0, size, np.where(largest > 0, largest, 1.0))
        sizes.append(size)
    return np.array(sizes)
