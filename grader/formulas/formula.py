"""A formula that has been parsed and checked, ready to compute."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from grader.calc.law import Law
from grader.formulas.author_parser import parse
from grader.formulas.calculus.closed_forms import with_closed_forms
from grader.formulas.calculus.computing import is_linear
from grader.formulas.calculus.nodes import BINDERS, items_of
from grader.formulas.definitions import LARGEST_FORMULA, Definitions, Resolver, needs_resolving
from grader.formulas.evaluation import Function, compile_tree
from grader.formulas.function_check import FunctionChecker
from grader.formulas.law_expansion import body_of, expand
from grader.formulas.rows import count_rows
from grader.formulas.tree import Apply, FormulaError, Name, Node, names_in, substitute, walk
from grader.formulas.value_types import ValueType
from grader.formulas.warnings import FormulaWarning, doubts_about
from grader.phrases import Phrase
from grader.quantities.units import Unit

__all__ = ["LARGEST_FORMULA", "Formula", "compile_formula"]


@dataclass(frozen=True, eq=False)
class Formula:
    """Its functions take SI values by name, and are called inside `evaluation.quietly()`."""

    tree: Node
    value_type: ValueType
    doubts: tuple[FormulaWarning, ...]
    size: int
    #: Where `tree` has lets or calculus worked into it: the formula as written, and their meanings.
    written: Node | None = None
    definitions: Definitions | None = None
    #: The earlier steps whose expressions its calculus works on.
    followed: tuple[str, ...] = ()
    #: As the author typed it.
    text: str = ""

    @property
    def source(self) -> Node:
        return self.written or self.tree

    def on(self, own: Mapping[str, Node]) -> tuple["Formula", tuple[str, ...]]:
        """Work it out on a student's expressions, and name those used. May raise `FormulaError`."""
        assert self.definitions
        resolver = Resolver(self.definitions, own)
        tree = resolver.resolve(self.source)
        return Formula(tree, self.value_type, (), _size(tree)), tuple(resolver.used)

    def unit_of_result(self, unit: Unit) -> Unit:
        """Take °C or K as a difference where the formula gives one."""
        is_difference = self.value_type.temperatures == 0 and unit.is_temperature
        return unit.as_difference() if is_difference else unit

    def keeping(self, lets: Collection[str]) -> Node:
        """Return `expanded`, but with these lets left as names."""
        if not (self.definitions and lets):
            return self.expanded
        return with_closed_forms(expand(Resolver(self.definitions, kept=lets).resolve(self.source)))

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.tree)

    @cached_property
    def expanded(self) -> Node:
        """The tree with its laws written out, and its integrals and solutions where they can be."""
        return with_closed_forms(expand(self.tree))

    @cached_property
    def reference(self) -> Function:
        """Compute a reference: a law outside its range is undefined."""
        return compile_tree(self.tree, within_range=True)

    @cached_property
    def follow(self) -> Function:
        """Compute on a student's own values, which no law's range binds."""
        return compile_tree(self.tree, within_range=False)


def compile_formula(
    text: str,
    scope: Mapping[str, ValueType],
    wanted: ValueType | None = None,
    role: str = Phrase("the step"),
    definitions: Definitions | None = None,
) -> Formula:
    """Parse and check a formula, or raise `FormulaError`."""
    definitions = definitions or Definitions()
    tree = parse(text)
    _size(tree)
    size = _size(tree := substitute(tree, definitions.lists))
    scope = {**scope, **{name: each.value_type for name, each in definitions.lets.items()}}
    checker = FunctionChecker(scope, definitions)
    written, value_type = checker.whole(tree, wanted, role)
    doubts = tuple(doubts_about(written, checker.variables | scope))
    if not needs_resolving(written, definitions):
        return Formula(written, value_type, doubts, size + _repeated_work(written), text=text)
    resolver = Resolver(definitions)
    tree = resolver.resolve(written)
    size = _size(tree) + _repeated_work(tree)
    return Formula(
        tree, value_type, doubts, size, written, definitions, tuple(resolver.consulted), text
    )


def _repeated_work(node: Node) -> int:
    """Count more for what is computed many times: in each row, or at each point of a method."""
    if not isinstance(node, Apply):
        return 0
    work = sum(map(_repeated_work, node.operands))
    if node.operation not in BINDERS:
        rows = count_rows(node) if node.operation != "list" else 0
        return work + rows * (_size(node) if rows and node.operation == "interpolate" else 1)
    variables, parts = map(items_of, node.operands[:2])
    is_direct = node.operation == "system" and is_linear(parts, variables)
    return (work + _size(node.operands[1])) * (3 if is_direct else 10 * len(variables))


def _size(node: Node) -> int:
    """Count the nodes of a tree as it would be written out, and refuse too many."""
    size = 1
    if isinstance(node, Apply):
        sizes = [_size(operand) for operand in node.operands]
        if isinstance(law := node.operation, Law) and law.closed_form:
            by_name: dict[Node, int] = dict(zip(map(Name, law.parameters), sizes, strict=True))
            body = islice(walk(body_of(law)), LARGEST_FORMULA)
            sizes = [by_name[each] if isinstance(each, Name) else 1 for each in body]
        size += sum(sizes) + (sizes[-1] if node.operation in ("ceil", "floor") else 0)
    if size > LARGEST_FORMULA:
        problem = Phrase(
            "Written out, the formula has more than {largest_formula} terms.",
            largest_formula=LARGEST_FORMULA,
        )
        raise FormulaError(problem, Phrase("Move parts of it into derived givens or steps."))
    return size
