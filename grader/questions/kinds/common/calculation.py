"""Puts a variant's values in a formula, so that keying in the line gives the result shown."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from grader.calc.law import Law
from grader.calc.maths import Number
from grader.formulas.calculus.nodes import free_variables
from grader.formulas.conversions import conversion_of, conversions_for, converted
from grader.formulas.evaluation import compile_tree, is_same, quietly
from grader.formulas.rows import count_rows
from grader.formulas.tree import (
    Apply,
    Boolean,
    Literal,
    Name,
    Node,
    Words,
    names_in,
    rewrite,
    substitute,
    walk,
)
from grader.formulas.worked_formula import as_worked, chosen_row
from grader.marking.shown_results import DIGITS, digits_to_pass, rounded
from grader.quantities.units import NO_UNIT, Unit
from grader.questions.model.variant import Variant

#: A converted value with no more figures than this is shown in full.
_SHORT = 7
LET_FIGURES = DIGITS[0]


class Arithmetic(NamedTuple):
    """Bare numbers, followed by the unit of what they give."""

    numbers: Node
    unit: Unit


#: Things that are equal, from left to right.
Equality = list[Node | Arithmetic]


class Calculation(NamedTuple):
    #: What is done first: values that are converted, or read in a table.
    preparation: list[Equality]
    #: The formula with its values, then the way from what that gives to the unit that is wanted.
    sides: Equality


def calculate(
    variant: Variant,
    formula: Node,
    result: Number,
    unit: Unit = NO_UNIT,
    figures: int | None = None,
    *,
    keeps_cases: bool = False,
) -> Calculation:
    """Work a formula out, with enough figures in its values that it gives `result`.

    That is in SI, and will be shown in `unit` to `figures` figures, or else exactly.
    """

    def reads_the_same(value: Number) -> bool:
        if figures is None:
            return bool(is_same(value, result))
        shown, found = (rounded(float(unit.from_si(each)), figures) for each in (result, value))
        return shown == found or abs(value - result) <= 10.0 ** -(figures + 2) * abs(value)  # a tie

    for digits in DIGITS:
        leaves = {name: _leaf(variant, name, digits) for name in names_in(formula)}
        work = _Work(leaves, digits)
        values = as_worked(rewrite(formula, work.put_in), keeps_cases=keeps_cases)
        values, own_unit = work.in_fitting_units(values, unit)
        # A relation that does not hold has been turned into its opposite, which does.
        if reads_the_same(_value(rewrite(rewrite(formula, work.put_in), work.as_shown))):
            break
    sides: Equality = [values]
    if own_unit:
        sides += _converting(_enough_figures(_value(values), own_unit, reads_the_same), unit)
    rows = filter(None, map(chosen_row, walk(rewrite(formula, work.put_in))))
    conditions: list[Equality] = [[met] for _, met in rows if _is_inequality(met)]
    return Calculation([*conditions, *work.preparation], sides)


def _is_inequality(condition: Node) -> bool:
    """Such a condition shows why `first` took its row. That a key equals itself shows nothing."""
    return isinstance(condition, Apply) and condition.operation not in ("==", "same-text")


class _Work:
    """One try at a calculation, with values of a given number of figures."""

    def __init__(self, leaves: Mapping[str, Node], digits: int) -> None:
        self.leaves, self.digits = leaves, digits
        self.preparation: list[Equality] = []
        self.replaced: dict[Node, Node] = {}

    def put_in(self, node: Node) -> Node:
        return self.leaves[node.name] if isinstance(node, Name) else node

    def as_shown(self, node: Node) -> Node:
        while node in self.replaced:
            node = self.replaced[node]
        return node

    def in_fitting_units(self, values: Node, wanted: Unit) -> tuple[Node, Unit | None]:
        if isinstance(values, Apply):
            values = values.with_operands(map(self._looked_up, values.operands))
        units, own_unit = conversions_for(values, wanted)
        for old in dict.fromkeys(walk(values)):
            if isinstance(old, Literal) and old.unit in units and old not in self.replaced:
                new = converted(old, units)
                assert isinstance(new, Literal)
                self.replaced[old] = new = self._shortened(new)
                names = [Name(name) for name, leaf in self.leaves.items() if leaf == old]
                self.preparation.append([*names[:1], *_converting(old, new.unit), new])
        return rewrite(values, self.as_shown), own_unit

    def _looked_up(self, node: Node) -> Node:
        """Take out of a formula the numbers that come from a table, since no key gives them."""
        if not isinstance(node, Apply):
            return node
        if not (isinstance(law := node.operation, Law) and law.result.kind == "number"):
            return node.with_operands(map(self._looked_up, node.operands))
        if free_variables(node) or count_rows(node):
            return node
        call, _ = self.in_fitting_units(node, unit := law.result.unit)
        if call not in self.replaced:
            self.replaced[call] = self._shortened(Literal(unit.from_si(_value(call)), unit))
            self.preparation.append([call, self.replaced[call]])
        return self.replaced[call]

    def _shortened(self, value: Literal) -> Literal:
        short = float(f"{value.number:.12g}")
        is_short = short == float(f"{short:.{_SHORT}g}")
        return Literal(short if is_short else rounded(short, self.digits), value.unit)


def _converting(value: Literal, unit: Unit) -> Equality:
    numbers = conversion_of(value, unit)
    return [value, Arithmetic(numbers, unit)] if numbers else [value]


def _enough_figures(value: float, unit: Unit, serves: Callable[[float], bool]) -> Literal:
    numbers = [rounded(unit.from_si(value), digits) for digits in DIGITS]
    return Literal(next((n for n in numbers if serves(unit.to_si(n))), numbers[0]), unit)


def _value(tree: Node) -> Number:
    with quietly():
        return compile_tree(tree, within_range=False)({})


def with_values(variant: Variant, tree: Node, names: Iterable[str]) -> Node:
    """Put in the values of these names, each in its own unit."""
    return substitute(tree, {name: _leaf(variant, name, DIGITS[0]) for name in names})


def let_leaf(variant: Variant, name: str, digits: int) -> Node:
    let, value = variant.model.lets[name], variant.values[name]
    if isinstance(value, str):
        return Words(value)
    if let.value_type.kind == "truth":
        return Boolean(value == 1)
    return Literal(rounded(let.unit.from_si(value), digits), let.unit)


def _leaf(variant: Variant, name: str, digits: int) -> Node:
    model, value = variant.model, variant.values[name]
    if isinstance(value, str):
        return Words(value)
    if name in model.givens:
        return Literal(float(variant.numbers[name]), model.givens[name].domain.unit)
    if name in model.lets:
        return let_leaf(variant, name, digits)
    step = model.computed[name].step
    if model.scope[name].kind == "truth":
        return Boolean(value == 1)
    digits = max(digits, digits_to_pass(variant.values, step))
    return Literal(rounded(step.unit.from_si(value), digits), step.unit)
