"""Turns a formula that has its values put in into what a teacher would write on the board."""

from itertools import pairwise

from grader.formulas.evaluation import constant_value
from grader.formulas.tree import Apply, Node, rewrite

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def as_worked(node: Node, *, keeps_cases: bool) -> Node:
    """Keep only the branch taken and the two rows of a table that count, and no false relation."""
    match node:
        case Apply("if", (condition, then, otherwise)) if not keeps_cases:
            return as_worked(then if constant_value(condition) else otherwise, keeps_cases=False)
        case Apply("if" | "not"):  # inside these, a relation is a condition, not a statement
            return rewrite(node, _between_rows)
        case Apply(str(sign), operands) if sign in _OPPOSITES and constant_value(node) == 0:
            return as_worked(Apply(_OPPOSITES[sign], operands), keeps_cases=keeps_cases)
        case Apply(operation, operands):
            worked = tuple(as_worked(each, keeps_cases=keeps_cases) for each in operands)
            return _between_rows(Apply(operation, worked))
    return node


def _between_rows(node: Node) -> Node:
    match node:
        case Apply("interpolate", (x, Apply(_, xs), Apply(_, ys))):
            if constant_value(Apply("<=", (x, xs[0]))):
                return ys[0]
            for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=True)):
                if constant_value(Apply("<", (x, x1))):
                    share = Apply("/", (Apply("-", (x, x0)), Apply("-", (x1, x0))))
                    return Apply("+", (y0, Apply("*", (share, Apply("-", (y1, y0))))))
            return ys[-1]
    return node
