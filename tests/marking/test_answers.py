"""Whatever stands around an answer, it is read rightly or asked again."""

from functools import cache
from itertools import product
from pathlib import Path

import pytest

from grader import Rules, UnreadableAnswer, load_question, read_answer
from grader.questions.check.run import check_question
from grader.web.common.feedback import echo
from tests.marking.sheets import marks, single, step, variant_of

DATA = Path(__file__).parents[1] / "data"
LINES = [
    line.split(" ¦ ")
    for line in Path(__file__).with_name("answers.txt").read_text(encoding="utf-8").splitlines()
    if line and not line.startswith("#")
]
#: The codes of what checking these files must find. An error has none.
FINDINGS = {
    "divided-by-sixty": ["converted-by-hand"],
    "limit-size": ["limit-size", "limit-size"],
    "pound-as-force": ["pound-is-mass", None, None],
    "twin-options": ["same-text"],
}


@cache
def strut():
    return load_question(DATA / "questions" / "strut.yaml").variant()


def marked(name, typed, locale):
    return strut().mark({name: typed}, locale).steps[name]


@pytest.mark.parametrize("line", LINES, ids=lambda line: f"{line[2]} {line[3]}")
def test_answers_get_their_verdict(line):
    name, locales, verdict, *answers = line
    results = {(x, locale): marked(name, x, locale) for x in answers for locale in locales.split()}
    assert {key: each.verdict for key, each in results.items() if each.verdict != verdict} == {}
    for each in results.values():
        if verdict == "unreadable":
            assert not each.uses_try
            assert each.refusal.text("fr") != each.refusal.text("en")


@pytest.mark.parametrize("line", LINES, ids=lambda line: f"{line[2]} {line[3]}")
def test_the_echo_refuses_what_marking_refuses_but_gives_no_sign_away(line):
    name, locales, _, *answers = line
    for typed, locale in product(answers, locales.split()):
        shown = echo(strut().model.asked[name].step, typed, locale, Rules(), "en")
        refusal = marked(name, typed, locale).refusal
        if shown.is_refusal:
            assert shown.html.unescape() == refusal.text("en")
        else:
            assert not refusal or "with its sign" in refusal.text("en")


@pytest.mark.parametrize("path", sorted((DATA / "faults").glob("*.yaml")), ids=lambda p: p.stem)
def test_the_examples_of_a_file_get_their_verdicts(path):
    findings = check_question(load_question(path)).findings
    assert [each.code for each in findings] == FINDINGS.get(path.stem, [])


@pytest.mark.parametrize(
    ("name", "typed", "said"),
    [
        ("N", "2N = -a Y1", "“2N” is not the name of the result"),
        ("F", "2F = 450 N", "“2F” is not the name of the result"),
        ("F", "P = 450 N", "“P” is another quantity"),
        ("d", "20 mm ≤ d ≤ 25 mm", "inequality"),
        ("F1", "|F1| = 450 N", "with its sign"),
        ("F", "450 N (A)", "“(A)” could be a comment"),
        ("F", "450 N sideways", "“sideways” after the unit"),
        ("x", "3.25E10-8 m", "If you mean 3.25*10^-8,"),
        ("x", "3.25E-10^8 m", "If you mean 3.25*10^-8,"),
        ("theta", "30 Grad", "Type deg or gon"),
        ("R", "Y1 cos(90-alpha)", "Type 90° or 90 deg"),
        ("R", "Y1 sin(alpha pi/180)", "no conversion"),
        ("F", "900 sin(30) N", "sin(30°) or sin(30 rad)"),
    ],
)
def test_a_refusal_names_its_cause(name, typed, said):
    assert said in marked(name, typed, "en").refusal.text("en")


@pytest.mark.parametrize("typed", ["T/2 = 450 N", "-Fs = 4000 N", "T1 - T2 = 450 N", "T^2 = 9 N"])
def test_without_a_step_an_expression_is_no_name(typed):
    with pytest.raises(UnreadableAnswer, match="not the name"):
        read_answer(typed, "N")


@pytest.mark.parametrize("typed", ["5 kg m²", "5 kW h", "5 W/(m K)", "5 W/m C", "5 m / min"])
def test_a_unit_with_spaces_is_no_remark(typed):
    assert read_answer(typed, typed[2:].replace("m C", "(m K)")).value == 5


def test_grad_is_the_gon_where_the_step_is_in_gons():
    assert marks(single(30, "gon"), x="30 grad") == "correct"


def test_a_formula_and_its_value_share_their_names():
    formula = step("T", "a * b", "N", kind="formula")
    variant = variant_of({"a": 2, "b": "5 N"}, formula, step("T_value", "T", "N", symbol="C"))
    assert marks(variant, T="C = a b", T_value="T = 10 N") == "correct correct"


def test_an_author_keeps_the_meaning_of_what_a_student_is_asked_again_for():
    variant = variant_of({"a": "10e3 N"}, step("y", "a * cos(30)", "N", kind="formula"))
    assert variant.given["a"].magnitude == 10000
    assert marks(variant, y="a cos(30)") == "correct"
