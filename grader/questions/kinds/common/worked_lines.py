"""Writes the lines of a worked solution: a step's formula, then the same with its values put in."""

from collections.abc import Iterable, Mapping
from typing import Any

from grader.formulas.latex import Binding, Writer, as_text
from grader.formulas.tree import Name, Node, Words, rewrite
from grader.marking.steps import Step
from grader.quantities.units import Unit
from grader.questions.kinds.base import StepContext
from grader.questions.kinds.common.calculation import Arithmetic, Equality, calculate
from grader.questions.model.definition import QuestionDefinition
from grader.questions.model.markdown import mathml
from grader.questions.model.texts import translated


def worked_number(
    at: StepContext[Any], formula: Node, value: float, unit: Unit, figures: int | None
) -> tuple[list[str], list[str]]:
    """Return the lines that come first, as MathML, and the LaTeX of what equals the result.

    `value` is in SI. It is exact, or else it will be shown to `figures` figures.
    """
    preparation, sides = calculate(at.variant, formula, value, unit, figures)
    return preparation_lines(at, preparation), as_latex(at, [formula, *sides])


def preparation_lines(at: StepContext[Any], preparation: Iterable[Equality]) -> list[str]:
    return as_lines(" = ".join(as_latex(at, sides)) for sides in preparation)


def as_latex(
    at: StepContext[Any], sides: Iterable[Node | Arithmetic], own: Mapping[str, str] | None = None
) -> list[str]:
    """`own` has the LaTeX of any names that only this step knows."""
    writer = _writer(at.variant.model, at.locale, own or {})

    def write(side: Node | Arithmetic) -> str:
        if isinstance(side, Arithmetic):
            numbers = writer.write(side.numbers).within(Binding.PRODUCT)
            return rf"{numbers}\;{as_text(side.unit.symbol(at.locale))}"
        return writer.write(rewrite(side, lambda node: _worded(at, node))).latex

    return [write(side) for side in sides]


def as_lines(latex: Iterable[str]) -> list[str]:
    return [mathml(rf"\displaystyle {line}") for line in latex]


def equation_lines(at: StepContext[Any], sides: Iterable[str]) -> list[str]:
    """Write `symbol = first = second`, from LaTeX. A side that repeats another is left out."""
    first, *others = {_as_seen(side): side for side in sides}.values()
    symbol = translated(at.definition.symbol, at.locale)
    return as_lines([f"{symbol} = {first}", *(f"{{}} = {side}" for side in others)])


def _as_seen(latex: str) -> str:
    """A minus sign looks the same before a value and inside its text."""
    return latex.replace("-\\text{", "\\text{\N{MINUS SIGN}")


def _writer(model: QuestionDefinition, locale: str, own: Mapping[str, str]) -> Writer:
    headings = {name: given.heading.symbol for name, given in model.givens.items()}
    headings |= {name: symbol.heading.symbol for name, symbol in model.symbols.items()}
    headings |= {name: each.symbol for name, each in model.computed.items()}
    headings |= {name: each.symbol for name, each in model.lets.items()}
    headings |= {
        f"{table.name}.{column.name}": column.heading.symbol
        for table in model.tables
        for column in table.columns
    }
    symbols = {name: translated(symbol, locale) for name, symbol in headings.items()}
    return Writer({**symbols, **own}, model.scope, locale)


def written_out(model: QuestionDefinition, step: Step) -> Node:
    """Write out a step's laws. If it only evaluates a step in symbols, write that formula."""
    match step.formula.tree:
        case Name(name) if name in model.computed and model.computed[name].step.symbolic:
            return model.computed[name].formula.expanded
    return step.formula.keeping(model.valued_lets)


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
