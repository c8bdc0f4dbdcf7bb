"""Worked solutions."""

import re

import pytest

from grader import load_question
from grader.questions.display.solution import work_step
from grader.questions.model.markdown import to_plain
from tests.questions.writing import WINCH, load, step


def worked(variant, name, locale="en"):
    return work_step(variant, variant.model.asked[name], locale)


def words(line):
    return re.sub(r"\s", "", to_plain(line))


def test_the_formula_then_the_values_then_the_result():
    variant = load_question(WINCH).variant(given={"mass": "500 kg", "D": "200 mm"})
    solution = worked(variant, "C", "fr")
    assert [words(line) for line in solution.preparation] == ["R=100mm=0,1m"]
    lines = [words(line) for line in solution.lines]
    assert lines == ["C=mass×gR", "=500kg×9,81m/s²×0,1m", "=490,5N·m"]


@pytest.mark.parametrize("limit", ["a * a", "a - 0.99 * a", "1000 * a - 999.9 * a"])
def test_the_values_put_in_give_the_result_shown(limit):
    question = load(f"""
        given: {{x: {{from: 100, to: 999}}}}
        steps:
          - {{id: a, ask: a, formula: sqrt(x + 0.5)}}
          - {{id: b, ask: b, formula: {limit}}}
    """)
    for seed in range(30):
        solution = worked(question.variant(seed), "b")
        redone = eval(words(solution.lines[1])[1:].replace("×", "*").replace("−", "-"))
        assert redone == pytest.approx(float(solution.answer), abs=0.51 * last_place(redone))


def last_place(number):
    return 10.0 ** (int(f"{number:e}".partition("e")[2]) - 3)


def test_a_value_gets_the_figures_that_decide_a_rounding():
    question = load("""
        steps:
          - {id: a, ask: a, formula: 4 + 1 / 30000}
          - {id: b, ask: b, kind: integer, formula: ceil(a)}
    """)
    assert words(worked(question.variant(), "b").lines[1]) == "=⌈4.00003⌉"


@pytest.mark.parametrize(
    "keys",
    [
        "formula: L * pi, unit: mm, tolerance: 0.01 µm",
        "formula: 1234567891, kind: integer",
        "formula: pi, accept: pi <= y <= 3.1416",
        "formula: a, kind: choice, options: {a: {en: Oil, fr: Huile}, b: Air}",
        "formula: L > 0, kind: yes-no",
    ],
)
@pytest.mark.parametrize("locale", ["en", "fr"])
def test_the_answer_shown_is_marked_correct(keys, locale):
    variant = load(step(keys)).variant()
    assert variant.mark({"y": worked(variant, "y", locale).answer}, locale).score == 1


def test_the_authors_prose_may_show_the_reference():
    variant = load(step("formula: 1 / 3, solution: 'So *{{ y }}*.'")).variant()
    assert worked(variant, "y").prose == "<p>So <em>0.3333</em>.</p>\n"
