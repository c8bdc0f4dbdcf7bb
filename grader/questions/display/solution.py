"""The worked solution of a variant, made from its formulas."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.calc.maths import Number
from grader.formulas.evaluation import compile_tree, is_same, quietly
from grader.formulas.latex import Writer, as_text
from grader.formulas.tree import Boolean, Literal, Name, Node, Words, names_in, rewrite
from grader.formulas.worked_formula import as_worked
from grader.language import Message
from grader.marking.expressions import Expression
from grader.marking.lists import IdListMarker
from grader.marking.steps import Kind, Step
from grader.marking.tolerance import EXACT, is_close
from grader.quantities.formatting import show_quantity
from grader.quantities.rounding import round_figures
from grader.questions.model.definition import QuestionDefinition, StepDefinition
from grader.questions.model.markdown import mathml, to_plain
from grader.questions.model.texts import Show, translated
from grader.questions.model.variant import Variant

#: Results are shown to the first of these numbers of figures that serves.
_DIGITS = range(4, 16)


@dataclass(frozen=True)
class WorkedStep:
    """A step's solution. Each of `lines` is MathML: the formula, then with the values put in."""

    lines: list[str]
    #: The answer, as it could be typed.
    answer: str
    #: The author's own words, as HTML.
    prose: str | None
    #: Where the answer is a list of ids, the HTML of what they stand for.
    entries: Sequence[str] = ()


def work_step(variant: Variant, asked: StepDefinition, locale: str) -> WorkedStep:
    answer, show = shown_reference(variant, asked, locale), value_shower(variant, locale)
    prose = asked.solution.html(locale, show) if asked.solution else None
    if isinstance(asked.step.key, IdListMarker):
        return WorkedStep([], answer, prose, _entries(variant, asked, locale))
    lines = _lines(variant, asked, answer, locale)
    return WorkedStep([mathml(rf"\displaystyle {line}") for line in lines], answer, prose)


def _lines(variant: Variant, asked: StepDefinition, answer: str, locale: str) -> list[str]:
    step, writer = asked.step, _writer(variant.model, locale)
    if isinstance(step.key, Expression):
        forms = [step.key.formula.expanded, step.key.solution]
    else:
        tree = _written_out(variant.model, step)
        forms = [tree, as_worked(_with_values(variant, step, tree), keeps_cases=bool(step.options))]
    worded = (rewrite(form, lambda node: _worded(variant, node, locale)) for form in forms)
    sides = [writer.write(form).latex for form in worded]
    if step.options:
        lead = as_text(Message("here:").text(locale))
        return [rf"{sides[0]}\quad", rf"{lead}\quad {{{sides[1]}}}"] if names_in(forms[0]) else []
    first, *others = dict.fromkeys([*sides, as_text(answer)] if step.is_numeric else sides)
    return [f"{writer.symbols[step.id]} = {first}", *(f"{{}} = {side}" for side in others)]


def _writer(model: QuestionDefinition, locale: str) -> Writer:
    headings = {name: given.heading.symbol for name, given in model.givens.items()}
    headings |= {name: symbol.heading.symbol for name, symbol in model.symbols.items()}
    headings |= {name: each.symbol for name, each in model.asked.items()}
    symbols = {name: translated(symbol, locale) for name, symbol in headings.items()}
    return Writer(symbols, model.scope, locale)


def _written_out(model: QuestionDefinition, step: Step) -> Node:
    """Write out a step's laws. If it only works out a formula step, write that step's formula."""
    match step.formula.tree:
        case Name(name) if name in model.asked and model.asked[name].step.kind is Kind.FORMULA:
            return model.asked[name].formula.expanded
    return step.formula.expanded


def _entries(variant: Variant, asked: StepDefinition, locale: str) -> list[str]:
    show, right = value_shower(variant, locale), variant.references[asked.step.id]
    if isinstance(right, Mapping):
        return [
            f"{asked.items[item].html(locale, show)} → {asked.options[option].html(locale, show)}"
            for item, option in right.items()
            if option in asked.options
        ]
    return [(asked.options or asked.items)[name].html(locale, show) for name in right]


def value_shower(variant: Variant, locale: str) -> Show:
    """Return what writes a given or a reference in a text."""
    model = variant.model

    def show(name: str) -> str:
        if name in model.givens:
            return model.givens[name].domain.show(variant.numbers[name], locale)
        if isinstance(model.asked[name].step.key, IdListMarker):
            return "; ".join(map(to_plain, _entries(variant, model.asked[name], locale)))
        return shown_reference(variant, model.asked[name], locale)

    return show


def shown_reference(variant: Variant, asked: StepDefinition, locale: str) -> str:
    """Write a step's reference with enough figures to be marked correct if typed back."""
    step = asked.step
    if step.key:
        return step.key.right_text(variant.values[step.id], locale)
    if step.kind is Kind.YES_NO:
        return (Message("yes") if variant.values[step.id] else Message("no")).text(locale)
    if step.kind is Kind.CHOICE:
        option = variant.right_option(step)
        show = value_shower(variant, locale)
        return (
            asked.options[option.id].plain(locale, show) if option else str(variant.values[step.id])
        )
    number = step.unit.from_si(variant.values[step.id])
    return show_quantity(number, step.unit, locale, _digits_to_pass(variant, step))


def _digits_to_pass(variant: Variant, step: Step) -> int:
    reference = float(variant.values[step.id])
    tolerance = EXACT if step.kind is Kind.INTEGER else step.tolerance
    for digits in _DIGITS:
        number = _rounded(step.unit.from_si(reference), digits)
        if step.accept:
            with quietly():
                if step.accept.follow({**variant.values, step.id: step.unit.to_si(number)}) == 1:
                    return digits
        elif is_close(number, step.unit, reference, step.unit, tolerance):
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
    if step.kind is not Kind.NUMBER:
        return bool(is_same(value, reference))
    digits = _digits_to_pass(variant, step)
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
    step = model.asked[name].step
    if step.kind is Kind.YES_NO:
        return Boolean(value == 1)
    digits = max(digits, _digits_to_pass(variant, step))
    return Literal(_rounded(step.unit.from_si(value), digits), step.unit)


def _worded(variant: Variant, node: Node, locale: str) -> Node:
    """Replace an option's id, or a text that has translations, by what the reader was shown."""
    if isinstance(node, Words):
        for asked in variant.model.asked.values():
            if node.text in asked.options:
                return Words(asked.options[node.text].plain(locale, value_shower(variant, locale)))
        for given in variant.model.givens.values():
            if node.text in given.domain.wordings:
                return Words(given.domain.show(node.text, locale))
    return node
