"""Formulas in our language, built up from their parts with only the brackets that they need."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from grader.exchange.moodle_import.php_parser import too_complex
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.xml_reader import numeral
from grader.formulas.author_parser import LONGEST_FORMULA
from grader.formulas.evaluation import constant_value
from grader.formulas.formula import compile_formula
from grader.formulas.tree import FormulaError
from grader.language import Message

CHOICE, OR, AND, NOT, COMPARISON, SUM, PRODUCT, NEGATIVE, POWER, ATOM = range(10)
_BINDING = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "%": PRODUCT}


@dataclass(frozen=True)
class Term:
    text: str
    binding: int = ATOM
    kind: Literal["number", "truth", "text"] = "number"
    #: Whether it is known to be one of 0, 1, 2…, for which PHP's remainder is ours.
    is_natural: bool = False
    #: The value of a number or a text that is the same in every variant.
    known: float | str | None = None

    def __post_init__(self) -> None:
        if len(self.text) > LONGEST_FORMULA and self.known is None:
            raise too_complex()

    def at(self, binding: int) -> str:
        """Write the term for a place that binds this tightly."""
        return self.text if self.binding >= binding else f"({self.text})"

    @property
    def number(self) -> "Term":
        """The term as PHP takes it in arithmetic."""
        if self.kind == "truth":
            return choice(self, literal(1), literal(0))
        if self.kind == "text":
            raise CannotConvert(Message("It uses text in a calculation."))
        return self

    @property
    def truth(self) -> "Term":
        return self if self.kind == "truth" else binary("!=", self, literal(0))

    @property
    def constant(self) -> float | None:
        if isinstance(self.known, float):
            return self.known
        try:
            return constant_value(compile_formula(self.number.text, {}, None, "").tree)
        except FormulaError:
            return None


def literal(value: float | str) -> Term:
    if isinstance(value, str):
        return Term(f"'{value}'" if '"' in value else f'"{value}"', kind="text", known=value)
    binding = NEGATIVE if value < 0 else ATOM
    return Term(numeral(value), binding, is_natural=are_natural([value]), known=float(value))


def are_natural(values: Sequence[float | str]) -> bool:
    return all(not isinstance(each, str) and each >= 0 and each % 1 == 0 for each in values)


def unary(sign: str, operand: Term) -> Term:
    if sign == "!":
        return Term(f"not {operand.truth.at(NOT)}", NOT, "truth")
    if sign == "-" and isinstance(operand.known, float):
        return literal(-operand.known)
    return Term(f"-{operand.number.at(POWER)}", NEGATIVE) if sign == "-" else operand.number


def binary(sign: str, left: Term, right: Term) -> Term:
    if sign in ("&&", "||"):
        word, binding = ("and", AND) if sign == "&&" else ("or", OR)
        return Term(f"{left.truth.at(binding)} {word} {right.truth.at(binding)}", binding, "truth")
    if not (sign in ("==", "!=") and left.kind == right.kind == "text"):
        left, right = left.number, right.number
    if sign == "**":
        return Term(f"{left.at(ATOM)}^{right.at(ATOM)}", POWER)
    if sign not in _BINDING:
        return Term(f"{left.at(SUM)} {sign} {right.at(SUM)}", COMPARISON, "truth")
    is_natural = left.is_natural and right.is_natural and sign in "+*%"
    if sign == "%" and not is_natural:  # PHP cuts both to whole numbers, and keeps the left's sign
        return filled("(1 if {0} >= 0 else -1) * (floor(abs({0})) % floor(abs({1})))", left, right)
    binding = _BINDING[sign]
    return Term(f"{left.at(binding)} {sign} {right.at(binding + 1)}", binding, "number", is_natural)


def choice(test: Term, then: Term, otherwise: Term) -> Term:
    if then.kind != otherwise.kind:
        then, otherwise = then.number, otherwise.number
    text = f"{then.at(OR)} if {test.truth.at(OR)} else {otherwise.text}"
    return Term(text, CHOICE, then.kind, then.is_natural and otherwise.is_natural)


def call(function: str, *arguments: Term) -> Term:
    return Term(f"{function}({', '.join(each.number.text for each in arguments)})")


def filled(template: str, *arguments: Term) -> Term:
    """Put arguments into a template that is a product or a quotient."""
    return Term(template.format(*(each.number.at(ATOM) for each in arguments)), PRODUCT)


def selected(index: Term, items: Sequence[Term]) -> Term:
    """Choose among items by a whole number that varies; the first stands in for any other."""
    result = items[0]
    for position in range(len(items) - 1, 0, -1):
        result = choice(binary("==", index, literal(position)), items[position], result)
    return result
