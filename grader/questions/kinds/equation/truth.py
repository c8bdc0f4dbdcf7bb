"""Tests whether one equation holds wherever a step's equations do, and what it says."""

from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.formulas.calculus.computing import is_linear
from grader.formulas.evaluation import Function, compile_tree, constant_value
from grader.formulas.tree import Apply, Literal, Name, Node, names_in
from grader.questions.kinds.equation.extra_solutions import has_extra_solutions, has_root
from grader.questions.kinds.equation.independence import Direction
from grader.questions.kinds.equation.points import (
    OFF,
    OFF_IN_GENERAL,
    ON,
    ON_IN_GENERAL,
    Points,
)
from grader.questions.kinds.equation.reading import is_measure, numbers_in

#: What is left of an equation without rounded numbers, as a share of its largest term.
_EXACTLY = 1e-7
#: However its numbers cancel, an equation may miss by no more than this many tolerances.
_WIDEST = 2


class Truth(Enum):
    HOLDS = auto()
    FAILS = auto()
    IDENTITY = auto()
    #: It holds, but only as one of several guesses: (X - F)(X + F) = 0.
    HAS_EXTRA_SOLUTIONS = auto()


class Outcome(NamedTuple):
    truth: Truth
    direction: Direction


class Prepared(NamedTuple):
    tree: Node
    compute: Function
    is_linear: bool


@lru_cache(maxsize=1024)
def prepare(residual: Node, unknowns: tuple[str, ...]) -> tuple[Prepared, ...]:
    """Compile an equation. A product that equals zero comes first, followed by its factors."""
    leaves = [Name(name) for name in unknowns]
    whole = Prepared(
        residual, compile_tree(residual, within_range=False), is_linear([residual], leaves)
    )
    if whole.is_linear:
        return (whole,)
    factors = [f for f in _factors(residual) if not set(unknowns).isdisjoint(names_in(f))]
    parts = (
        Prepared(f, compile_tree(f, within_range=False), is_linear([f], leaves)) for f in factors
    )
    return (whole, *parts)


def _factors(node: Node) -> list[Node]:
    """List the parts of a tree that make it zero when they are."""
    match node:
        case Apply("-" | "+", (side, Literal(0)) | (Literal(0), side)):
            return _factors(side)
        case Apply("*", (left, right)):
            return [*_factors(left), *_factors(right)]
        case Apply("/" | "negative" | "abs" | "sqrt", (above, *_)):
            return _factors(above)
        case Apply("^", (base, exponent)) if (constant_value(exponent) or 0) > 0:
            return _factors(base)
    return [node]


def try_equation(
    prepared: tuple[Prepared, ...], points: Points, tolerance: float, in_general: bool
) -> Outcome:
    """`tolerance` is how far its numbers may be rounded. `in_general` rules out a coincidence."""
    whole, *factors = prepared
    outcome = _tried(whole, points, tolerance, in_general)
    if whole.is_linear or outcome.truth is Truth.IDENTITY:
        return outcome
    outcomes = [_tried(each, points, tolerance, in_general) for each in factors]
    holding = [n for n, each in enumerate(outcomes) if each.truth is Truth.HOLDS]
    if not holding and outcome.truth is Truth.HOLDS:  # each factor holds on one branch
        factors, outcomes, holding = [whole], [outcome], [0]
    if not holding or not np.all(np.isfinite(whole.compute(points.values)[ON])):
        return outcome._replace(truth=Truth.FAILS)
    core, direction = factors[holding[0]], outcomes[holding[0]].direction
    others = [each for n, each in enumerate(factors) if n not in holding]
    unknowns = points.equations.unknowns
    named = (name for name, slope in zip(unknowns, direction.slopes, strict=True) if slope)
    counts_zero = not any(points.values[name][ON, 0] for name in named)
    is_loose = any(has_root(each.tree, each.compute, points, counts_zero) for each in others)
    if not (is_loose or core.is_linear):
        is_loose = has_extra_solutions(core.tree, core.compute, direction, points, counts_zero)
    return Outcome(Truth.HAS_EXTRA_SOLUTIONS if is_loose else Truth.HOLDS, direction)


def _tried(equation: Prepared, points: Points, tolerance: float, in_general: bool) -> Outcome:
    found, count = equation.compute(points.values), len(points.equations.unknowns)
    if not np.ndim(found):
        return Outcome(Truth.FAILS if found else Truth.IDENTITY, Direction([0.0] * count))
    slopes = points.slopes(found)
    on, off, on_in_general, off_in_general = abs(
        found[[ON, OFF, ON_IN_GENERAL, OFF_IN_GENERAL]]
    ).tolist()
    scales = abs(slopes).max(0).tolist()
    column = slopes[:count, 0].tolist()
    if not equation.is_linear and scales[0] < 1e-3 * off[0] and not on[0] > _EXACTLY**2 * off[0]:
        column, scales = _slopes_beside(equation.compute, points), off  # a square has no slope
    largest = max(map(abs, column))
    direction = Direction([each if abs(each) > 1e-8 * largest else 0.0 for each in column], on[0])
    # What rounding leaves of an identity has a steep slope, and yet stays small.
    if not any(away > 1e-4 * scale for away, scale in zip(off, scales, strict=True)):
        is_true = all(each <= 1e-6 * scale for each, scale in zip(off, scales, strict=True))
        if is_true or not any(on):
            return Outcome(Truth.IDENTITY, Direction([0.0] * count))
    holds = all(a <= _EXACTLY * b for a, b in zip(on_in_general, off_in_general, strict=True))
    holds = holds and any(off_in_general)
    if not (holds or in_general):
        holds = all(a <= _EXACTLY * b for a, b in zip(on, scales, strict=True))
    if not (holds or in_general) and tolerance:
        is_near = all(a <= _WIDEST * tolerance * b for a, b in zip(on, scales, strict=True))
        holds = is_near and _holds_once_unrounded(equation.tree, points, tolerance, scales)
    return Outcome(Truth.HOLDS if holds and largest > 0 else Truth.FAILS, direction)


def _slopes_beside(compute: Function, points: Points) -> list[float]:
    beside = {name: rows + 1e-2 * (rows[OFF] - rows[ON]) for name, rows in points.values.items()}
    slopes: list[float] = points.slopes(compute(beside))[
        : len(points.equations.unknowns), 0
    ].tolist()
    return slopes


def _holds_once_unrounded(tree: Node, points: Points, tolerance: float, scales: Number) -> bool:
    """Whether, at each point, moving one of its numbers within the tolerance makes it true."""
    numbers = list(numbers_in(tree))
    if not (rounded := list(filter(is_measure, numbers)) or numbers):
        return False
    keys = (Name(f"#{index}") for index in range(len(rounded)))

    def named(node: Node) -> Node:
        if not isinstance(node, Apply):
            return next(keys) if node in rounded else node
        moved = [named(each) for each in node.operands[: 1 if node.operation == "^" else None]]
        return node.with_operands([*moved, *node.operands[len(moved) :]])

    values = {name: rows[ON] for name, rows in points.values.items()}
    for index, each in enumerate(rounded):
        is_moved = np.arange(len(rounded))[:, None] == index
        moves = np.array([1 + tolerance * is_moved, 1 - tolerance * is_moved])
        values[f"#{index}"] = each.unit.to_si(each.number) * moves
    compute = compile_tree(named(tree), within_range=False)
    above, below = compute(values)
    is_crossed = (np.sign(above) != np.sign(below)) & np.isfinite(above - below)
    return bool(np.all(is_crossed.any(0) | (abs(above).max(0) <= _EXACTLY * np.array(scales))))
