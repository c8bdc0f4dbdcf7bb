"""Any text is read or refused, and nothing else happens."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.quantities.reading import LONGEST_ANSWER, read
from grader.quantities.refusals import UnreadableAnswer
from grader.quantities.unit_parser import parse_unit

SEEDED = settings(derandomize=True, deadline=None, database=None, max_examples=300)
UNITS = ["", "mm", "N*m", "rpm", "deg", "degC", "delta_degC", "h", "%", "mm/rev", "nm^4"]
PIECES = [
    *"0123456789.,' +-*/^()[]{}=≈~:;%°\"²³⁰⁻½√π×·_$\\eEx",
    *["10", "000", "999", "1e308", "1e-320", "  ", "pi", "sqrt", " million", " MİLLE", " soit "],
    *["m", "mm", "N", "s", "min", "h", "tr", "rad", "°C", "K", "nm", "GPa", "in", "ft", "dents"],
    *[" per ", " sur ", "\\frac{", "}{", "\\text{", "\\SI{", "^9", "^-9", "F = ", "environ "],
]
#: The texts that cost most, and those that would hang a careless reader.
WORST = [
    "9^" * 99 + "9",
    "(" * 200,
    "1" + "+(" * 99,
    "√" * 199 + "2",
    "1" + " " * 198 + "x",
    "1" + " 111" * 49,
    "1" + ",1" * 99,
    "1e" + "9" * 198,
    "1 " + "m" * 198,
    "1 " + "m." * 99,
    "a" + " a" * 99,
    "1=" * 99 + "1",
    "1m=" * 66 + "1m",
    "½" * 200,
    "\ufdfa" * 200,
    "1 " + "\ufdfa" * 198,
    "\\frac{" * 20 + "1" + "}{1}" * 19,
    "1 " + ".".join(["nm^9"] * 8),
    "1 " + ".".join(["GPa^-9"] * 8),
    "1 " + ".".join(["mw"] * 8),
    "=".join(f"{n}mw.mw.mw.mw^{n}" for n in range(1, 10)),
    "+".join(["1lb.lb.lb.lb.lb.lb.lb"] * 8) + "=1",
]


def read_or_refuse(text, unit, locale, counts):
    try:
        reading = read(text, parse_unit(unit), locale, counts=counts)
    except UnreadableAnswer as refusal:
        return refusal.message.text(locale)
    assert math.isfinite(reading.si)
    assert math.isfinite(reading.value)
    return reading.show(locale)


texts = st.one_of(
    st.text(max_size=LONGEST_ANSWER),
    st.text(max_size=20).map("12 {}".format),
    st.lists(st.sampled_from(PIECES), max_size=8).map("".join).map("1{}".format),
    st.lists(st.sampled_from(PIECES), max_size=60).map("".join),
)


@SEEDED
@given(texts, st.sampled_from(UNITS), st.sampled_from(["en", "fr"]), st.booleans())
def test_any_text_is_read_or_refused(text, unit, locale, counts):
    assert read_or_refuse(text, unit, locale, counts)


@pytest.mark.parametrize("text", WORST, ids=lambda text: ascii(text[:12]))
def test_the_worst_texts_are_read_or_refused(text):
    assert len(text) <= LONGEST_ANSWER
    for unit in ("", "N*m"):
        assert read_or_refuse(text, unit, "fr", counts=not unit)
