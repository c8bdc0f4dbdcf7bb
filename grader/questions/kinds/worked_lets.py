"""The lines that open a step's solution: the lets that it uses, and its calculus as it is set."""

from typing import Any

from grader.formulas.calculus.nodes import is_calculus
from grader.formulas.tree import Apply, Name, Node, names_in, walk
from grader.language import Message
from grader.quantities.formatting import show_quantity
from grader.questions.kinds.base import StepContext
from grader.questions.kinds.common.calculation import LET_FIGURES, calculate, let_leaf
from grader.questions.kinds.common.worked_lines import as_latex, as_lines, preparation_lines
from grader.questions.model.definition import QuestionDefinition, StepDefinition
from grader.questions.model.texts import translated
from grader.questions.model.variant import Variant


def opening_lines(at: StepContext[Any]) -> list[str]:
    """Return MathML."""
    model, lines = at.variant.model, []
    for name in _lets_used(model, at.definition):
        lines += _let_lines(at, name)
    for each in at.definition.outputs or [at.definition]:
        if _shows_calculus(source := each.formula.source):
            [latex] = as_latex(at, [source])
            lines += as_lines([f"{translated(each.symbol, at.locale)} = {latex}"])
    return lines


def let_in_words(variant: Variant, name: str, locale: str) -> str:
    let, value = variant.model.lets[name], variant.values[name]
    if let.value_type.kind == "truth":
        return (Message("yes") if value else Message("no")).text(locale)
    if isinstance(value, str):
        return value
    return show_quantity(let.unit.from_si(value), let.unit, locale, LET_FIGURES)


def _shows_calculus(source: Node) -> bool:
    """The name of a step's equations means nothing to a student, so their solution is left out."""
    calculus = [node for node in walk(source) if isinstance(node, Apply) and is_calculus(node)]
    solved = (node.operands[node.operation == "root"] for node in calculus if _solves(node))
    return bool(calculus) and not any(isinstance(each, Name) for each in solved)


def _solves(node: Apply) -> bool:
    return node.operation in ("solve", "root")


def _lets_used(model: QuestionDefinition, asked: StepDefinition) -> list[str]:
    used = {n for each in (asked, *asked.outputs) for n in names_in(each.formula.source)}
    for name, let in reversed(list(model.lets.items())):
        if name in used:
            used.update(names_in(let.formula.source))
    return [name for name in model.lets if name in used]


def _let_lines(at: StepContext[Any], name: str) -> list[str]:
    model, let = at.variant.model, at.variant.model.lets[name]
    tree = let.formula.keeping(model.valued_lets)
    sides = [Name(name), *[let.formula.source] * _shows_calculus(let.formula.source), tree]
    if not let.has_value:
        return as_lines([" = ".join(dict.fromkeys(as_latex(at, sides)))])
    value, result = at.variant.values[name], let_leaf(at.variant, name, LET_FIGURES)
    figures = LET_FIGURES if let.value_type.kind == "number" else None
    preparation, values = calculate(at.variant, tree, value, let.unit, figures)
    if let.value_type.kind == "truth":
        symbol, condition, answer = as_latex(at, [Name(name), tree, result])
        line = rf"{symbol} = \left({condition}\right) = {answer}"
    else:
        line = " = ".join(dict.fromkeys(as_latex(at, [*sides, *values, result])))
    return [*preparation_lines(at, preparation), *as_lines([line])]
