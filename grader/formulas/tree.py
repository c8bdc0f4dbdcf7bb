"""The nodes of a parsed formula."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from grader.calc.law import Law
from grader.errors import GraderError
from grader.quantities.units import NO_UNIT, Unit


class FormulaError(GraderError):
    """A fault in a formula, and how to mend it."""

    def __init__(self, problem: str, remedy: str) -> None:
        super().__init__(f"{problem} {remedy}")
        self.problem = problem
        self.remedy = remedy


@dataclass(frozen=True, slots=True)
class Literal:
    """A number, in the unit that it was written in."""

    number: float
    unit: Unit = NO_UNIT
    #: What stood between quotes, until the check has decided whether it is a number or a text.
    quoted: str | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class Words:
    text: str


@dataclass(frozen=True, slots=True)
class Boolean:
    value: bool


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Apply:
    """An operator, a function, a list or a law, with its operands."""

    operation: str | Law
    operands: tuple[Node, ...]

    def with_operands(self, operands: Iterable[Node]) -> Apply:
        return replace(self, operands=tuple(operands))


@dataclass(frozen=True, slots=True)
class NamedList(Apply):
    """A list that is a column of a table, and is shown by its name, `table.column`."""

    name: str = ""


Node = Literal | Words | Boolean | Name | Apply

PI = Literal(math.pi)


def walk(node: Node) -> Iterator[Node]:
    """Yield a node and all those below it, in the order written."""
    pending = [node]
    while pending:
        yield (node := pending.pop())
        if isinstance(node, Apply):
            pending += node.operands[::-1]


def rewrite(node: Node, change: Callable[[Node], Node]) -> Node:
    """Rebuild a tree with `change` applied to each node, from the leaves up."""
    if isinstance(node, Apply):
        node = replace(node, operands=tuple(rewrite(each, change) for each in node.operands))
    return change(node)


def substitute(node: Node, trees: Mapping[str, Node]) -> Node:
    """Replace the names that `trees` has."""
    return rewrite(
        node, lambda each: trees.get(each.name, each) if isinstance(each, Name) else each
    )


def count_nodes(node: Node) -> int:
    return 1 + sum(map(count_nodes, node.operands)) if isinstance(node, Apply) else 1


def is_larger(node: Node, most_nodes: int, most_levels: int) -> bool:
    """Measure a tree in bounded time, however often its branches are shared."""
    level = [node]
    for _ in range(most_levels):
        if (most_nodes := most_nodes - len(level)) < 0 or not level:
            return bool(level)
        level = [below for each in level if isinstance(each, Apply) for below in each.operands]
    return True


def names_in(node: Node) -> tuple[str, ...]:
    found: dict[str, None] = {}
    pending = [node]
    while pending:  # as in `walk`, but this is called for every typed formula
        if isinstance(node := pending.pop(), Apply):
            pending += node.operands[::-1]
        elif isinstance(node, Name):
            found[node.name] = None
    return tuple(found)


def texts_given_by(node: Node) -> Iterator[str]:
    """Yield the quoted texts that a tree can give."""
    match node:
        case Words(text):
            yield text
        case Apply("if", (_, then, otherwise)):
            yield from texts_given_by(then)
            yield from texts_given_by(otherwise)


def factors(node: Node, power: int = 1) -> Iterator[tuple[Node, int]]:
    """Yield each factor of a product with its exponent, 1 or -1."""
    match node:
        case Apply("*" | "/" as sign, (left, right)):
            yield from factors(left, power)
            yield from factors(right, power if sign == "*" else -power)
        case Apply("rad" | "negative", (operand, *_)):
            yield from factors(operand, power)
        case _:
            yield node, power


def products(node: Node) -> Iterator[Apply]:
    """Yield each product or quotient that is not itself a factor of another."""
    if isinstance(node, Apply):
        is_product = node.operation in ("*", "/")
        if is_product:
            yield node
        for below in [factor for factor, _ in factors(node)] if is_product else node.operands:
            yield from products(below)
