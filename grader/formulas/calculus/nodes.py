"""The nodes that have variables of their own: integrals, roots and systems of equations.

    integral  (variable, integrand, lower bound, upper bound)
    root      (variable, what must be zero, lower bound, upper bound)
    system    (unknowns, what must be zero, their lower bounds, their upper bounds), each a list

A system gives its first unknown. A variable is no `Name`, so nothing looks for its value outside.
"""

from collections.abc import Iterable, Mapping

from grader.formulas.tree import Apply, Name, Node, Words, substitute, walk

BINDERS = ("integral", "root", "system")


def is_calculus(node: Node) -> bool:
    """Whether a checked node is a derivative, an integral or a solution."""
    return isinstance(node, Apply) and node.operation in ("diff", "time-diff", "solve", *BINDERS)


def variable(name: str) -> Apply:
    return Apply("variable", (Words(name),))


def name_of(node: Node) -> str:
    match node:
        case Name(name) | Apply("variable", (Words(name),)):
            return name
    raise ValueError(f"{node} has no name")


def listed(items: Iterable[Node]) -> Apply:
    return Apply("list", tuple(items))


def items_of(node: Node) -> tuple[Node, ...]:
    """Return the items of a list, or else the node alone."""
    return node.operands if isinstance(node, Apply) and node.operation == "list" else (node,)


def bound(node: Node, names: Iterable[str]) -> Node:
    """Turn these names into variables."""
    return substitute(node, {name: variable(name) for name in names})


def free_variables(node: Node) -> set[Node]:
    """Find the variables that belong to a node above this one."""
    if not isinstance(node, Apply):
        return set()
    if node.operation == "variable":
        return {node}
    if node.operation in BINDERS:
        own, body, *bounds = map(free_variables, node.operands)
        return (body - own).union(*bounds)
    return set().union(*map(free_variables, node.operands))


def put(node: Node, values: Mapping[Node, Node]) -> Node:
    """Replace variables by values, except inside a node that has its own of the same name."""
    if not isinstance(node, Apply):
        return node
    if node.operation == "variable":
        return values.get(node, node)
    if node.operation in BINDERS:
        own, body, *bounds = node.operands
        outer = {each: value for each, value in values.items() if each not in items_of(own)}
        return Apply(node.operation, (own, put(body, outer), *(put(b, values) for b in bounds)))
    return node.with_operands(put(each, values) for each in node.operands)


def as_equation(residual: Node) -> Node:
    """Turn `left - right` back into `left == right`."""
    if isinstance(residual, Apply) and residual.operation == "-":
        return Apply("==", residual.operands)
    return residual


def unknowns_solved_in(tree: Node) -> set[str]:
    systems = (n for n in walk(tree) if isinstance(n, Apply) and n.operation == "system")
    return {name_of(each) for system in systems for each in items_of(system.operands[0])}
