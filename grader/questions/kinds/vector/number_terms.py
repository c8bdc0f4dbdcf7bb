"""Reads the values of a vector in numbers, and settles which unit each has."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from grader.formulas.vector_algebra import UnitVector
from grader.language import language_of
from grader.marking.rules import Rules
from grader.quantities.calculation_parser import scan_amount
from grader.quantities.dimension import ANGLE
from grader.quantities.reading import Reading, read
from grader.quantities.refusals import Refusal, UnreadableAnswer, a_bound, not_a_number, too_large
from grader.quantities.remarks import last_remark
from grader.quantities.surrounding_words import split_parts
from grader.quantities.unit_parser import parse_unit
from grader.quantities.units import Unit
from grader.questions.kinds.vector import refusals
from grader.questions.kinds.vector.splitting import Notation, SplitVector, TermText

_UNIT_AFTER_ANGLE = re.compile(r"(.*(?:°|deg\b|rad\b)) +(.+)")
_ZERO_WITH_UNIT = re.compile(r"[-+( ]*[0.,]+[) ]*[^\W\d]")
#: A sum or a function, which would take in a factor or a unit that came after it.
_NOT_ONE_NUMBER = re.compile(r"[^eE^(*/ ] ?[-+]|[a-z]{2}")
#: It leaves out 1,250 and 1.250, which could be thousands.
_PLAIN_VALUE = re.compile(
    r"(?P<number>-?[0-9]{1,15}(?:[.,](?![0-9]{3} )[0-9]{1,15})?) (?P<unit>[A-Za-z][A-Za-z./·]{0,6})"
)
_DIRECTION = re.compile("radial|axial|tangen|vertical|horizontal", re.IGNORECASE)
#: Squares of larger values overflow.
_LARGEST = 1e100


@dataclass(frozen=True)
class NumberTermReader:
    unit: Unit
    locale: str
    rules: Rules

    def number(
        self, text: str, unit: Unit, shared: Callable[[], Unit | None] = lambda: None
    ) -> Reading:
        """Read one value. Without a unit of its own it has the `shared` one, if there is one."""
        if plain := _plain_value(text, unit, self.locale):
            return plain
        read_as = partial(read, text, unit, self.locale, arithmetic=self.rules.arithmetic)
        try:
            reading = read_as()
        except UnreadableAnswer as refusal:
            if refusal.message.template == not_a_number().message.template:
                raise refusals.COMPONENT_NOT_A_NUMBER.error(typed=text) from None
            if refusal.reason is not Refusal.MISSING_UNIT:
                raise
            if (last := shared()) is None:
                raise refusals.COMPONENT_NEEDS_UNIT.error(typed=text) from None
            reading = replace(read_as(unit_is_shown=True), unit=last)
        if not (unit.terms or self.has_unit(text)) and (last := shared()):
            reading = replace(reading, unit=last)
        if reading.is_bound:
            raise a_bound()
        if reading.is_size or _says_more(text):
            raise refusals.WORDS_IN_COMPONENT.error(typed=text)
        if abs(reading.si) > _LARGEST:
            raise too_large()
        return reading

    def polar(self, magnitude: str, angle: str) -> list[Reading]:
        if not self.has_unit(magnitude) and (unit_last := _UNIT_AFTER_ANGLE.fullmatch(angle)):
            magnitude, angle = f"{magnitude} {unit_last[2]}", unit_last[1]
        direction = self.number(angle, parse_unit("deg"))
        if not direction.fits:
            raise refusals.TERM_OF_OTHER_DIMENSION.error(typed=angle)
        return [self.number(magnitude, self.unit), direction]

    def terms(self, split: SplitVector) -> dict[UnitVector, Reading]:
        texts = [self.text_of(term) for term in split.terms]
        shared = partial(self.unit_at_the_end, split, texts)
        is_mixed = len({term.direction.frame for term in split.terms}) > 1
        found: dict[UnitVector, Reading] = {}
        for term, text in zip(split.terms, texts, strict=True):
            reading = self.number(text, self.unit, shared)
            if term.is_negative:
                reading = replace(reading, number=0.0 - reading.number)
            if (
                not reading.fits
                and reading.unit.dimension == ANGLE
                and split.notation is not Notation.SUM
            ):
                raise refusals.ANGLE_AS_COMPONENT.error(typed=text)
            earlier = found.get(term.direction)
            if (is_mixed and not reading.fits) or (earlier and not (earlier.fits and reading.fits)):
                raise refusals.TERM_OF_OTHER_DIMENSION.error(typed=text)
            if earlier:
                reading = Reading(earlier.value + reading.value, self.unit, self.unit)
            found[term.direction] = reading
        return found

    def unit_at_the_end(self, split: SplitVector, texts: Sequence[str]) -> Unit | None:
        """Find the one unit that ends 120 i - 45 j N, and is that of all its terms."""
        if not texts or any(map(self.has_unit, texts[:-1])) or not self.has_unit(texts[-1]):
            return None
        is_last = split.notation is Notation.LIST or not self.has_unit(
            self.text_of(split.terms[-1]._replace(after=()))
        )
        return self.number(texts[-1], self.unit).unit if is_last else None

    def has_unit(self, text: str) -> bool:
        """Whether a text would do as the answer to a step that needs a unit."""
        if not text.strip("-+0123456789., "):
            return False
        if _plain_value(text, self.unit, self.locale):
            return True
        try:
            reading = read(text, self.unit if self.unit.terms else parse_unit("m"), self.locale)
        except UnreadableAnswer:
            return False
        return bool(reading.number or _ZERO_WITH_UNIT.match(text))

    def text_of(self, term: TermText) -> str:
        """Write a term's value and unit as one text, with its factors before the unit."""
        *inner, last = term.before or ("1",)
        text = "".join(f"({each})*" for each in inner) + last
        for after in term.after:
            if self.has_unit(text):
                raise refusals.TWO_UNITS.error(typed=text)
            text = f"({text}) {after}" if _NOT_ONE_NUMBER.search(text) else f"{text} {after}"
        return text


def _plain_value(text: str, expected: Unit, locale: str) -> Reading | None:
    """Read a plain number and a unit, as most components are, without looking for more."""
    found = _PLAIN_VALUE.fullmatch(text)
    if not (found and (unit := _plain_unit(found["unit"], expected, locale))):
        return None
    amount, _ = scan_amount(found["number"], language_of(locale))
    return Reading(amount.value + 0.0, unit, expected, amount.digits)


@lru_cache(maxsize=256)
def _plain_unit(spelling: str, expected: Unit, locale: str) -> Unit | None:
    try:
        reading = read(text := f"2 {spelling}", expected, locale)
    except UnreadableAnswer:
        return None
    is_plain = reading == Reading(2, reading.unit, expected, 1) and not _says_more(text)
    return reading.unit if is_plain and reading.fits and expected.terms else None


def _says_more(text: str) -> bool:
    """Find the words that a number may have around it, but that could name another axis."""
    remark = last_remark(text, True)
    has_sense = bool(remark and remark.gives_sense and not remark.remark.endswith((")", "]")))
    return has_sense or len(split_parts(text)) > 1 or bool(_DIRECTION.search(text))
