"""A formula that has been parsed and checked, ready to compute."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from grader.calc.law import Law
from grader.formulas.author_parser import parse
from grader.formulas.dimension_check import check
from grader.formulas.evaluation import Function, compile_tree
from grader.formulas.law_expansion import body_of, expand
from grader.formulas.tree import Apply, FormulaError, Name, Node, names_in, rewrite, walk
from grader.formulas.value_types import ValueType
from grader.formulas.warnings import FormulaWarning, doubts_about

#: The most nodes that a formula may have, once its laws and tables are written out.
LARGEST_FORMULA = 2000


@dataclass(frozen=True, eq=False)
class Formula:
    """Its functions take SI values by name, and are called inside `evaluation.quietly()`."""

    tree: Node
    value_type: ValueType
    doubts: tuple[FormulaWarning, ...]
    size: int

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.tree)

    @cached_property
    def expanded(self) -> Node:
        """The tree with its laws written out."""
        return expand(self.tree)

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
    role: str = "the step",
    lists: Mapping[str, Node] | None = None,
) -> Formula:
    """Parse and check a formula, or raise `FormulaError`. `lists` are the columns of tables."""
    tree = parse(text)
    _size(tree)
    if lists:
        tree = rewrite(tree, lambda n: lists.get(n.name, n) if isinstance(n, Name) else n)
    size = _size(tree)
    tree, value_type = check(tree, scope, wanted, role)
    return Formula(tree, value_type, tuple(doubts_about(tree, scope)), size)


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
        problem = f"Written out, the formula has more than {LARGEST_FORMULA} terms."
        raise FormulaError(problem, "Move parts of it into derived givens or steps.")
    return size
