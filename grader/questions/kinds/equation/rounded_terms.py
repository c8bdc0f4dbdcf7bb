"""A number that is a term by itself may be rounded as the answer to a number step may."""

from collections.abc import Iterator

import numpy as np

from grader.calc.maths import Number
from grader.formulas.tree import Apply, Literal, Node, rewrite
from grader.marking.rules import Rules
from grader.quantities.dimension import Dimension
from grader.quantities.rounding import round_figures, rounds_to
from grader.questions.kinds.equation.points import Points
from grader.questions.kinds.equation.truth import Prepared

#: However small a term is beside the others, it may be off by no more than this share of itself.
_FURTHEST = 0.3


def unrounded(equation: Prepared, points: Points, rules: Rules, is_own: bool) -> Node | None:
    """Find a term that only rounding has made wrong, and put the exact value in its place.

    With `is_own`, the points rest on wrong values, of which only the typed digits are known.
    """
    for term, sign in _lone_numbers(equation.tree, 1):
        is_round = round_figures(term.number, rules.figures) == term.number
        if not (is_round or is_own):
            continue
        if not np.ndim(found := equation.compute(points.on)):
            return None
        miss = float(found[0])
        needed = term.number - sign * miss / term.unit.factor
        if not abs(needed - term.number) <= _FURTHEST * abs(term.number):
            continue
        slopes = abs(points.slopes(equation.compute(points.values))[:, 0])
        if abs(needed * term.unit.factor) > (1 + _FURTHEST) * slopes.sum():
            continue  # other numbers cancel it, so its rounding could hide anything
        if (is_round and rounds_to(needed, term.number, rules.figures)) or (
            is_own and abs(miss) <= rules.tolerance / 2 * _usual_term(slopes, points)
        ):
            return _replaced(equation.tree, term, Literal(needed, term.unit))
    return None


def largest_unknowns(points: Points) -> dict[Dimension, float]:
    pairs = zip(points.sizes[:, 0].tolist(), points.equations.unknowns, strict=False)
    return {points.equations.dimensions[name]: size for size, name in sorted(pairs)}


def _usual_term(slopes: Number, points: Points) -> float:
    """Find how large a term would be if its unknown were the largest of that dimension."""
    largest, equations = largest_unknowns(points), points.equations
    terms = zip(equations.unknowns, slopes, points.sizes[:, 0], strict=False)
    return max(float(slope * largest[equations.dimensions[n]] / size) for n, slope, size in terms)


def _replaced(tree: Node, old: Node, new: Node) -> Node:
    return rewrite(tree, lambda node: new if node is old else node)


def _lone_numbers(node: Node, sign: int) -> Iterator[tuple[Literal, int]]:
    match node:
        case Literal(number) if number:
            yield node, sign
        case Apply("negative", (operand,)):
            yield from _lone_numbers(operand, -sign)
        case Apply("+" | "-" as operation, (left, right)):
            yield from _lone_numbers(left, sign)
            yield from _lone_numbers(right, sign if operation == "+" else -sign)
