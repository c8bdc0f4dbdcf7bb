"""Compiles a tree into a function of SI values, which may be floats or arrays of variants."""

import math
from collections.abc import Callable, Mapping
from functools import partial, reduce
from operator import itemgetter
from typing import Any

import numpy as np

from grader.calc.law import Law
from grader.calc.maths import OPERATIONS, Number, equal
from grader.formulas.calculus.computing import compile_binder, key_of_variable
from grader.formulas.calculus.nodes import BINDERS, free_variables
from grader.formulas.rows import OVER_ROWS, ROW_OPERATIONS, by_row, count_rows
from grader.formulas.tree import Apply, Literal, Name, Node, Words, names_in, walk
from grader.phrases import Phrase

Values = Mapping[str, Number]
Function = Callable[[Values], Number]

_NO_RESULT = {
    "sum": Phrase("a term of sum has no value"),
    "first": Phrase("first finds no row that meets its condition"),
    "integral": Phrase("the integral has no finite value"),
    "root": Phrase("solve finds no root in its range, or more than one"),
    "system": Phrase("the equations have no solution, or more than one"),
}


def quietly() -> Any:
    """Return the context to evaluate in. NaN says that a value is undefined; numpy need not."""
    return np.errstate(all="ignore")


def is_undefined(value: Number) -> Number:
    """Tell where a value is undefined: not finite, or an empty text."""
    array = np.asarray(value)
    return array == "" if array.dtype.kind == "U" else ~np.isfinite(array)


def is_same(value: Number, other: Number) -> Number:
    """Tell where two texts, or two numbers, are equal."""
    return value == other if np.asarray(value).dtype.kind == "U" else equal(value, other) == 1


def compile_tree(node: Node, *, within_range: bool) -> Function:
    """With `within_range`, a law is undefined outside its range; without, it just computes."""
    if isinstance(node, Name):
        return itemgetter(node.name)
    if isinstance(node, Literal):
        return _constant(node.unit.to_si(node.number))
    if not isinstance(node, Apply):
        return _constant(node.text if isinstance(node, Words) else float(node.value))
    if node.operation == "variable":
        return itemgetter(key_of_variable(node))
    if node.operation in BINDERS:
        return compile_binder(node, partial(compile_tree, within_range=within_range))
    compile_operand = _compile_rows if node.operation in OVER_ROWS else compile_tree
    operands = [compile_operand(each, within_range=within_range) for each in node.operands]
    if node.operation == "list":
        return lambda values: [operand(values) for operand in operands]
    compute = _computation(node.operation, within_range)
    if len(operands) == 2:  # most nodes: spare them the loop
        left, right = operands
        return lambda values: compute(left(values), right(values))
    return lambda values: compute(*[operand(values) for operand in operands])


def _computation(operation: str | Law, within_range: bool) -> Callable[..., Number]:
    if isinstance(operation, Law):
        return partial(_apply_law, operation, within_range)
    if operation == "joined":
        return _joined
    return OPERATIONS.get(operation) or ROW_OPERATIONS[operation]


def _compile_rows(node: Node, *, within_range: bool) -> Function:
    """Compute a tree row by row, and only once the parts that are the same in every row."""
    if not isinstance(node, Apply) or node.operation == "list" or not (count := count_rows(node)):
        return compile_tree(node, within_range=within_range)
    compute = _computation(node.operation, within_range)
    operands = [_compile_rows(each, within_range=within_range) for each in node.operands]
    has_rows = {index for index, each in enumerate(by_row(node)) if count_rows(each)}

    def rows(values: Values) -> Number:
        found = (operand(values) for operand in operands)
        columns = (each if n in has_rows else [each] * count for n, each in enumerate(found))
        return list(map(compute, *columns))

    return rows


def constant_value(node: Node) -> float | None:
    """Return the value of a tree that names nothing, if it has one."""
    if any(isinstance(each, Name) for each in walk(node)):
        return None
    if isinstance(node, Apply) and (free_variables(node) or count_rows(node)):
        return None
    with quietly():
        value = float(compile_tree(node, within_range=True)({}))
    return value if math.isfinite(value) else None


def why_undefined(node: Node, values: Values) -> str:
    """Name the innermost operation that makes a tree undefined for one variant."""
    if not isinstance(node, Apply):
        return (
            Phrase("{node} is undefined", node=node.name)
            if isinstance(node, Name)
            else Phrase("a value is empty")
        )
    if node.operation in (*BINDERS, *OVER_ROWS):
        names = [name for name in names_in(node) if is_undefined(values[name])]
        return Phrase("{names} is undefined", names=names[0]) if names else _why_none(node, values)
    with quietly():
        operands = [compile_tree(each, within_range=True)(values) for each in node.operands]
        for index, operand in enumerate(operands):
            is_other_branch = node.operation == "if" and index == (2 if operands[0] else 1)
            if np.any(is_undefined(operand)) and not is_other_branch:
                return why_undefined(node.operands[index], values)
        if isinstance(law := node.operation, Law):
            unmet = [words for words, met in law.conditions(*operands) if met != 1]
            return (
                Phrase("{law} needs {unmet}", law=law.name, unmet=unmet[0])
                if unmet
                else Phrase("{law} has no value", law=law.name)
            )
    if node.operation in ("/", "//", "%") and operands[1] == 0:
        return Phrase("it divides by zero")
    if node.operation == "interpolate":
        return Phrase("the first list of interpolate is not increasing")
    first, *others = (f"{x:.4g}" for x in operands)
    for other in others:
        first = Phrase("{first} and {second}", first=first, second=other)
    return Phrase("`{name}` has no value for {values}", name=node.operation, values=first)


def _why_none(node: Apply, values: Values) -> str:
    if node.operation != "lookup":
        return _NO_RESULT[str(node.operation)]
    with quietly():
        key = compile_tree(node.operands[0], within_range=True)(values)
    if is_undefined(key):
        return why_undefined(node.operands[0], values)
    shown = key if isinstance(key, str) else Phrase("{number:.4g} (in SI units)", number=float(key))
    return Phrase("lookup finds no row for {value}", value=shown)


def _constant(value: Number) -> Function:
    return lambda _: value


def _joined(*texts: Number) -> Number:
    """Put commas between texts: the reference of a step whose answer is a list."""
    joined = reduce(lambda left, right: np.strings.add(np.strings.add(left, ","), right), texts)
    return np.where(reduce(np.logical_or, map(is_undefined, texts)), "", joined)[()]


def _apply_law(law: Law, within_range: bool, *operands: Number) -> Number:
    # As numpy's floats, operands give NaN where Python's would raise or turn complex.
    arguments = [np.float64(each) if type(each) is float else each for each in operands]
    result = law.compute(*arguments)
    is_text = law.result.kind == "text"
    if within_range:
        result = np.where(law.holds(*arguments), result, "" if is_text else np.nan)[()]
    return result if is_text else result + 0.0 * result  # infinity becomes NaN
