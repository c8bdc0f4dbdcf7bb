"""Compiles the nodes that have variables of their own."""

from collections.abc import Callable, Iterable, Mapping, Sequence

import numpy as np

from grader.calc.maths import Number
from grader.formulas.calculus import numerics
from grader.formulas.calculus.nodes import BINDERS, free_variables, items_of, name_of
from grader.formulas.tree import Apply, Name, Node, names_in

Function = Callable[[Mapping[str, Number]], Number]
#: So many cases are computed at once, which bounds the memory used.
_CHUNK = 1024


def key_of_variable(node: Node) -> str:
    return f"<{name_of(node)}>"


def compile_binder(node: Apply, compile_part: Callable[[Node], Function]) -> Function:
    own, body, *bounds = node.operands
    keys = [key_of_variable(each) for each in items_of(own)]
    hoisted: dict[str, Node] = {}
    body = _without_binders(body, hoisted)
    inputs = {name: compile_part(hoisted.get(name, Name(name))) for name in names_in(body)}
    parts = [compile_part(each) for each in items_of(body)]
    limits = [compile_part(each) for side in bounds for each in items_of(side)]
    method = _method(node.operation, is_linear(items_of(body), items_of(own)))

    def compute(values: Mapping[str, Number]) -> Number:
        given = [each(values) for each in (*limits, *inputs.values())]
        shape = np.broadcast_shapes(*map(np.shape, given))
        flat = [np.broadcast_to(each, shape).ravel() for each in given]
        found = [np.empty(0)]
        for start in range(0, len(flat[0]), _CHUNK):
            chunk = [each[start : start + _CHUNK] for each in flat]
            low, high = np.array(chunk[: len(limits)], dtype=float).reshape(2, len(keys), -1)
            known = dict(zip(inputs, chunk[len(limits) :], strict=True))
            found.append(method(curves_of(parts, keys, known), low, high))
        return np.concatenate(found).reshape(shape)[()]

    return compute


def curve_of(
    parts: Sequence[Function], unknowns: Sequence[str], known: Mapping[str, Number]
) -> numerics.Curve:
    def curve(point: Number) -> Number:
        values = {**known, **dict(zip(unknowns, point, strict=True))}
        results = np.empty((len(parts), *point.shape[1:]))
        for index, part in enumerate(parts):
            results[index] = part(values)
        return results

    return curve


def curves_of(
    parts: Sequence[Function], unknowns: Sequence[str], known: Mapping[str, Number]
) -> numerics.Curves:
    def curve(cases: Number) -> numerics.Curve:
        chosen = {name: each[cases] if np.ndim(each) else each for name, each in known.items()}
        return curve_of(parts, unknowns, chosen)

    return curve


def _method(
    operation: object, is_straight: bool
) -> Callable[[numerics.Curves, Number, Number], Number]:
    def on_a_line(curves: numerics.Curves, low: Number, high: Number) -> Number:
        method = numerics.integrate if operation == "integral" else numerics.find_root
        curve = curves(slice(None))
        return method(lambda x: curve(x[None])[0], low[0], high[0])

    if operation != "system":
        return on_a_line
    if is_straight:
        return lambda curves, low, _: numerics.solve_linear(curves(slice(None)), low.shape)[0]
    return numerics.only_solution


def _without_binders(node: Node, hoisted: dict[str, Node]) -> Node:
    """Name each integral or solution inside another, so that it is computed only once."""
    if not isinstance(node, Apply):
        return node
    if node.operation in BINDERS and not free_variables(node):
        hoisted[name := f"#{len(hoisted)}"] = node
        return Name(name)
    return node.with_operands(_without_binders(each, hoisted) for each in node.operands)


def is_linear(trees: Iterable[Node], unknowns: Iterable[Node]) -> bool:
    """Whether, as they are written, the trees are of the first degree in these leaves."""
    leaves = list(unknowns)
    names = {each.name for each in leaves if isinstance(each, Name)}

    def degree(node: Node) -> int:
        if not isinstance(node, Apply):
            return isinstance(node, Name) and node.name in names
        if node.operation == "variable":
            return node in leaves
        degrees = [degree(each) for each in node.operands]
        if node.operation in ("+", "-", "negative", "rad", "turns"):
            return max(degrees)
        if node.operation == "*":
            return sum(degrees)
        if node.operation == "/" and not degrees[1]:
            return degrees[0]
        return 2 * any(degrees)

    return all(degree(tree) <= 1 for tree in trees)
