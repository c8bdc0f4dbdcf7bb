"""Supports, loads and dimensions in an author's figure."""

import re
from xml.etree.ElementTree import fromstring

import pytest

from grader.questions.display.solution import value_shower
from grader.questions.drawing.symbols import SYMBOLS
from grader.questions.drawing.viewport import Viewport
from grader.questions.model.findings import QuestionError
from tests.support.question_from_text import question_from

QUESTION = """\
format: 1
id: symbols
title: Symbols
figure:
  labels: {odd: "1 < 2 & more"}
  svg: |
    <svg viewBox="0 0 400 200">
    ELEMENTS
    </svg>
given:
  a: {from: 1, to: 3, by: 1, unit: m}
steps:
  - {id: b, ask: Twice that, formula: 2 * a, unit: m}
"""


def drawn(elements, a="2 m"):
    variant = question_from(QUESTION.replace("ELEMENTS", elements)).variant(1, given={"a": a})
    return variant.model.figure.svg(variant.values, "en", value_shower(variant, "en"))


def texts_in(svg):
    found = fromstring(svg).findall(".//{*}text")
    return [" ".join("".join(each.itertext()).replace("\u200b", "").split()) for each in found]


def test_every_symbol_draws_plain_svg():
    empty = len(drawn(""))
    for name, symbol in SYMBOLS.items():
        svg = drawn(
            f"<{name} at='50 60' {'to=@50 60@' * ('to' in symbol.attributes)}/>".replace("@", '"')
        )
        assert len(svg) > empty
        assert not fromstring(svg).findall(f".//{{*}}{name}")


def test_a_symbol_follows_the_numbers_and_its_label_stays_text():
    elements = (
        """<pin at='{{ 100 * a / "1 m" }}, 80'/><push at="9 9">F_{A} = {{ a }} {{ odd }}</push>"""
    )
    assert "translate(200 80)" in drawn(elements)
    assert "translate(300 80)" in drawn(elements, a="3 m")
    assert texts_in(drawn(elements)) == ["FA = 2 m 1 < 2 & more"]


def test_a_symbol_can_be_repeated_and_can_be_far_away():
    svg = drawn(
        '<roller data-repeat="3" at="{{ 50 * i }} 0"/>'
        '<spread at="{{ -1e308 }} 0" to="{{ 1e308 }} 0"/>'
    )
    assert re.findall(r"translate\((\d+) 0\)", svg) == ["0", "50", "100"]


@pytest.mark.parametrize(
    ("element", "words"),
    [
        ("<pin/>", "<pin> needs the attribute at"),
        ('<dimension at="1 2"/>', "needs the attribute to"),
        ('<pin at="1"/>', "The attribute at of <pin> cannot be read"),
        ('<pin at="1 2" along="up"/>', "The attribute along of <pin> cannot be read"),
        ('<pin at="1 2" onclick="3"/>', "It takes these: at, along"),
        ('<pin at="{{ a }} 2"/>', "this place in the figure"),
    ],
)
def test_a_faulty_symbol_is_refused_at_its_line(element, words):
    with pytest.raises(QuestionError, match=words) as refused:
        drawn(element)
    assert "line 8" in str(refused.value)


@pytest.mark.parametrize(
    "points", [[(0, 0), (3, 0)], [(1, -2), (1, 5)], [(7, 7)], [(0, 0), (1e-4, 2e-4)]]
)
def test_a_model_of_any_size_fits_the_picture(points):
    view = Viewport.fitting(points, margin=50)
    for x, y in (view.point(*each) for each in points):
        assert 49.9 < x < view.width - 49.9
        assert 49.9 < y < view.height - 49.9
