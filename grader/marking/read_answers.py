"""Reads the text typed for a step. Nothing here knows the reference."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from grader.marking.rules import Rules
from grader.marking.steps import ParsedAnswer, Step
from grader.quantities.refusals import UnreadableAnswer

_SHORT = 40


class Unread(NamedTuple):
    """A text that gave no answer. Without a refusal, nothing was typed."""

    refusal: UnreadableAnswer | None = None


def read_step(step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer | Unread:
    """An answer is read for its echo, its mark and each page after, so short ones are kept."""
    return (_read_once if len(text) <= _SHORT else _read)(step, text, locale, rules)


def _read(step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer | Unread:
    if all(char.isspace() or unicodedata.category(char) == "Cf" for char in text):
        return Unread()
    try:
        return step.marker.read(step, text, locale, rules)
    except UnreadableAnswer as refusal:
        return Unread(refusal)


_read_once = lru_cache(maxsize=512)(_read)
