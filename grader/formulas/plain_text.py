"""Writes a formula as plain text that a student could type."""

from collections.abc import Mapping
from decimal import Decimal
from functools import partial

from grader.formulas.calculus.closed_forms import with_closed_forms
from grader.formulas.calculus.nodes import BINDERS
from grader.formulas.evaluation import constant_value
from grader.formulas.latex import Binding
from grader.formulas.rows import term_by_term
from grader.formulas.tree import PI, Apply, FormulaError, Literal, Name, Node, rewrite, walk
from grader.phrases import Phrase
from grader.quantities.dimension import ANGLE, PURE
from grader.quantities.unit_parser import parse_unit

_FUNCTIONS = {
    **{name: name for name in ("sin", "cos", "tan", "sqrt", "exp", "abs", "log10")},
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln",
}  # fmt: skip
_SIGNS = ("+", "-", "*", "/", "^", "negative")


def typeable(node: Node, *, with_units: bool = False) -> Node:
    """Rewrite an author's tree with what students can type, or raise `FormulaError`."""
    node = with_closed_forms(rewrite(node, term_by_term))
    for each in walk(node):
        if isinstance(each, Apply) and each.operation in BINDERS:
            function = "integral" if each.operation == "integral" else "solve"
            problem = Phrase(
                "No closed form was found for this `{function}`, so no student can type it.",
                function=function,
            )
            raise FormulaError(
                problem, Phrase("Write its result as the formula, or ask for a number.")
            )
    return rewrite(node, partial(_typeable, with_units=with_units))


def _typeable(node: Node, with_units: bool) -> Node:
    match node:
        case Literal(number, unit) if unit.dimension == ANGLE:
            return Literal(parse_unit("deg").from_si(unit.to_si(number)), parse_unit("deg"))
        case Literal(number, unit) if unit.dimension == PURE:
            return Literal(unit.to_si(number))
        case Literal() if not with_units:
            problem = Phrase("A student cannot type a quantity with its unit in a formula.")
            raise FormulaError(problem, Phrase("Make it a given, and use its name."))
        case Apply("rad", (operand, *_)):
            return operand
        case Apply("turns", (operand, power)):
            turn: Node = Apply("*", (Literal(2), PI))
            turn = turn if constant_value(power) == 1 else Apply("^", (turn, power))
            return Apply("/", (operand, turn))
        case Apply("hypot", (first, *others)):
            total = Apply("^", (first, Literal(2)))
            for other in others:
                total = Apply("+", (total, Apply("^", (other, Literal(2)))))
            return Apply("sqrt", (total,))
        case Apply(operation) if operation not in (*_SIGNS, *_FUNCTIONS):
            name = operation if isinstance(operation, str) else operation.name
            remedy = Phrase(
                "Use arithmetic, laws with a closed form, and {names}.", names=", ".join(_FUNCTIONS)
            )
            raise FormulaError(
                Phrase("A student cannot type `{name}` in a formula.", name=name), remedy
            )
    return node


def write_plain(node: Node, spellings: Mapping[str, str]) -> str:
    """Write a typeable tree. A name without a spelling stands for itself."""
    return _written(node, spellings, Binding.SUM)


def _written(node: Node, spellings: Mapping[str, str], within: Binding) -> str:
    if isinstance(node, Name):
        return spellings.get(node.name, node.name)
    text, binding = _piece(node, spellings)
    return text if binding >= within else f"({text})"


def _piece(node: Node, spellings: Mapping[str, str]) -> tuple[str, Binding]:
    def part(operand: Node, within: Binding) -> str:
        return _written(operand, spellings, within)

    match node:
        case Literal():
            if node == PI:
                return spellings.get("pi", "pi"), Binding.ATOM
            return _number(node), Binding.SUM if node.number < 0 else Binding.ATOM
        case Apply("+" | "-" as sign, (left, right)):
            return f"{part(left, Binding.SUM)} {sign} {part(right, Binding.PRODUCT)}", Binding.SUM
        case Apply("negative", (operand,)):
            return f"-{part(operand, Binding.PRODUCT)}", Binding.SUM
        case Apply("*", (left, right)):
            return (
                f"{part(left, Binding.FRACTION)}*{part(right, Binding.FRACTION)}",
                Binding.FRACTION,
            )
        case Apply("/", (left, right)):
            return f"{part(left, Binding.FRACTION)}/{part(right, Binding.POWER)}", Binding.PRODUCT
        case Apply("^", (base, exponent)):
            raised = part(exponent, Binding.ATOM)
            raised = f"({raised})" if raised in ("1", "10") else raised  # x^1/2 is refused
            return f"{part(base, Binding.ATOM)}^{raised}", Binding.POWER
        case Apply(str(function), (argument,)):
            return f"{_FUNCTIONS[function]}({part(argument, Binding.SUM)})", Binding.ATOM
    raise FormulaError(
        Phrase("A student cannot type this formula."), Phrase("Use numbers and symbols only.")
    )


def _number(literal: Literal) -> str:
    if not literal.unit.terms and literal.number % 1 == 0 and 0 < literal.number < 1e9:
        return f"{literal.number:.0f}"
    digits, unit = f"{Decimal(f'{literal.number:.12g}'):f}", literal.unit.symbol()
    return digits + unit if unit in ("", "°") else f"({digits} [{unit}])"
