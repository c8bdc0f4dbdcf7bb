"""Reads a typed answer as a number with a unit. The text never reaches pint or `eval`."""

import math
import re
from dataclasses import dataclass, replace

from grader.language import Message, language_of
from grader.quantities import shown_work
from grader.quantities.cleaning import clean
from grader.quantities.dimension import PURE, TORQUE
from grader.quantities.formatting import show_quantity
from grader.quantities.language_habits import habits
from grader.quantities.left_side import LeftSide, RightSide, read_left_side
from grader.quantities.notations.bounds import find_bound
from grader.quantities.notations.value import missing_unit, read_value
from grader.quantities.refusals import (
    Refusal,
    RefusalText,
    UnreadableAnswer,
    a_bound,
    needs_sign,
    too_large,
)
from grader.quantities.remarks import Remarked, last_remark, names_a_sense, unclear_remark
from grader.quantities.surrounding_words import split_parts
from grader.quantities.symbol_names import UNNAMED, Naming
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


LONGEST_ANSWER = 200

_POINTER = re.compile(r" ?(?:<-+|←) ?(?i:ans(?:wer)?|r[ée]ponse)$")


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
    #: Whether it is given as a limit, as in d ≥ 21.6 mm.
    is_bound: bool = False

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
    text = _POINTER.sub("", clean(text))
    bound = find_bound(text)
    text, gives_sense = _without_remarks(
        bound.equation if bound else text, expected, counts, language
    )
    *parts, last = split_parts(text)
    amount, unit = read_value(last, expected, counts, language)
    has_unit = unit is not None
    if amount.digits is None and not arithmetic:
        raise _CALCULATION_NOT_ALLOWED.error()
    if unit is None:
        is_plain_zero = amount.value == 0 and not expected.is_temperature
        if expected.terms and not (unit_is_shown or is_plain_zero):
            raise missing_unit()
        unit = expected
    number = amount.value + 0.0
    if not math.isfinite(expected.from_si(unit.to_si(number))) or (
        number and not number * unit.factor
    ):
        raise too_large()
    is_bound = bound is not None and len(parts) < 2  # unlike n > 4.2, so 5
    if is_bound and counts and ((bound and bound.is_strict) or number % 1):
        raise a_bound()  # n > 4 may stand for 5
    reading = Reading(number, unit, expected, amount.digits, gives_sense and number > 0, is_bound)
    if not parts:
        return reading
    left = _read_working(parts, reading, counts, language, naming)
    if left.unit and not has_unit:
        _refuse_unit_on_the_left(left.unit, expected)
    if left.is_size and number < 0:
        raise needs_sign()
    is_size = left.is_size or (number > 0 and any(map(names_a_sense, parts)))
    return replace(reading, is_size=True) if is_size else reading


def refuse_if_too_long(text: str, limit: int = LONGEST_ANSWER) -> None:
    if len(text) > limit:
        raise _ANSWER_TOO_LONG.error(limit=limit)


def _without_remarks(text: str, expected: Unit, counts: bool, language: str) -> tuple[str, bool]:
    """Drop the closing remarks, and say whether one gave a sense, such as "compression"."""
    gives_sense = False
    while (found := last_remark(text, bool(expected.terms))) and not _is_unit(
        text, found, expected, counts, language
    ):
        text, gives_sense = found.value, gives_sense or found.gives_sense
    return text, gives_sense


def _is_unit(text: str, found: Remarked, expected: Unit, counts: bool, language: str) -> bool:
    """Whether a remark is rather the end of the unit, as min is in 5 min and in 1 h 30 min."""

    def unit_of(answer: str) -> Unit | None:
        try:
            return read_value(split_parts(answer)[-1], expected, counts, language)[1]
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


def _read_working(
    parts: list[str], result: Reading, counts: bool, language: str, naming: Naming
) -> LeftSide:
    """Check each part before an equals sign: a calculation, or else a name or a formula."""
    texts = filter(None, map(str.strip, parts))
    sides = [text for text in texts if not _is_calculation(text, result, counts, language)]
    if not sides:
        return LeftSide()
    kinds = {PURE: RightSide.PURE_NUMBER, TORQUE: RightSide.MOMENT}
    kind = kinds.get(result.expected.dimension, RightSide.QUANTITY)
    left = read_left_side(sides, naming, kind)
    for side in sides:
        shown_work.refuse_other_answer(side, result.unit.dimension)
        shown_work.check_label(side)
    return left


def _refuse_unit_on_the_left(spelling: str, expected: Unit) -> None:
    """Refuse F [kN] = 0.45 beside a box that shows N."""
    units = [each.unit for each in candidates(spelling)[:1]]
    if any(unit.dimension == expected.dimension and not unit.same_as(expected) for unit in units):
        raise missing_unit()


def _is_calculation(text: str, result: Reading, counts: bool, language: str) -> bool:
    """Whether a part has a value. One that is not the result's is refused."""
    try:
        value, _ = _without_remarks(text, result.expected, counts, language)
        amount, unit = read_value(value, result.expected, counts, language)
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
