"""Each usual way to type a vector is read as it is meant, and a doubtful one is asked again."""

from functools import cache
from itertools import product
from pathlib import Path

import numpy as np
import pytest

from benchmarks.fairness.sheets import question
from grader import Rules, UnreadableAnswer
from grader.formulas.author_parser import parse
from grader.formulas.evaluation import compile_tree
from grader.language import LANGUAGES
from grader.marking.read_answers import read_step
from grader.marking.rules import DEFAULT_RULES
from grader.marking.steps import ParsedAnswer
from grader.quantities.reading import read as read_number
from grader.quantities.refusals import Refusal
from grader.web.common.feedback import echo
from tests.support.question_from_text import question_from

FRAME = "frames: [{name: 1, about: z, by: theta}]"
QUESTIONS = {
    "numbers": f"""
given: {{F: 100 N, theta: 30 deg}}
{FRAME}
steps: [{{id: R, ask: R, kind: vector, unit: N, components: {{x: F}}}}]
""",
    "symbols": f"""
symbols:
  {{F: N, L: m, a: m, alpha: deg, r: {{unit: m, varies: true}}, theta: {{unit: rad, varies: true}}}}
{FRAME}
steps: [{{id: V, ask: V, kind: vector, unit: m/s, components: {{x1: r_dot}}}}]
""",
    "clash": """
symbols: {k: N/m, x: m, e: m}
steps: [{id: R, ask: R, kind: vector, unit: N, components: {x: -k * x}}]
""",
}
LINES = Path(__file__).with_name("vector_spellings.txt").read_text("utf-8").splitlines()
CASES = [line.split(" | ") for line in LINES if line and not line.startswith("#")]


@cache
def step_of(name):
    head = "format: 1\nid: spelling\ntitle: Spelling"
    return question_from(head + QUESTIONS[name]).model.steps[0]


@pytest.mark.parametrize(("name", "locale", "text", "meaning"), CASES)
def test_a_spelling(name, locale, text, meaning):
    step = step_of(name)
    assert echo(step, text, locale, Rules(), locale).html
    if meaning in list(Refusal):
        with pytest.raises(UnreadableAnswer) as refusal:
            step.marker.read(step, text, locale, Rules())
        assert refusal.value.reason == meaning, refusal.value
        return
    found = step.marker.read(step, text, locale, Rules()).content.terms
    terms = [] if meaning == "0" else [each.rsplit(" ", 1) for each in meaning.split(", ")]
    wanted = {direction: parse(value) for value, direction in terms}
    assert set(map(str, found)) == wanted.keys()
    samples = getattr(step.marker.components.marker, "samples", {})
    for direction, tree in found.items():
        values = (
            compile_tree(t, within_range=False)(samples) for t in (tree, wanted[str(direction)])
        )
        np.testing.assert_allclose(*values, rtol=1e-9)


def test_one_vector_has_one_fingerprint_so_sending_it_again_costs_no_try():
    for name, texts in {
        "numbers": ["(120; -45) N", "-45 j + 120 i N", "(0.12 kN; -45 N; 0)"],
        "symbols": ["(F; -F L/a)", "-F*L/a y + F x0"],
    }.items():
        step = step_of(name)
        assert len({step.marker.read(step, t, "en", Rules()).fingerprint for t in texts}) == 1


@pytest.mark.parametrize("name", QUESTIONS)
@pytest.mark.parametrize("locale", LANGUAGES)
def test_the_unit_vectors_that_the_page_lists_can_be_typed(name, locale):
    step = step_of(name)
    for direction, typed in step.marker.components.unit_vectors(locale).typed.items():
        text = f"2 {typed}" + " N" * (name == "numbers")
        assert list(step.marker.read(step, text, locale, Rules()).content.terms) == [direction]


def test_a_calculation_is_refused_where_the_assignment_forbids_it():
    step = step_of("numbers")
    for text in ("(60*2; 1) N", "500 (0.6 x + 0.8 y) N"):
        with pytest.raises(UnreadableAnswer, match="not the calculation"):
            step.marker.read(step, text, "en", Rules(arithmetic=False))
    assert step.marker.read(step, "(120 N) i - (4 N) j", "en", Rules(arithmetic=False))


@pytest.mark.parametrize("locale", ["en", "fr"])
def test_a_plain_column_is_read_as_one_with_other_brackets_is(locale):
    """The usual spelling has a shorter way through the reader."""
    step = question("bracket").model.steps[0]
    numbers = [
        "0",
        "-0",
        "12",
        "007",
        "-4.5",
        "4,5",
        "1,250",
        "1.250",
        "0.125",
        "12.3456",
        "1" * 20,
    ]
    for number, unit in product(numbers, ["N", "kN", "daN", "m", "N.m", "rad/s"]):
        plain, other = (
            read_step(step, f"{start}{number}; 3{end} {unit}", locale, DEFAULT_RULES)
            for start, end in ("()", "[]")
        )
        assert type(plain) is type(other)
        if isinstance(plain, ParsedAnswer):
            assert plain.content == other.content
            assert (
                read_number(f"{number} {unit}", step.unit, locale)
                in plain.content.readings.values()
            )
