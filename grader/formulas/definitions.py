"""Puts into a formula what its names stand for, and carries out its `diff`.

A `let` is always put in. An earlier answer in symbols is put in where calculus must see inside it,
and there the student's own expression can take the place of the author's.
"""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from grader.formulas.calculus.closed_forms import with_closed_forms
from grader.formulas.calculus.derivatives import ONE, derivative
from grader.formulas.calculus.nodes import (
    BINDERS,
    bound,
    free_variables,
    is_calculus,
    items_of,
    listed,
    variable,
)
from grader.formulas.calculus.polynomials import simplified, too_long
from grader.formulas.law_expansion import expand
from grader.formulas.rows import term_by_term
from grader.formulas.tree import (
    Apply,
    FormulaError,
    Literal,
    Name,
    Node,
    is_larger,
    names_in,
    rewrite,
    walk,
)
from grader.formulas.value_types import ValueType
from grader.formulas.vector_algebra import is_zero
from grader.phrases import Phrase

#: The most nodes that a formula may have, once its laws and tables are written out.
LARGEST_FORMULA = 2000
#: The most names that may be put in while one formula is worked out.
_MOST_INSERTIONS = 500
_DEEPEST = 100

Bounds = tuple[float, float]


class Let(NamedTuple):
    source: Node
    value_type: ValueType


class System(NamedTuple):
    """The equations of a step."""

    #: A list of what must be zero.
    residuals: Node
    #: The unknowns to use with each symbol that can be solved for. That symbol comes first.
    unknowns: Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class Definitions:
    """What the names of one question stand for. It grows while the question is built."""

    #: The columns of tables, as `table.column`.
    lists: dict[str, Node] = field(default_factory=dict)
    lets: dict[str, Let] = field(default_factory=dict)
    #: The formulas of the steps that are answered in symbols, and of the derived givens.
    expressions: dict[str, Node] = field(default_factory=dict)
    systems: dict[str, System] = field(default_factory=dict)
    #: The time derivative of each symbol that has one: x_dot for x, and x_ddot for x_dot.
    derivatives: dict[str, str] = field(default_factory=dict)
    #: The SI values between which each symbol lies.
    bounds: dict[str, Bounds] = field(default_factory=dict)


class Resolver:
    """Works out one checked formula.

    `own` has the student's expressions, by step. The lets that are `kept` stay as names, except
    where calculus must see inside them.
    """

    def __init__(
        self,
        definitions: Definitions,
        own: Mapping[str, Node] | None = None,
        kept: Collection[str] = (),
    ) -> None:
        self.definitions = definitions
        self.own = own or {}
        self.kept = kept
        #: The steps whose expressions were looked into, and those of them that were put in.
        self.consulted: dict[str, None] = {}
        self.used: dict[str, None] = {}
        self.insertions = 0

    def resolve(self, source: Node, varying: frozenset[str] = frozenset()) -> Node:
        """With `varying`, the earlier answers that depend on those names are put in too."""
        return _bounded(self.tree(source, _Place(varying)))

    def tree(self, node: Node, place: "_Place") -> Node:
        if isinstance(node, Name):
            return node if node.name in place.variables else self.named(node, place)
        if not isinstance(node, Apply):
            return node
        if (place := replace(place, depth=place.depth + 1)).depth > _DEEPEST:
            raise too_long()
        match node:
            case Apply("diff", (body, Name(name))):
                return self.slope(body, {name: ONE}, place)
            case Apply("time-diff", (body, Name(name))):
                return self.rate(body, name, place)
            case Apply("integral" | "root" as operation, (Name(name), body, *bounds)):
                [inside] = items_of(self.inside(body, [name], place))
                limits = (self.tree(each, place) for each in bounds)
                return Apply(operation, (variable(name), inside, *limits))
            case Apply("solve", (equations, Name(name))):
                return self.solution(equations, name, place)
        return node.with_operands(self.tree(each, place) for each in node.operands)

    def named(self, node: Name, place: "_Place") -> Node:
        name, definitions = node.name, self.definitions
        if name in definitions.lets:
            tree = self.inserted(definitions.lets[name].source, place)
            return node if name in self.kept and place.varying.isdisjoint(names_in(tree)) else tree
        if name in definitions.systems:
            self.consulted[name] = self.used[name] = None
            return self.inserted(self.own.get(name, definitions.systems[name].residuals), place)
        if not place.varying or name in place.varying or name not in definitions.expressions:
            return node
        self.consulted[name] = None
        used_before = dict(self.used)
        tree = self.inserted(self.own.get(name, definitions.expressions[name]), place)
        # Where the author has a zero component, the student may have a symbol.
        is_constant = place.varying.isdisjoint(names_in(tree)) and not is_zero(tree)
        if is_constant and not self.is_varying(name, place):
            self.used = used_before
            return node
        self.used[name] = None
        return tree

    def is_varying(self, name: str, place: "_Place") -> bool:
        """Whether the author's expression varies, although the student's does not."""
        if not self.own:
            return False
        return Resolver(self.definitions).resolve(Name(name), place.varying) != Name(name)

    def inserted(self, source: Node, place: "_Place") -> Node:
        self.insertions += 1
        if self.insertions > _MOST_INSERTIONS:
            raise too_long()
        return _bounded(self.tree(source, _Place(place.varying, depth=place.depth + 1)))

    def inside(self, body: Node, names: Sequence[str], place: "_Place") -> Node:
        """Work out the body of an integral or of a solution, in which `names` are variables."""
        tree = bound(_bounded(self.tree(body, place.with_variables(names))), names)
        return rewrite(tree, lambda node: _plain(node) if _is_nested(node) else node)

    def slope(self, body: Node, rates: Mapping[str, Node], place: "_Place") -> Node:
        inner = replace(place, varying=place.varying.union(rates))
        tree = _bounded(rewrite(expand(_bounded(self.tree(body, inner))), term_by_term))

        def differentiable(node: Node) -> Node:
            is_binder = isinstance(node, Apply) and node.operation in BINDERS
            return (
                _plain(node) if is_binder and not rates.keys().isdisjoint(names_in(node)) else node
            )

        leaves: dict[Node, Node] = {Name(name): rate for name, rate in rates.items()}
        return simplified(_bounded(derivative(rewrite(tree, differentiable), leaves)))

    def rate(self, body: Node, time: str, place: "_Place") -> Node:
        derivatives = self.definitions.derivatives
        third = {name: f"{name}'" for name in derivatives.values() if name not in derivatives}
        rates = {name: Name(rate) for name, rate in (derivatives | third).items()}
        tree = self.slope(body, {**rates, time: ONE}, place)
        for name in names_in(tree):
            if name in third.values():
                problem = Phrase(
                    "The formula needs the derivative of {name}, which has no symbol.",
                    name=name[:-1],
                )
                raise FormulaError(
                    problem, Phrase("Declare the first derivative as a symbol that varies.")
                )
        return tree

    def solution(self, equations: Node, name: str, place: "_Place") -> Node:
        system = self.definitions.systems[equations.name] if isinstance(equations, Name) else None
        unknowns = system.unknowns[name] if system else [name]
        residuals = listed(items_of(self.inside(equations, unknowns, place)))
        ranges = [self.definitions.bounds.get(each, (-math.inf, math.inf)) for each in unknowns]
        low, high = (listed(map(Literal, side)) for side in zip(*ranges, strict=True))
        return Apply("system", (listed(map(variable, unknowns)), residuals, low, high))


@dataclass(frozen=True)
class _Place:
    #: The names that the calculus around this place lets vary.
    varying: frozenset[str]
    #: Those that are variables here, whatever else has their name.
    variables: frozenset[str] = frozenset()
    depth: int = 0

    def with_variables(self, names: Sequence[str]) -> "_Place":
        return _Place(self.varying.union(names), self.variables.union(names), self.depth)


def _bounded(tree: Node) -> Node:
    if is_larger(tree, LARGEST_FORMULA, 2 * _DEEPEST):
        raise too_long()
    return tree


def _is_nested(node: Node) -> bool:
    return isinstance(node, Apply) and node.operation in BINDERS and bool(free_variables(node))


def _plain(binder: Node) -> Node:
    """Write an integral or a solution as a formula, so that more calculus can be done on it."""
    closed = with_closed_forms(expand(binder))
    if isinstance(closed, Apply) and closed.operation in BINDERS:
        function = "integral" if closed.operation == "integral" else "solve"
        problem = Phrase(
            "This `{function}` has no closed form, so no more calculus can be done on it.",
            function=function,
        )
        raise FormulaError(problem, Phrase("Write its result as a formula."))
    return closed


def needs_resolving(source: Node, definitions: Definitions) -> bool:
    has_let = not definitions.lets.keys().isdisjoint(names_in(source))
    return has_let or any(map(is_calculus, walk(source)))
