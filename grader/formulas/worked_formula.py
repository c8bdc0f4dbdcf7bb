"""Turns a formula that has its values put in into what a teacher would write on the board."""

from itertools import pairwise

from grader.formulas.evaluation import constant_value
from grader.formulas.rows import count_rows, row, term_by_term
from grader.formulas.tree import Apply, Node, Words, rewrite

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def as_worked(node: Node, *, keeps_cases: bool) -> Node:
    """Keep only the branch taken and the two rows of a table that count, and no false relation."""
    match node:
        case Apply("if", (condition, then, otherwise)) if not keeps_cases:
            return as_worked(then if constant_value(condition) else otherwise, keeps_cases=False)
        case Apply("sum"):
            return as_worked(term_by_term(node), keeps_cases=keeps_cases)
        case Apply("first" | "lookup") if found := chosen_row(node):
            return as_worked(found[0], keeps_cases=keeps_cases)
        case Apply("integral" | "root" | "system" | "first" | "lookup"):
            return node
        case Apply("if" | "not"):  # inside these, a relation is a condition, not a statement
            return rewrite(node, _between_rows)
        case Apply(str(sign), operands) if sign in _OPPOSITES and constant_value(node) == 0:
            return as_worked(Apply(_OPPOSITES[sign], operands), keeps_cases=keeps_cases)
        case Apply(operation, operands):
            worked = tuple(as_worked(each, keeps_cases=keeps_cases) for each in operands)
            return _between_rows(Apply(operation, worked))
    return node


def chosen_row(node: Node) -> tuple[Node, Node] | None:
    """Return what `first` or `lookup` gives, and the condition that its row meets."""
    match node:
        case Apply("first", (values, condition)):
            pass
        case Apply("lookup", (key, keys, values)):
            is_text = isinstance(row(keys, 0), Words)
            condition = Apply("same-text" if is_text else "==", (keys, key))
        case _:
            return None
    rows = ((row(values, n), row(condition, n)) for n in range(count_rows(values)))
    return next((each for each in rows if constant_value(each[1])), None)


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
