"""Tests whether one equation holds wherever a step's equations do, and what it says."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.formulas.calculus.computing import is_linear
from grader.formulas.evaluation import Function, compile_tree, constant_value
from grader.formulas.tree import Apply, Literal, Name, Node, names_in
from grader.questions.kinds.equation.extra_solutions import has_extra_solutions, has_root
from grader.questions.kinds.equation.independence import Direction
from grader.questions.kinds.equation.points import (
    FIRST_MOVED,
    OFF,
    ON,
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


class Trial(NamedTuple):
    truth: Truth
    direction: Direction


class Prepared:
    """What must be zero, ready to compute."""

    def __init__(self, tree: Node, unknowns: Sequence[Node]) -> None:
        self.tree = tree
        self.compute = compile_tree(tree, within_range=False)
        self.is_linear = is_linear([tree], unknowns)

    @cached_property
    def with_free_numbers(self) -> tuple[Function, Number]:
        """The same with `#0`, `#1`… for the numbers that may be rounded, and their SI values."""
        numbers = numbers_in(self.tree)
        rounded = list(filter(is_measure, numbers)) or numbers
        keys = (Name(f"#{index}") for index in range(len(rounded)))

        def named(node: Node) -> Node:
            if not isinstance(node, Apply):
                return next(keys) if isinstance(node, Literal) and node in rounded else node
            if node.operation == "^":
                return Apply("^", (named(node.operands[0]), node.operands[1]))
            return Apply(node.operation, tuple(map(named, node.operands)))

        values = np.array([each.unit.to_si(each.number) for each in rounded])
        return compile_tree(named(self.tree), within_range=False), values


def prepare(residual: Node, unknowns: Sequence[str]) -> tuple[Prepared, ...]:
    """Compile an equation. If it is not linear, its factors that have an unknown come after it."""
    leaves = _leaves(tuple(unknowns))
    if (whole := Prepared(residual, leaves)).is_linear:
        return (whole,)
    factors = (each for each in _factors(residual) if set(unknowns) & set(names_in(each)))
    return (whole, *(Prepared(each, leaves) for each in factors))


@lru_cache(maxsize=256)
def _leaves(unknowns: tuple[str, ...]) -> Sequence[Node]:
    return [Name(name) for name in unknowns]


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
) -> Trial:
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
    return Trial(Truth.HAS_EXTRA_SOLUTIONS if is_loose else Truth.HOLDS, direction)


def _tried(equation: Prepared, points: Points, tolerance: float, in_general: bool) -> Trial:
    found, count = equation.compute(points.values), len(points.equations.unknowns)
    if not np.ndim(found):
        return Trial(Truth.FAILS if found else Truth.IDENTITY, Direction([0.0] * count))
    slopes = points.slopes(found)
    on, off, on_in_general, off_in_general = abs(found[:FIRST_MOVED]).tolist()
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
            return Trial(Truth.IDENTITY, Direction([0.0] * count))
    holds = all(a <= _EXACTLY * b for a, b in zip(on_in_general, off_in_general, strict=True))
    holds = holds and any(off_in_general)
    if not (holds or in_general):
        holds = all(a <= _EXACTLY * b for a, b in zip(on, scales, strict=True))
    if not (holds or in_general) and tolerance:
        is_near = all(a <= _WIDEST * tolerance * b for a, b in zip(on, scales, strict=True))
        holds = is_near and _holds_once_unrounded(equation, points, tolerance, scales)
    return Trial(Truth.HOLDS if holds and largest > 0 else Truth.FAILS, direction)


def _slopes_beside(compute: Function, points: Points) -> list[float]:
    beside = {name: rows + 1e-2 * (rows[OFF] - rows[ON]) for name, rows in points.values.items()}
    count = len(points.equations.unknowns)
    return list(points.slopes(compute(beside))[:count, 0])


def _holds_once_unrounded(
    equation: Prepared, points: Points, tolerance: float, scales: Sequence[float]
) -> bool:
    """Whether, at each point, moving one of its numbers within the tolerance makes it true."""
    compute, numbers = equation.with_free_numbers
    if not len(numbers):
        return False
    moved = numbers[:, None, None, None] * _moves(len(numbers), tolerance)
    above, below = compute({**points.on, **{f"#{n}": each for n, each in enumerate(moved)}})
    if (is_crossed := (np.sign(above) * below <= 0).any(0)).all():
        return True
    return bool(np.all(is_crossed | (abs(above).max(0) <= _EXACTLY * np.array(scales))))


@lru_cache(maxsize=64)
def _moves(count: int, tolerance: float) -> Number:
    """For each number, a factor in each trial: first each is moved up in turn, and then down."""
    return 1 + tolerance * np.array([1.0, -1.0])[:, None, None] * np.eye(count)[:, None, :, None]
