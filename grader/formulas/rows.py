"""Formulas on the columns of a table. Inside `sum`, `first` and `lookup` they work row by row."""

from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from grader.calc.maths import OPERATIONS, Number
from grader.formulas.tree import Apply, FormulaError, Node
from grader.phrases import Phrase

#: These take lists, and give one value.
OVER_ROWS = ("sum", "first", "lookup")
_WHOLE_LISTS = (*OVER_ROWS, "joined", "system")


def count_rows(node: Node) -> int:
    """Count the rows that a tree gives. A single value has none."""
    if not isinstance(node, Apply) or node.operation in _WHOLE_LISTS:
        return 0
    if node.operation == "list":
        return len(node.operands)
    return same_count(by_row(node))


def by_row(node: Apply) -> Sequence[Node]:
    """Return the operands that may have a value for each row. They come first."""
    return node.operands[:1] if node.operation == "interpolate" else node.operands


def same_count(nodes: Sequence[Node]) -> int:
    counts = sorted(set(map(count_rows, nodes)) - {0})
    if len(counts) > 1:
        problem = Phrase(
            "The formula combines a list of {counts} values with one of {other}.",
            counts=counts[0],
            other=counts[1],
        )
        raise FormulaError(problem, Phrase("Use columns of one table."))
    return counts[0] if counts else 0


def row(node: Node, index: int) -> Node:
    """Write what a tree gives in one row."""
    if not isinstance(node, Apply) or node.operation in _WHOLE_LISTS:
        return node
    if node.operation == "list":
        return node.operands[index]
    varying = [row(each, index) for each in by_row(node)]
    return node.with_operands([*varying, *node.operands[len(varying) :]])


def term_by_term(node: Node) -> Node:
    """Write out a sum over rows. Any other node stays as it is."""
    if not (isinstance(node, Apply) and node.operation == "sum"):
        return node
    [terms] = node.operands
    return _added([row(terms, index) for index in range(count_rows(terms))])


def _added(terms: list[Node]) -> Node:
    if len(terms) > 40:  # in halves, so that a long table nests no deeper than a short one
        half = len(terms) // 2
        return Apply("+", (_added(terms[:half]), _added(terms[half:])))
    return reduce(lambda left, right: Apply("+", (left, right)), terms)


def _first(values: Sequence[Number], conditions: Sequence[Number]) -> Number:
    """A row whose condition cannot be computed leaves the result undefined, if it is reached."""
    is_text = np.asarray(values[0]).dtype.kind == "U"
    undefined = "" if is_text else np.nan
    if all(isinstance(each, float) for each in conditions):
        at = next((index for index, each in enumerate(conditions) if each != 0), None)
        return values[at] if at is not None and conditions[at] == 1 else undefined
    chosen = [np.where(met == 1, v, undefined) for v, met in zip(values, conditions, strict=True)]
    return np.select([np.asarray(met) != 0 for met in conditions], chosen, undefined)[()]


def _lookup(key: Number, keys: Sequence[Number], values: Sequence[Number]) -> Number:
    is_same = OPERATIONS["same-text" if np.asarray(key).dtype.kind == "U" else "=="]
    return _first(values, [is_same(key, each) for each in keys])


ROW_OPERATIONS: dict[str, Callable[..., Number]] = {
    "sum": lambda terms: reduce(OPERATIONS["+"], terms),
    "first": _first,
    "lookup": _lookup,
}
