"""Checks what a student writes before the last equals sign: a name, a formula or a calculation."""

import math
import re

from grader.language import Message
from grader.quantities.calculation_parser import scan_amount
from grader.quantities.dimension import Dimension
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer, several_values
from grader.quantities.rounding import SLACK, last_place, rounds_to
from grader.quantities.unit_parser import WORD, candidates

_SIDES_DIFFER = RefusalText(
    "sides-differ",
    Refusal.AMBIGUOUS,
    Message("The two sides of “=” are not equal. Correct one side, or keep only one."),
)


_UNIT_POWER = rf"(?:{WORD.pattern})(?:\^\(?-?\d\)?|-?[1-4])?"
_INNER_UNIT = re.compile(rf" ?({_UNIT_POWER}(?:[./·*]{_UNIT_POWER})*)")
_FREE_NUMBER = re.compile(r"(?<![\w^(])\d|^\(+\d")
_OPERATOR = re.compile(r"[-+*/·^√]")
_OPERANDS_APART = re.compile(r"[\w°%)] +[\w°%(]")
_LIST = re.compile(r"[;<>≤≥≠!±]|/$|(?<!\d),|,(?!\d)|\b(?:or|ou|and|et|not|non)\b", re.IGNORECASE)
_SUBSCRIPT_LIST = re.compile(r"(?<=[^\W\d]),(?=\w)")
_COEFFICIENT = re.compile(r"(?<![\w.,])\d+(?:[.,]\d+)? (?=[^\W\d])")
_DECIMAL_SUBSCRIPT = re.compile(r"(?<=[^\W\d]0)[.,]\d")  # Rp0.2
_FUNCTION = re.compile(
    r"(?<![^\W\d])(?:(?:a|arc)?(?:sin|cos|tan)|ln|log|exp)(?: ?\([^()]*\)| ?\d[\d.,]*°?)"
)
_BRACKET = re.compile(r"\([^()]*\)")
_VALUE_THEN_NAME = re.compile(r"-?\d[\d., ]*+([^\W\d][\w.·^]*) ?[-+/] ?[^\W\d]\w*")
_MULTIPLE = re.compile(r"[\d.,]+ ?[^\W\d]")
_POUND = re.compile(r"(?<![^\W\d])lbs?\b")
_PI_ROUGHLY = 1e-3
#: Letters that could spell a unit, but in a formula are a diameter, a torque, a force...
_SYMBOLS_OF_QUANTITIES = frozenset("cCdDFjrTU")


def check_label(text: str) -> None:
    """Let a name or a formula in letters pass, but not a second answer, as in F = 3 N, G = 5 N."""
    if text[:1].isalpha() or text.startswith("\\"):
        text = _SUBSCRIPT_LIST.sub("", text)  # the comma of σ_max,adm
    text = _FUNCTION.sub("*f", _DECIMAL_SUBSCRIPT.sub("", text))
    operands = _BRACKET.sub("()", _COEFFICIENT.sub("", text))
    is_formula = _OPERATOR.search(text) and not _OPERANDS_APART.search(operands)
    if _LIST.search(text) or (_FREE_NUMBER.search(text) and not is_formula):
        raise several_values()


def refuse_other_answer(text: str, dimension: Dimension) -> None:
    """Refuse the middle of F1 = 400 N / F2 = 450 N, which looks like a formula."""
    match = _VALUE_THEN_NAME.fullmatch(text)
    if match and any(each.unit.dimension == dimension for each in candidates(match[1])[:1]):
        raise several_values()


def values_with_units(text: str, language: str) -> list[float]:
    """List what a calculation with units may come to in SI, its pounds being masses or forces."""
    if _MULTIPLE.fullmatch(text):
        return []
    spellings = dict.fromkeys([text, _POUND.sub("lbf", text)])
    values = (value_with_units(spelling, language) for spelling in spellings)
    return [value for value in values if value is not None]


def value_with_units(text: str, language: str) -> float | None:
    """Work out a calculation whose numbers carry units, in SI. None if it is no such thing."""
    try:
        amount, rest = scan_amount(text, language, _scan_unit)
    except UnreadableAnswer:
        return None
    return None if rest.strip() else amount.value


def _scan_unit(text: str, position: int) -> tuple[float, int]:
    match = _INNER_UNIT.match(text, position)
    found = candidates(match[1]) if match and match[1] not in _SYMBOLS_OF_QUANTITIES else []
    return (found[0].unit.factor, match.end()) if match and found else (1.0, position)


def require_agreement(readings: list[float], result: float, digits: int | None) -> None:
    """Refuse unless one reading of a part gives the result, once rounded or cut as that is."""
    if not any(_agrees(value, result, digits) for value in readings):
        raise _SIDES_DIFFER.error()


def _agrees(value: float, result: float, digits: int | None) -> bool:
    if math.isclose(value, result, rel_tol=_PI_ROUGHLY):
        return True
    if digits is None or not (1e-290 < abs(result) < 1e290):
        return False
    cut = (abs(value) - abs(result)) / 10.0 ** last_place(result, digits)
    if value * result > 0 and 0 <= cut < 1 - SLACK:
        return True
    figures = range(min(2, digits), min(digits, 15) + 1)  # the zeros of 1800 may be padding
    return any(rounds_to(value, result, count) for count in figures)
