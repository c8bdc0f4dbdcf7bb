"""Reads the reactions of an answer, which is stored as `Ax = 0 N; Ay = 320 N`."""

import re
from collections.abc import Iterable, Sequence

from grader.language import Message
from grader.marking.rules import Rules
from grader.quantities.reading import Reading, read
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer
from grader.quantities.units import Unit
from grader.questions.kinds.free_body.names import is_name, key_of, tidy
from grader.questions.kinds.free_body.reading import MOST_ARROWS

_NO_NAME = RefusalText(
    "reaction-without-name",
    Refusal.NOT_A_NUMBER,
    Message("Give each value with the name that it has in your diagram, as in Ay = 320 N."),
)
_TWICE = RefusalText(
    "reaction-twice", Refusal.AMBIGUOUS, Message("{name} has two values. Keep one of them.")
)


def pairs_of(text: str) -> list[tuple[str, str]]:
    """Cut any text into names and values. step.js does the same."""
    pieces = (piece.partition("=") for piece in re.split(r"[;\n]", text) if piece.strip())
    return [(a.strip(), b.strip()) if sign else ("", a.strip()) for a, sign, b in pieces]


def text_of_pairs(pairs: Iterable[tuple[str, str]]) -> str:
    return "; ".join(f"{name} = {value}" for name, value in pairs if value)


def read_reactions(
    text: str, units: Sequence[Unit], locale: str, rules: Rules
) -> dict[str, Reading]:
    """Return the values by the keys of their names. Each may be a force or a couple."""
    pairs = [(tidy(name[:60]), value) for name, value in pairs_of(text) if value]
    if not 0 < len(pairs) <= MOST_ARROWS or not all(is_name(name) for name, _ in pairs):
        raise _NO_NAME.error()
    found: dict[str, Reading] = {}
    for name, value in pairs:
        if key_of(name) in found:
            raise _TWICE.error(name=name)
        found[key_of(name)] = _value(value, units, locale, rules)
    return found


def _value(text: str, units: Sequence[Unit], locale: str, rules: Rules) -> Reading:
    readings, refusals = [], []
    for unit in units:
        try:
            readings.append(read(text, unit, locale, arithmetic=rules.arithmetic))
        except UnreadableAnswer as refusal:
            refusals.append(refusal)
            continue
        if readings[-1].fits:
            return readings[-1]
    if not readings:
        raise refusals[0]
    return readings[0]
