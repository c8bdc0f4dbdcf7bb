"""Finds the solutions that a true equation has besides the right ones.

`(X - F)(X + F) = 0` and `X² = F²` hold whichever sign is right, so they are two guesses in one.
A factor that is zero only where an unknown is zero is no guess: `ω (J α - C) = 0` is right.
"""

import numpy as np

from grader.calc.maths import Number
from grader.formulas.calculus.numerics import find_root
from grader.formulas.evaluation import Function, Values
from grader.formulas.tree import Node, names_in
from grader.quantities.dimension import ANGLE
from grader.questions.kinds.equation.independence import Direction, independent
from grader.questions.kinds.equation.points import OFF, ON, Points

_SIZES = np.geomspace(1.1e-4, 1.1e4, 150)
_SHARES = np.linspace(0.001, 0.999, 150)
#: Two roots that are closer than this share are one root, rounded.
_SAME = 0.03
#: Eliminating unknowns from equations that are not linear can leave this many roots in one.
_MOST_ROOTS = 4


def has_root(tree: Node, compute: Function, points: Points, counts_zero: bool) -> bool:
    """Whether a factor is zero for some value of one of its unknowns."""
    base = points.at(ON)
    return any(
        len(_roots(compute, base, name, points, counts_zero)) for name in _unknowns_in(tree, points)
    )


def has_extra_solutions(
    tree: Node, compute: Function, direction: Direction, points: Points, counts_zero: bool
) -> bool:
    """Move one unknown at a time, and look for another value at which the equation holds."""
    equations, base = points.equations, points.at(ON)
    like = [
        index
        for index, slopes in enumerate(points.reference_slopes)
        if not independent([Direction(slopes), direction], is_rounded=True)[1]
    ]
    for name in _unknowns_in(tree, points):
        at = equations.unknowns.index(name)
        if abs(direction.slopes[at]) <= 4 * direction.miss:  # it stands only in a factor
            if len(_roots(compute, points.at(OFF), name, points, counts_zero)):
                return True
            continue
        roots = _roots(compute, base, name, points, counts_zero=False, known=base[name])
        if like:
            reference, slopes = equations.functions[like[0]], points.reference_slopes[like[0]]
            misses = abs(reference({**base, name: roots}))
            roots = roots[~(misses <= _SAME * np.max(np.abs(slopes)))]
        if len(roots) > (0 if like or equations.is_linear else _MOST_ROOTS - 1):
            return True
    return False


def _unknowns_in(tree: Node, points: Points) -> list[str]:
    return [name for name in names_in(tree) if name in points.equations.unknowns]


def _roots(
    compute: Function,
    base: Values,
    name: str,
    points: Points,
    counts_zero: bool,
    known: float | None = None,
) -> Number:
    """Find where a function of one unknown is zero, leaving out a root that is `known`."""
    size = points.sizes[points.equations.symbols.index(name), 0]
    grid = _grid(name, size, points)
    if counts_zero and compute({**base, name: 0.0}) == 0:
        return np.zeros(1)
    if known is not None:  # so that a root next to it has an interval of its own
        grid = np.sort([*grid, known - _SAME * size, known + _SAME * size])
    signs = np.sign(compute({**base, name: grid}))
    at = np.flatnonzero((signs[:-1] * signs[1:] <= 0) & (signs[:-1] != 0))
    low, high = grid[at], grid[at + 1]
    is_new = low * high > 0
    if known is not None:
        is_new &= abs((low + high) / 2 - known) > _SAME * size
    if not is_new.any():
        return np.empty(0)
    roots = find_root(lambda x: compute({**base, name: x}), low[is_new][:12], high[is_new][:12])
    # Too many crossings to tell apart are roots too. A pole is none.
    return low[is_new] if np.count_nonzero(is_new) > 12 else roots[np.isfinite(roots)]


def _grid(name: str, size: float, points: Points) -> Number:
    equations = points.equations
    low, high = equations.bounds[name] if points.is_within_bounds else (-np.inf, np.inf)
    if equations.dimensions[name] == ANGLE and np.isinf(high - low):
        centre = points.values[name][ON, 0]
        low, high = centre - np.pi / 2, centre + np.pi / 2
    if np.isfinite(high - low):
        return low + (high - low) * _SHARES
    grid = size * np.concatenate([-_SIZES[::-1], _SIZES])
    return grid[(grid > low) & (grid < high)]
