"""The reader, on the model-labelled spellings of `spellings.txt` and `notations.txt`."""

import re
from pathlib import Path

import pytest

from grader.quantities.reading import read_answer
from grader.quantities.refusals import UnreadableAnswer


def load_cases(name):
    for line in Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            unit, locales, reading, *spellings = line.split(" ¦ ")
            for spelling in spellings:
                typed = re.sub(r"<([0-9A-F]{4})>", lambda code: chr(int(code[1], 16)), spelling)
                yield typed, unit, locales.split(), reading


def outcome(typed, unit, locale):
    unit, kind = ("", "integer") if unit == "count" else (unit, "number")
    try:
        return read_answer(typed, unit, locale, kind).value
    except UnreadableAnswer as refusal:
        return refusal.reason


def is_right(found, reading):
    if reading == "unread":
        return isinstance(found, str) and found != "wrong-dimension"
    if reading[0].isalpha():
        return found == reading
    return found == pytest.approx(float(reading), rel=1e-12, abs=0)


@pytest.mark.parametrize(("typed", "unit", "locales", "reading"), list(load_cases("spellings.txt")))
def test_spelling(typed, unit, locales, reading):
    for locale in locales:
        found = outcome(typed, unit, locale)
        assert is_right(found, reading), f"{locale}: {found}"


def test_notations():
    found = {
        (typed, locale): (outcome(typed, unit, locale), reading)
        for typed, unit, locales, reading in load_cases("notations.txt")
        for locale in locales
    }
    assert {key: pair for key, pair in found.items() if not is_right(*pair)} == {}
