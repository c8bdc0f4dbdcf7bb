"""Integrals, roots and systems of equations, for many cases at once and in bounded time.

The last axis of every array counts the cases. A case without a sure result gives NaN.
"""

from collections.abc import Callable

import numpy as np

from grader.calc.maths import Number

#: Gives a value for each point. For a system, the first axis counts unknowns, and equations.
Curve = Callable[[Number], Number]
#: Gives the curve of some of the cases, from their indices.
Curves = Callable[[Number], Curve]

_PANELS = 8
_MOST_SPLITS = 16
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(5)
#: Gauss's rule gives a panel's area. Boole's rule, which also sees the ends, gives its error.
_PLACES = np.array([*(_NODES + 1) / 2, 1e-9, 0.25, 0.5, 0.75, 1 - 1e-9])
_RULES = np.array([[*_WEIGHTS / 2, 0, 0, 0, 0, 0], np.array([0] * 5 + [7, 32, 12, 32, 7]) / 90])
#: The error that is aimed at, and the one that is still accepted, as shares of the whole area.
_FINE, _COARSE = 1e-8, 1e-3

_FIRST_GRID = np.linspace(0, 1, 129)[:, None]
_GRID = np.linspace(0, 1, 17)[:, None]
_NARROWINGS = 11

#: How many starts and iterations are tried from nowhere, and from the solutions of another case.
_STARTS, _ITERATIONS = 16, 50
_WARM_STARTS, _WARM_ITERATIONS = 3, 15
_FEW_CASES = 32
_SETTLED = 1e-11


def integrate(curve: Curve, low: Number, high: Number) -> Number:
    """Split the least certain panel again and again, which also finds the jumps of a load."""
    cases = np.arange(len(low))
    panels = _panels(curve, low, high - low)
    for _ in range(_MOST_SPLITS):
        starts, widths, areas, errors = panels
        if not np.any(errors.sum(0) > _FINE * abs(areas).sum(0)):
            break
        worst = errors.argmax(0), cases
        areas[worst] = errors[worst] = 0
        panels = np.concatenate([panels, _panels(curve, starts[worst], widths[worst])], axis=1)
    area, size, error = panels[2].sum(0), abs(panels[2]).sum(0), panels[3].sum(0)
    return np.where(error <= _COARSE * size, area * (abs(area) > 1e-12 * size) + 0.0, np.nan)


def _panels(curve: Curve, start: Number, width: Number) -> Number:
    """Cut an interval up, and give the start, width, area and error of each piece."""
    width = width / _PANELS
    starts = start + width * np.arange(_PANELS)[:, None]
    heights = curve(starts + width * _PLACES[:, None, None])
    area, rough = np.tensordot(_RULES, heights, 1) * width
    return np.array([starts, np.broadcast_to(width, starts.shape), area, abs(area - rough)])


def find_root(curve: Curve, low: Number, high: Number) -> Number:
    """Find where a curve changes sign, if it does so once. Failing that, an end may be the root."""
    cases = np.arange(len(low))
    points = low + (high - low) * _FIRST_GRID
    at_ends = curve(points[[0, -1]]) == 0
    end = np.where(at_ends[0] == at_ends[1], np.nan, np.where(at_ends[0], low, high))
    points = low + (high - low) * np.clip(_FIRST_GRID, 1e-10, 1 - 1e-10)
    heights = curve(points)
    crossings = _crossings(heights)
    # A pole changes sign too, so each of the first few crossings is followed to its end.
    found, count = np.full(len(low), np.nan), np.zeros(len(low))
    for _ in range(4):
        if not np.any(is_left := crossings.any(0)):
            break
        at = crossings.argmax(0)
        crossings[at, cases] = False
        root, rest = _narrowed(curve, points[at, cases], points[at + 1, cases])
        size = np.maximum(abs(heights[at, cases]), abs(heights[at + 1, cases]))
        is_root = is_left & (rest <= 1e-6 * size)
        found, count = np.where(is_root, root, found), count + is_root
    found = np.where(abs(found) < 1e-14 * abs(high - low), 0.0, found)
    return np.where((count > 1) | crossings.any(0), np.nan, np.where(count == 1, found, end))


def _crossings(heights: Number) -> Number:
    signs = np.sign(heights)
    return (signs[:-1] * signs[1:] <= 0) & (signs[:-1] != 0)


def _narrowed(curve: Curve, low: Number, high: Number) -> tuple[Number, Number]:
    """Close in on a change of sign. Return where it is, and the size of the curve there."""
    cases = np.arange(len(low))
    for _ in range(_NARROWINGS):
        points = low * (1 - _GRID) + high * _GRID
        heights = curve(points)
        at = _crossings(heights).argmax(0)
        low, high = points[at, cases], points[at + 1, cases]
    return high, abs(heights[at + 1, cases])


def solve_linear(curve: Curve, shape: tuple[int, ...]) -> Number:
    """Solve equations that are linear in their unknowns."""
    origin = np.zeros(shape)
    constants, slopes = linearised(curve, origin, np.ones(shape))
    # Beside a large constant, a step of 1 loses figures. The second steps suit the solution.
    steps = np.maximum(abs(_divided(constants, slopes)).max(0), 1.0) + origin
    constants, slopes = linearised(curve, origin, steps)
    solution = -_divided(constants, slopes)
    solution -= _divided(curve(solution), slopes)
    return _without_noise(solution, slopes)


def _newton(curve: Curve, start: Number, iterations: int) -> Number:
    """Follow Newton's method, in steps that change no unknown by more than a few times its size."""
    point, floor = start, 1e-6 * abs(start)
    for _ in range(iterations):
        size = np.maximum(abs(point), floor)
        residuals, slopes = linearised(curve, point, 1e-7 * size)
        step = _divided(residuals, slopes)
        reach = np.max(abs(step) / np.maximum(size, abs(start)), axis=0)
        moved = point - step / np.maximum(reach / 3, 1)
        for _ in range(3):  # back off from where a root or a logarithm is undefined
            if not np.any(is_out := np.isnan(curve(moved)).any(0) & np.isfinite(reach)):
                break
            moved = np.where(is_out, point + (moved - point) / 5, moved)
        point = moved
        if not np.any(reach > _SETTLED):
            break
    return _without_noise(np.where(reach <= 100 * _SETTLED, point, np.nan), slopes)


def linearised(curve: Curve, point: Number, steps: Number) -> tuple[Number, Number]:
    """Return the residuals, and for each case a matrix of their slopes, with a row for each."""
    count = len(point)
    moves = np.eye(count, count + 1).reshape(count, count + 1, *[1] * (point.ndim - 1))
    residuals = curve(point[:, None] + moves * steps[:, None])
    slopes = (residuals[:, :-1] - residuals[:, -1:]) / steps
    return residuals[:, -1], np.moveaxis(slopes, (0, 1), (-2, -1))


def balanced(slopes: Number) -> tuple[Number, Number, Number]:
    """Scale rows, then columns, to a largest entry of 1. Return the matrices and both scales."""
    rows = np.maximum(abs(slopes).max(-1, keepdims=True), 1e-300)
    columns = np.maximum(abs(slopes / rows).max(-2, keepdims=True), 1e-300)
    return slopes / rows / columns, rows, columns


def _divided(residuals: Number, slopes: Number) -> Number:
    """Solve slopes x = residuals, where the matrix is regular."""
    matrices, rows, columns = balanced(slopes)
    is_regular = np.isfinite(matrices).all((-2, -1))
    identity = np.eye(len(residuals))
    matrices = np.where(is_regular[..., None, None], matrices, identity)
    is_regular &= abs(np.linalg.det(matrices)) > 1e-13
    matrices = np.where(is_regular[..., None, None], matrices, identity)
    right = np.moveaxis(residuals, 0, -1)[..., None] / rows
    found = np.linalg.solve(matrices, right)[..., 0] / columns[..., 0, :]
    return np.moveaxis(np.where(is_regular[..., None], found, np.nan), -1, 0)


def _without_noise(solution: Number, slopes: Number) -> Number:
    """Set to zero an unknown that adds nothing beside the others, wherever it stands."""
    terms = abs(balanced(slopes)[2][..., 0, :] * np.moveaxis(solution, 0, -1))
    is_noise = terms < 1e-14 * terms.max(-1, keepdims=True)
    return np.where(np.moveaxis(is_noise, -1, 0), 0.0, solution)


def _starting_points(low: Number, high: Number) -> Number:
    """Spread starts for each unknown between its bounds, on a new second axis.

    Without a bound, they cover the sizes from 0.01 to 10,000.
    """
    roots = np.sqrt([2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37] * (len(low) // 12 + 1))
    shares = ((0.4 + roots[: len(low), None] * np.arange(_STARTS)) % 1)[..., None]
    low, high = low[:, None], high[:, None]
    sizes = 10.0 ** (6 * shares - 2)
    signs = np.where((1e3 * shares) % 1 < 0.5, 1, -1)
    free = np.where(low >= 0, sizes, np.where(high <= 0, -sizes, signs * sizes))
    return np.where(np.isfinite(high - low), low + (high - low) * (0.02 + 0.96 * shares), free)


def solve_nonlinear(curves: Curves, low: Number, high: Number) -> Number:
    """Give each unknown a row of solutions for each start, with NaN where none is found.

    Among many cases, the solutions of the first serve as starts, unless they lead out of bounds.
    """

    def from_nowhere(cases: Number) -> Number:
        starts = _starting_points(low[:, cases], high[:, cases])
        return _newton(curves(cases), starts, _ITERATIONS)

    cases = np.arange(low.shape[1])
    if len(cases) <= _FEW_CASES:
        return from_nowhere(cases)
    found = np.full((len(low), _STARTS, len(cases)), np.nan)
    pilots = from_nowhere(cases[:4])
    best = is_within(pilots, low[:, :4], high[:, :4]).any(0).argmax()
    pilot, fits = pilots[..., best], is_within(pilots, low[:, :4], high[:, :4])[:, best]
    order = np.lexsort((abs(pilot).sum(0), ~fits))
    distinct = {f"{pilot[:, n].round(6)}": n for n in order if np.isfinite(pilot[:, n]).all()}
    if chosen := list(distinct.values())[:_WARM_STARTS]:
        starts = np.where(pilot == 0, 1e-3, pilot)[:, chosen, None] + np.zeros(len(cases))
        found[:, : len(chosen)] = _newton(curves(cases), starts, _WARM_ITERATIONS)
    is_done = is_within(found, low, high) if fits.any() else np.isfinite(found).all(0)
    if len(rest := cases[~is_done.any(0)]):
        found[..., rest] = from_nowhere(rest)
    return found


def is_within(solutions: Number, low: Number, high: Number) -> Number:
    return ((solutions >= low[:, None]) & (solutions <= high[:, None])).all(0)


def only_solution(curves: Curves, low: Number, high: Number) -> Number:
    """Give the first unknown of nonlinear equations, if it has one value within the bounds.

    If no solution has every unknown within its bounds, those of the others are waived, then all.
    """
    solutions = solve_nonlinear(curves, low, high)
    kept = np.isfinite(solutions[0])
    for narrower in (is_within(solutions[:1], low[:1], high[:1]), is_within(solutions, low, high)):
        kept = np.where(narrower.any(0), narrower, kept)
    least = np.where(kept, solutions[0], np.inf).min(0)
    most = np.where(kept, solutions[0], -np.inf).max(0)
    return np.where(kept.any(0) & (most - least <= 1e-6 * abs(most)), least, np.nan)
