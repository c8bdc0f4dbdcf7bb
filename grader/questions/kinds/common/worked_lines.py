"""Writes the lines of a worked solution: a step's formula, then the same with its values put in."""

from collections.abc import Iterable, Mapping
from typing import Any

from grader.calc.maths import Number
from grader.formulas.evaluation import compile_tree, is_same, quietly
from grader.formulas.latex import Writer
from grader.formulas.tree import Boolean, Literal, Name, Node, Words, names_in, rewrite
from grader.formulas.worked_formula import as_worked
from grader.marking.steps import Step
from grader.marking.tolerance import is_close
from grader.quantities.rounding import round_figures
from grader.questions.kinds.base import StepContext
from grader.questions.model.definition import QuestionDefinition
from grader.questions.model.markdown import mathml
from grader.questions.model.texts import translated
from grader.questions.model.variant import Variant

#: Results are shown to the first of these numbers of figures that serves.
_DIGITS = range(4, 16)


def formula_and_values(at: StepContext[Any], *, keeps_cases: bool = False) -> list[Node]:
    """Return the step's formula with its laws written out, and the same with values for names."""
    tree = _written_out(at.variant.model, at.step)
    return [tree, as_worked(_with_values(at.variant, at.step, tree), keeps_cases=keeps_cases)]


def as_latex(at: StepContext[Any], trees: Iterable[Node]) -> list[str]:
    writer = _writer(at.variant.model, at.locale)
    return [writer.write(rewrite(tree, lambda node: _worded(at, node))).latex for tree in trees]


def as_lines(latex: Iterable[str]) -> list[str]:
    return [mathml(rf"\displaystyle {line}") for line in latex]


def equation_lines(at: StepContext[Any], sides: Iterable[str]) -> list[str]:
    """Write `symbol = first = second`, from LaTeX. A side that repeats another is left out."""
    first, *others = dict.fromkeys(sides)
    symbol = translated(at.definition.symbol, at.locale)
    return as_lines([f"{symbol} = {first}", *(f"{{}} = {side}" for side in others)])


def _writer(model: QuestionDefinition, locale: str) -> Writer:
    headings = {name: given.heading.symbol for name, given in model.givens.items()}
    headings |= {name: symbol.heading.symbol for name, symbol in model.symbols.items()}
    headings |= {name: each.symbol for name, each in model.computed.items()}
    symbols = {name: translated(symbol, locale) for name, symbol in headings.items()}
    return Writer(symbols, model.scope, locale)


def _written_out(model: QuestionDefinition, step: Step) -> Node:
    """Write out a step's laws. If it only evaluates a step in symbols, write that formula."""
    match step.formula.tree:
        case Name(name) if name in model.computed and model.computed[name].step.symbolic:
            return model.computed[name].formula.expanded
    return step.formula.expanded


def digits_to_pass(variant: Variant, step: Step) -> int:
    """Count the figures with which a reference is marked correct if it is typed back."""
    reference = float(variant.values[step.id])
    for digits in _DIGITS:
        number = _rounded(step.unit.from_si(reference), digits)
        if step.accept:
            with quietly():
                if step.accept.follow({**variant.values, step.id: step.unit.to_si(number)}) == 1:
                    return digits
        elif is_close(number, step.unit, reference, step.unit, step.tolerance):
            return digits
    return _DIGITS[-1]


def _rounded(number: float, digits: int) -> float:
    """Round as `show_quantity` does, keeping the whole part of a number written in full."""
    return round_figures(number, max(digits, len(f"{abs(number):.0f}") if abs(number) < 1e9 else 0))


def _with_values(variant: Variant, step: Step, formula: Node) -> Node:
    """Put values in a step's formula, with enough figures that it gives what is shown."""
    for digits in _DIGITS:
        leaves = {name: _leaf(variant, name, digits) for name in names_in(formula)}
        tree = _substituted(formula, leaves)
        with quietly():
            if _reads_the_same(variant, step, compile_tree(tree, within_range=False)({})):
                break
    return tree


def _reads_the_same(variant: Variant, step: Step, value: Number) -> bool:
    """Whether a value would be shown just as the step's reference is."""
    reference = variant.values[step.id]
    if not step.marker.is_rounded:
        return bool(is_same(value, reference))
    digits = digits_to_pass(variant, step)
    shown, found = (_rounded(float(step.unit.from_si(each)), digits) for each in (reference, value))
    return shown == found or abs(value - reference) <= 10.0 ** -(digits + 2) * abs(value)  # a tie


def _substituted(tree: Node, leaves: Mapping[str, Node]) -> Node:
    return rewrite(tree, lambda node: leaves[node.name] if isinstance(node, Name) else node)


def _leaf(variant: Variant, name: str, digits: int) -> Node:
    model, value = variant.model, variant.values[name]
    if isinstance(value, str):
        return Words(value)
    if name in model.givens:
        return Literal(float(variant.numbers[name]), model.givens[name].domain.unit)
    step = model.computed[name].step
    if model.scope[name].kind == "truth":
        return Boolean(value == 1)
    digits = max(digits, digits_to_pass(variant, step))
    return Literal(_rounded(step.unit.from_si(value), digits), step.unit)


def _worded(at: StepContext[Any], node: Node) -> Node:
    """Replace an option's id, or a text that has translations, by what the reader was shown."""
    if isinstance(node, Words):
        for asked in at.variant.model.asked.values():
            if node.text in asked.options:
                return Words(asked.options[node.text].plain(at.locale, at.show))
        for given in at.variant.model.givens.values():
            if node.text in given.domain.wordings:
                return Words(given.domain.show(node.text, at.locale))
    return node
