"""Reads one value in whichever notation it is written, once the words around it are gone."""

import re

from grader.language import Message
from grader.quantities.calculation_parser import Amount, scan_amount
from grader.quantities.dimension import ANGLE, PURE
from grader.quantities.doubtful_calculations import refuse_pair
from grader.quantities.exponents import refuse_miswritten_power
from grader.quantities.language_habits import habits
from grader.quantities.mixed_units import read_subdivided
from grader.quantities.notations.customary import in_plain_spelling
from grader.quantities.notations.functions import not_calculated, with_unit_last
from grader.quantities.notations.ratios import read_ratio
from grader.quantities.numerals import scaled
from grader.quantities.refusals import (
    Refusal,
    RefusalText,
    UnreadableAnswer,
    not_a_number,
    several_values,
    two_readings,
)
from grader.quantities.surrounding_words import FUNCTION_NAMES, without_words
from grader.quantities.unit_choice import fit_unit
from grader.quantities.units import Unit

_MISSING_UNIT = RefusalText("missing-unit", Refusal.MISSING_UNIT, Message("Add the unit."))

_SPACED_DOT = re.compile(r"(?<=\d) ?\. ?(?=10 ?[-^])")
_MULTIPLIERS = {"mille": 3, "millier": 3, "thousand": 3, "million": 6, "milliard": 9, "billion": 9}
_MULTIPLIER = re.compile(rf" *({'|'.join(_MULTIPLIERS)})s?\b", re.IGNORECASE)
_THOUSANDS = re.compile(r"([kKM]) (?=[^\W\d])")
#: What may stand between a number and its unit, as in 5*m, 2-inch and 1/4 of a turn.
_BEFORE_UNIT = re.compile(
    r"-(?=[^\W\d]{2})| *(?:(?:[*·.] *|de |en |d'|of (?:an? )?)(?=[^\W\d]|[°%]))?"
)
_STARTS_AS_UNIT = re.compile(r"""[^\W\d]|[°%‰'"(\[/√]|1 ?/""")
_FUNCTION = re.compile(
    rf"(?<![^\W\d])(?!sqrt|racine)({FUNCTION_NAMES}) ?(?:[-^(\dπ]|$)", re.IGNORECASE
)
_SEVERAL = re.compile(r"[±∓;+](?:(?<!\+)| ?/? ?-)")
_HEXADECIMAL = re.compile(r"-?0[xX]\d")


#: An amount and its unit, which is None where none was typed.
TypedValue = tuple[Amount, Unit | None]


def missing_unit() -> UnreadableAnswer:
    return _MISSING_UNIT.error()


def read_value(text: str, expected: Unit, counts: bool, language: str) -> TypedValue:
    text = with_unit_last(in_plain_spelling(without_words(text), expected, counts, language))
    if "10" in text:
        text = _SPACED_DOT.sub(".", text)
    if _SEVERAL.search(text):
        raise several_values()
    if "0" in text[:2] and _HEXADECIMAL.match(text):
        raise not_a_number()
    if subdivided := read_subdivided(text, expected.dimension, language):
        return Amount(subdivided[0], digits=12), subdivided[1]
    if ratio := read_ratio(text, language, is_pure=expected.dimension == PURE):
        return ratio, None
    refuse_miswritten_power(text)
    return _read_calculation(text, expected, counts, language)


def _read_calculation(text: str, expected: Unit, counts: bool, language: str) -> TypedValue:
    amount, rest = scan_amount(text, language)
    if amount.digits is None:
        refuse_pair(text.removesuffix(rest), has_dimension=expected.dimension != PURE)
    if function := _FUNCTION.search(rest):
        raise not_calculated(function[1])
    if amount.is_angle:
        return _as_angle(text, amount, rest, expected, language)
    if not rest:
        return amount, None
    if rest.lstrip().startswith(":"):
        raise several_values()
    if amount.digits and (prefix := _THOUSANDS.match(rest)):  # 36k psi, 29M psi
        unit = rest[prefix.end() :]
        if _fits(unit, expected, language):
            scale = 6 if prefix[1] == "M" else 3
            amount, rest = Amount(scaled(amount.value, scale), amount.digits), f" {unit}"
    if multiplier := _MULTIPLIER.match(rest):
        amount, rest = _multiplied(amount, multiplier[1], language), rest[multiplier.end() :]
        if not rest and expected.terms:  # 57 million, beside a box that shows Mrev
            raise missing_unit()
    return _with_unit(text, amount, rest, expected, counts, language)


def _fits(spelling: str, expected: Unit, language: str) -> bool:
    try:
        return fit_unit(spelling, expected, False, language).dimension == expected.dimension
    except UnreadableAnswer:
        return False


def _as_angle(text: str, radians: Amount, rest: str, expected: Unit, language: str) -> TypedValue:
    """Give the result of an inverse function in the unit that follows it, or else the step's."""
    unit = _with_unit(text, radians, rest, expected, False, language)[1] or expected
    if unit.dimension != ANGLE:
        raise not_calculated(text.removesuffix(rest))
    return Amount(unit.from_si(radians.value)), unit


def _multiplied(amount: Amount, word: str, language: str) -> Amount:
    if amount.is_sum:
        raise several_values()
    if word.lower() == "billion" and not habits(language).short_billion:
        raise two_readings(word, "×10^9", "×10^12")
    exponent = next(n for name, n in _MULTIPLIERS.items() if re.fullmatch(name, word, re.I))
    return Amount(scaled(amount.value, exponent), amount.digits)


def _with_unit(
    text: str, amount: Amount, rest: str, expected: Unit, counts: bool, language: str
) -> TypedValue:
    """Read the `rest` of `text`, after its amount, as a unit."""
    before_unit = _BEFORE_UNIT.match(rest)
    spelling = rest[before_unit.end() :] if before_unit else rest
    if not spelling:
        return amount, None
    if not _STARTS_AS_UNIT.match(spelling):
        is_a_number = re.match(r"[-~,. ]*\d", rest.replace(",,", "?"))
        raise several_values() if is_a_number else not_a_number()
    unit = fit_unit(spelling, expected, counts, language)
    if amount.is_sum and unit.terms and unit.dimension == PURE:
        before = text.removesuffix(rest)
        raise two_readings(text, f"({before}){rest}", f"{before}/100")
    return amount, unit
