"""Reads a typed answer as a number with a unit. The text never reaches pint or `eval`."""

import math
import re
from dataclasses import dataclass, replace

from grader.language import Message, language_of
from grader.quantities import shown_work
from grader.quantities.calculation_parser import Amount, scan_amount
from grader.quantities.cleaning import clean
from grader.quantities.dimension import PURE
from grader.quantities.exponents import refuse_miswritten_power
from grader.quantities.formatting import show_quantity
from grader.quantities.language_habits import habits
from grader.quantities.left_side import LeftSide, RightSide, read_left_side
from grader.quantities.mixed_units import read_subdivided
from grader.quantities.numerals import scaled
from grader.quantities.refusals import (
    Refusal,
    RefusalText,
    UnreadableAnswer,
    a_bound,
    needs_sign,
    not_a_number,
    several_values,
    too_large,
    two_readings,
)
from grader.quantities.remarks import Remarked, last_remark, unclear_remark
from grader.quantities.surrounding_words import FUNCTION_NAMES, split_parts, without_words
from grader.quantities.symbol_names import UNNAMED, Naming
from grader.quantities.unit_choice import fit_unit
from grader.quantities.unit_parser import candidates, parse_unit
from grader.quantities.units import NO_UNIT, Unit

_WRONG_DIMENSION = RefusalText(
    "wrong-dimension",
    Refusal.WRONG_DIMENSION,
    Message("This unit does not measure the quantity asked for."),
)
_CALCULATION_NOT_ALLOWED = RefusalText(
    "calculation-not-allowed", Refusal.ARITHMETIC, Message("Type the result, not the calculation.")
)
_ANSWER_TOO_LONG = RefusalText(
    "answer-too-long", Refusal.TOO_LONG, Message("An answer can have at most {limit} characters.")
)
_MISSING_UNIT = RefusalText("missing-unit", Refusal.MISSING_UNIT, Message("Add the unit."))
_FUNCTION_NOT_ALLOWED = RefusalText(
    "function-not-allowed",
    Refusal.NOT_A_NUMBER,
    Message("Functions such as “{name}” are not calculated here. Type the result."),
)


LONGEST_ANSWER = 200

_SPACED_DOT = re.compile(r"(?<=\d) ?\. ?(?=10 ?[-^])")
_MULTIPLIERS = {"mille": 3, "millier": 3, "thousand": 3, "million": 6, "milliard": 9, "billion": 9}
_MULTIPLIER = re.compile(rf" *({'|'.join(_MULTIPLIERS)})s?\b", re.IGNORECASE)
#: What may stand between a number and its unit, as in 5*m, 2-inch and 1/4 of a turn.
_BEFORE_UNIT = re.compile(
    r"-(?=[^\W\d]{2})| *(?:(?:[*·.] *|de |en |d'|of (?:an? )?)(?=[^\W\d]|[°%]))?"
)
_STARTS_AS_UNIT = re.compile(r"""[^\W\d]|[°%‰'"(\[/]|1 ?/""")
_RATIO = re.compile(r" *: *(\d[\d.,]*)")
_BOUND = re.compile(r"[<>≤≥≠⩽⩾≦≧]|[!/]=")
_FUNCTION = re.compile(rf"(?<![^\W\d])(?!sqrt|racine)({FUNCTION_NAMES}) ?[-^(\dπ]", re.IGNORECASE)
_SEVERAL = re.compile(r"[±∓;+](?:(?<!\+)| ?/? ?-)")
_HEXADECIMAL = re.compile(r"-?0[xX]\d")


@dataclass(frozen=True, slots=True)
class Reading:
    """What an answer says."""

    #: The number as typed, and the unit that it was typed in.
    number: float
    unit: Unit
    #: The unit of the step.
    expected: Unit
    #: How many significant digits were written, or None for the result of a calculation.
    digits: int | None = None
    #: Whether the sign is left out or said in words, as in |F| = 25 kN and 25 kN (C).
    is_size: bool = False

    @property
    def fits(self) -> bool:
        """Whether the unit has the step's dimension."""
        return self.unit is self.expected or self.unit.dimension == self.expected.dimension

    @property
    def si(self) -> float:
        return float(self.unit.to_si(self.number))

    @property
    def value(self) -> float:
        """The answer in the step's unit."""
        if self.unit.same_as(self.expected):
            return self.number
        return float(f"{self.expected.from_si(self.si):.15g}")

    def show(self, locale: str) -> str:
        """Write the reading back, so that the student can see how the text was understood."""
        return show_quantity(self.number, self.unit, locale, digits=max(self.digits or 0, 6))


#: An amount and its unit, which is None where none was typed.
_Value = tuple[Amount, Unit | None]


def read_answer(
    text: str, unit: object = "", locale: str = "en", kind: str = "number", arithmetic: bool = True
) -> Reading:
    """Read `text` as the answer to a step in `unit`; `.value` is the number in that unit.

    With `kind="integer"`, a noun after the number is ignored. With `arithmetic=False`, a
    calculation is refused. Raises `UnreadableAnswer`, also for a unit of another dimension.
    """
    if kind not in ("number", "integer"):
        raise ValueError(f"kind must be 'number' or 'integer', not {kind!r}")
    expected = parse_unit(str(unit or ""))
    try:
        reading = read(text, expected, locale, counts=kind == "integer", arithmetic=arithmetic)
    except UnreadableAnswer as refusal:
        refusal.locale = locale
        raise
    if not reading.fits:
        raise _WRONG_DIMENSION.error(locale)
    return reading


def read(
    text: str,
    expected: Unit,
    locale: str,
    *,
    counts: bool = False,
    arithmetic: bool = True,
    unit_is_shown: bool = False,
    naming: Naming = UNNAMED,
) -> Reading:
    """Read an answer, whatever the dimension of its unit."""
    refuse_if_too_long(text)
    language = language_of(locale)
    text = clean(text)
    refuse_bound(text)
    text, gives_sense = _without_remarks(text, expected, counts, language)
    *parts, last = split_parts(text)
    amount, unit = _read_value(last, expected, counts, language)
    has_unit = unit is not None
    if amount.digits is None and not arithmetic:
        raise _CALCULATION_NOT_ALLOWED.error()
    if unit is None:
        is_plain_zero = amount.value == 0 and not expected.is_temperature
        if expected.terms and not (unit_is_shown or is_plain_zero):
            raise _MISSING_UNIT.error()
        unit = expected
    number = amount.value + 0.0
    if not math.isfinite(expected.from_si(unit.to_si(number))) or (
        number and not number * unit.factor
    ):
        raise too_large()
    reading = Reading(number, unit, expected, amount.digits, gives_sense and number > 0)
    if not parts:
        return reading
    left = _read_working(parts, reading, counts, language, naming)
    if left.unit and not has_unit:
        _refuse_unit_on_the_left(left.unit, expected)
    if left.is_size and number < 0:
        raise needs_sign()
    return replace(reading, is_size=True) if left.is_size else reading


def refuse_bound(text: str) -> None:
    if _BOUND.search(text):
        raise a_bound()


def refuse_if_too_long(text: str) -> None:
    if len(text) > LONGEST_ANSWER:
        raise _ANSWER_TOO_LONG.error(limit=LONGEST_ANSWER)


def _without_remarks(text: str, expected: Unit, counts: bool, language: str) -> tuple[str, bool]:
    """Drop the closing remarks, and say whether one gave a sense, such as "compression"."""
    gives_sense = False
    while (found := last_remark(text)) and not _is_unit(text, found, expected, counts, language):
        text, gives_sense = found.value, gives_sense or found.gives_sense
    return text, gives_sense


def _is_unit(text: str, found: Remarked, expected: Unit, counts: bool, language: str) -> bool:
    """Whether a remark is rather the end of the unit, as min is in 5 min and in 1 h 30 min."""

    def unit_of(answer: str) -> Unit | None:
        try:
            return _read_value(split_parts(answer)[-1], expected, counts, language)[1]
        except UnreadableAnswer:
            return None

    def fits(answer: str) -> bool:
        return (unit := unit_of(answer)) is not None and unit.dimension == expected.dimension

    is_answer = (
        found.remark.strip("(.)") in ("Ans", "ANS") and "ans" not in habits(language).unit_words
    )
    if is_answer or not candidates(found.remark):
        return False
    if fits(text):
        return True
    if not fits(found.value) and fits(f"{found.value}/{found.remark}"):  # 1500 tr min
        if unit_of(found.value):
            raise unclear_remark(found.remark)
        return True
    return False


def _read_value(text: str, expected: Unit, counts: bool, language: str) -> _Value:
    text = without_words(text)
    if function := _FUNCTION.search(text):
        raise _FUNCTION_NOT_ALLOWED.error(name=function[1])
    if "10" in text:
        text = _SPACED_DOT.sub(".", text)
    if _SEVERAL.search(text):
        raise several_values()
    if "0" in text[:2] and _HEXADECIMAL.match(text):
        raise not_a_number()
    if subdivided := read_subdivided(text, expected.dimension, language):
        return Amount(subdivided[0], digits=12), subdivided[1]
    refuse_miswritten_power(text)
    amount, rest = scan_amount(text, language)
    if not rest:
        return amount, None
    if ":" in rest and (ratio := _RATIO.fullmatch(rest)):
        first = text.removesuffix(rest)
        raise two_readings(text, f"{first}/{ratio[1]}", f"{ratio[1]}/{first}")
    if multiplier := _MULTIPLIER.match(rest):
        amount, rest = _multiplied(amount, multiplier[1], language), rest[multiplier.end() :]
        if not rest and expected.terms:  # 57 million, beside a box that shows Mrev
            raise _MISSING_UNIT.error()
    return _with_unit(text, amount, rest, expected, counts, language)


def _multiplied(amount: Amount, word: str, language: str) -> Amount:
    if amount.is_sum:
        raise several_values()
    if word.lower() == "billion" and not habits(language).short_billion:
        raise two_readings(word, "×10^9", "×10^12")
    exponent = next(n for name, n in _MULTIPLIERS.items() if re.fullmatch(name, word, re.I))
    return Amount(scaled(amount.value, exponent), amount.digits)


def _with_unit(
    text: str, amount: Amount, rest: str, expected: Unit, counts: bool, language: str
) -> _Value:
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


def _read_working(
    parts: list[str], result: Reading, counts: bool, language: str, naming: Naming
) -> LeftSide:
    """Check each part before an equals sign: a calculation, or else a name or a formula."""
    texts = filter(None, map(str.strip, parts))
    sides = [text for text in texts if not _is_calculation(text, result, counts, language)]
    if not sides:
        return LeftSide()
    kind = RightSide.PURE_NUMBER if result.expected.dimension == PURE else RightSide.QUANTITY
    left = read_left_side(sides, naming, kind)
    for side in sides:
        shown_work.refuse_other_answer(side, result.unit.dimension)
        shown_work.check_label(side)
    return left


def _refuse_unit_on_the_left(spelling: str, expected: Unit) -> None:
    """Refuse F [kN] = 0.45 beside a box that shows N."""
    units = [each.unit for each in candidates(spelling)[:1]]
    if any(unit.dimension == expected.dimension and not unit.same_as(expected) for unit in units):
        raise _MISSING_UNIT.error()


def _is_calculation(text: str, result: Reading, counts: bool, language: str) -> bool:
    """Whether a part has a value. One that is not the result's is refused."""
    try:
        value, _ = _without_remarks(text, result.expected, counts, language)
        amount, unit = _read_value(value, result.expected, counts, language)
    except UnreadableAnswer as refusal:
        if values := shown_work.values_with_units(text, language):
            # 20 °C + 40 °C is worked out without the scale's offset
            readings = [*map(result.unit.from_si, values), values[0] / result.unit.factor]
            shown_work.require_agreement(readings, result.number, result.digits)
        elif refusal.reason != Refusal.NOT_A_NUMBER and not re.search(r"[^\W\d]", text):
            raise
        return bool(values)
    if unit is None:  # a bare calculation may be in the result's unit, the step's, or SI
        units = [result.unit, result.expected, NO_UNIT]
    elif unit.dimension == result.unit.dimension:
        units = [unit]
    else:  # 2*m*g is a formula, although it spells a unit
        return False
    readings = [result.unit.from_si(each.to_si(amount.value)) for each in units]
    is_whole = counts and not result.number % 1
    if not (is_whole and abs(readings[0] - result.number) < 1):  # 4.2 springs make 5
        shown_work.require_agreement(readings, result.number, result.digits)
    return True
