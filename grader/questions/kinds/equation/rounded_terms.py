"""A number that is a term by itself may be rounded as the answer to a number step may."""

from collections.abc import Iterator

import numpy as np

from grader.formulas.tree import Apply, Literal, Node, rewrite
from grader.quantities.rounding import round_figures, rounds_to
from grader.questions.kinds.equation.points import Points
from grader.questions.kinds.equation.truth import Prepared


def unrounded(equation: Prepared, points: Points, figures: int) -> Node | None:
    """Find a term that is the right value rounded to `figures`, and put that value in its place."""
    for term, sign in _lone_numbers(equation.tree, 1):
        if not term.number or round_figures(term.number, figures) != term.number:
            continue
        miss = float(np.ravel(equation.compute(points.on))[0])
        needed = term.number - sign * miss / term.unit.factor
        if np.isfinite(needed) and needed and rounds_to(needed, term.number, figures):
            return _replaced(equation.tree, term, Literal(needed, term.unit))
    return None


def _replaced(tree: Node, old: Node, new: Node) -> Node:
    return rewrite(tree, lambda node: new if node is old else node)


def _lone_numbers(node: Node, sign: int) -> Iterator[tuple[Literal, int]]:
    match node:
        case Literal():
            yield node, sign
        case Apply("negative", (operand,)):
            yield from _lone_numbers(operand, -sign)
        case Apply("+" | "-" as operation, (left, right)):
            yield from _lone_numbers(left, sign)
            yield from _lone_numbers(right, sign if operation == "+" else -sign)
