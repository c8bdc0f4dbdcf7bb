"""A step after a section accepts the results that it shows, the student's own, and mixtures."""

import pytest

from grader.questions.check.run import check_question
from grader.questions.display.statement import present
from grader.questions.loading.load import load_source
from grader.questions.model.source import Source

HEAD = "format: 1\nid: parts\ntitle: Parts\ngiven: {F: 1234.56 N, r: 2 m, n: 5}\n"
SHOWN = """
steps:
  - {id: a, ask: a, formula: F * r, unit: N*m}
  - {id: b, ask: b, formula: n * 2}
  - {id: c, ask: c, formula: n + 2}
  - {id: early, ask: early, formula: a * b, unit: N*m}
  - {section: Two, text: 'Take {{ a }} and {{ c }}.'}
  - {id: ab, ask: ab, formula: a * b, unit: N*m}
  - {id: ac, ask: ac, formula: a * c, unit: N*m}
  - {id: gap, ask: gap, formula: a - "2468 N*m", unit: N*m}
  - {id: big, kind: yes-no, ask: big, formula: a > "2000 N*m"}
  - {section: Three}
  - {id: half, ask: half, formula: a / 2, unit: N*m}
  - {id: last, ask: last, formula: half * b, unit: N*m}
"""


def question(steps):
    return load_source(Source(HEAD + steps, {}), "parts.yaml")


@pytest.fixture(scope="module")
def variant():
    return question(SHOWN).variant()


@pytest.mark.parametrize(
    ("answers", "verdict", "sources"),
    [
        ({"a": "1000 N.m", "b": "10", "ab": "24690 N.m"}, "correct", ()),
        ({"a": "1000 N.m", "b": "10", "ab": "10000 N.m"}, "carried", ("a",)),
        ({"a": "1000 N.m", "b": "3", "ab": "7407 N.m"}, "carried", ("b",)),
        ({"a": "1000 N.m", "b": "3", "ab": "3000 N.m"}, "carried", ("a", "b")),
        ({"a": "1000 N.m", "b": "3", "ab": "5000 N.m"}, "wrong", ()),
        ({"a": "0 N.m", "b": "3", "ab": "7407 N.m"}, "carried", ("b",)),
        ({"a": "1000 N.m", "b": "3", "early": "7407 N.m"}, "wrong", ()),
        ({"a": "1000 N.m", "c": "3", "ac": "7407 N.m"}, "carried", ("c",)),
        ({"a": "1000 N.m", "c": "3", "ac": "7000 N.m"}, "carried", ("a",)),
        ({"gap": "1 N.m"}, "correct", ()),
        ({"gap": "1.12 N.m"}, "correct", ()),
        ({"gap": "1.06 N.m"}, "wrong", ()),
        ({"big": "yes"}, "correct", ()),
        ({"big": "no"}, "wrong", ()),
        ({"a": "1000 N.m", "big": "yes"}, "correct", ()),
        ({"a": "1000 N.m", "big": "no"}, "carried", ("a",)),
        ({"a": "1000 N.m", "b": "3", "last": "3703 N.m"}, "carried", ("b",)),
        ({"a": "1000 N.m", "b": "3", "last": "1500 N.m"}, "carried", ("a", "b")),
        ({"a": "1000 N.m", "b": "10", "ab": "24690 N.m", "half": "500 N.m"}, "carried", ("a",)),
    ],
)
def test_the_last_answer(variant, answers, verdict, sources):
    result = variant.mark(answers).steps[list(answers)[-1]]
    assert (result.verdict, result.sources) == (verdict, sources)


def test_the_text_shows_the_rounded_results(variant):
    assert present(variant, "en").sections[0].text_html == "<p>Take 2469\xa0N·m and 7.</p>\n"
    assert variant.mark(variant.right_answers()).score == 1


def test_a_shown_value_is_right_beside_a_free_choice():
    variant = question("""
steps:
  - {id: d, ask: d, formula: r, unit: m, accept: d >= r}
  - {section: Two, text: 'Take {{ d }}.'}
  - {id: T, ask: T, formula: F * d, unit: N*m}
  - {id: U, ask: U, formula: 2 * T, unit: N*m}
""").variant()
    for torque in (2469, 3704):
        assert variant.mark({"d": "3 m", "T": f"{torque} N.m", "U": f"{2 * torque} N.m"}).score == 1


def test_a_shown_formula_takes_the_students_own_numbers():
    variant = question("""
steps:
  - {id: b, ask: b, formula: n * 2}
  - {id: law, kind: formula, ask: law, formula: F * r * b, unit: N*m}
  - {section: Two, text: 'Take {{ law }}.'}
  - {id: T, ask: T, formula: law, unit: N*m}
""").variant()
    result = variant.mark({"b": "3", "law": "F r / b", "T": "7407 N.m"}).steps["T"]
    assert (result.verdict, result.sources) == ("carried", ("b",))


@pytest.mark.parametrize("name", ["R", "R.x"])
def test_a_shown_vector(name):
    variant = question(f"""
steps:
  - {{id: R, kind: vector, ask: R, unit: N, components: {{x: F, y: 2 * F}}}}
  - {{section: Two, text: 'Take {{{{ {name} }}}}.'}}
  - {{id: gap, ask: gap, formula: R.x - "1234 N", unit: N}}
""").variant()
    assert "1235" in present(variant, "en").sections[0].text_html
    assert variant.mark({"R": "(5; 7) N", "gap": "1 N"}).steps["gap"].verdict == "correct"


@pytest.mark.parametrize(
    ("step", "section", "warns"),
    [("", "", True), (", points: 0", "", False), ("", ", intended: result-shown", False)],
)
def test_the_check_says_that_a_shown_result_can_be_copied(step, section, warns):
    report = check_question(
        question(f"""
steps:
  - {{id: a, ask: a, formula: F * r, unit: N*m{step}}}
  - {{section: Two, text: 'Take {{{{ a }}}}.'{section}}}
  - {{id: b, ask: b, formula: 2 * a, unit: N*m}}
""")
    )
    assert ("result-shown" in [each.code for each in report.findings]) is warns
