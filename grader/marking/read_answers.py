"""Reads the text typed for a step. Nothing here knows the reference."""

import math
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from grader.language import Message
from grader.marking.marker import ParsedAnswer
from grader.marking.steps import Kind, Option, Rules, Step, Units
from grader.quantities.reading import Reading, read, refuse_if_too_long
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer
from grader.quantities.unit_words import fold

_OTHER_UNIT = RefusalText("other-unit", Refusal.OTHER_UNIT, Message("Give this answer in {unit}."))
_NOT_YES_OR_NO = RefusalText("not-yes-or-no", Refusal.NOT_AN_OPTION, Message("Answer yes or no."))
_NOT_AN_OPTION = RefusalText(
    "not-an-option", Refusal.NOT_AN_OPTION, Message("Choose one of the options.")
)


Answer = Reading | Option | ParsedAnswer

_SHORT = 40


class Unread(NamedTuple):
    """A text that gave no answer. Without a refusal, nothing was typed."""

    refusal: UnreadableAnswer | None = None


def read_step(step: Step, text: str, locale: str, rules: Rules) -> Answer | Unread:
    """An answer is read for its echo, its mark and each page after, so short ones are kept."""
    return (_read_once if len(text) <= _SHORT else _read)(step, text, locale, rules)


def _read(step: Step, text: str, locale: str, rules: Rules) -> Answer | Unread:
    if all(char.isspace() or unicodedata.category(char) == "Cf" for char in text):
        return Unread()
    try:
        if step.key:
            return step.key.read(text, locale)
        if step.is_numeric:
            return _read_number(step, text, locale, rules)
        return _pick(step, text, locale)
    except UnreadableAnswer as refusal:
        return Unread(refusal)


_read_once = lru_cache(maxsize=512)(_read)


def fingerprint(answer: Answer) -> str:
    """Return a text that is the same for all spellings of one answer."""
    if isinstance(answer, ParsedAnswer):
        return answer.fingerprint
    if isinstance(answer, Option):
        return answer.id
    return f"{answer.si:.12g}" if answer.fits else f"{answer.number:.12g} {answer.unit}"


def _read_number(step: Step, text: str, locale: str, rules: Rules) -> Reading:
    reading = read(
        text,
        step.unit,
        locale,
        counts=step.kind is Kind.INTEGER,
        arithmetic=rules.arithmetic,
        unit_is_shown=step.units is Units.SHOWN,
        naming=step.naming,
    )
    if step.units is Units.EXACT and reading.fits and not reading.unit.same_as(step.unit):
        raise _OTHER_UNIT.error(unit=step.unit.symbol(locale))
    return reading


def _pick(step: Step, text: str, locale: str) -> Option:
    refuse_if_too_long(text)
    for option in step.options:
        if option.id == text.strip():
            return option
    typed = _plain(text)
    found = [o for o in step.options if typed in map(_plain, (o.id, *o.spellings))]
    if not found and step.kind is Kind.CHOICE:
        found = _options_of_value(step, text, locale)
    if len(found) == 1:
        return found[0]
    if step.kind is Kind.YES_NO:
        raise _NOT_YES_OR_NO.error()
    raise _NOT_AN_OPTION.error()


def _options_of_value(step: Step, text: str, locale: str) -> list[Option]:
    """Find an option that is a quantity, such as a standard module, in any spelling of it."""
    try:
        reading = read(text, step.unit, locale, arithmetic=False, naming=step.naming)
    except UnreadableAnswer:
        return []
    quantities = (o for o in step.options if reading.fits and not isinstance(o.value, str))
    return [option for option in quantities if math.isclose(float(option.value), reading.si)]


def _plain(text: str) -> str:
    return fold(" ".join(text.split()).rstrip(" .!"))
