"""Questions with several answers: Cloze, and the Formulas plug-in's."""

import pytest

from grader.questions.display.statement import present
from tests.support.moodle_xml import imported, scores, text, whole


def part(answer, criterion="_relerr < 0.01", **fields):
    fields = {"answer": answer, "correctness": criterion, "answermark": 1, **fields}
    return f"<answers>{''.join(text(*each) for each in fields.items())}</answers>"


def test_gaps_become_steps_with_their_weights_and_their_words():
    words = (
        "<p>A rod.</p><p>Area: {2:NM:=1,5:0,1#Good \\} &#233;~%25%3:0.5~*#No} mm<sup>2</sup></p>"
        "<p>It is {:MCV:brittle#Not so~=ductile~%50%soft}</p>"
    )
    variant = whole("cloze", words).variant()
    shown = present(variant, "en")
    assert shown.statement_html == "<p>A rod.</p>\n"
    assert [step.ask_html for step in shown.steps] == ["Area: … mm²", "It is"]
    assert shown.steps[0].instruction == ""
    assert scores(variant, "1.6", "3.5", "4", step="x1") == [2, 0.5, 0]
    assert scores(variant, "ductile", "soft", "brittle", step="x2") == [1, 0.5, 0]
    asked = variant.model.asked["x1"]
    assert (asked.say_right.plain("en"), asked.say_wrong.plain("en")) == ("Good } é", "No")


def test_gaps_in_a_table_are_numbered_where_they_stand():
    words = "<table><tr><th>A<th>B<tr><td>{1:NM:=17}<td>{1:NM:=23}</table>"
    shown = present(whole("cloze", words).variant(), "en")
    assert "<td><strong>(2)</strong> …</td>" in shown.statement_html
    assert "23" not in shown.statement_html
    assert shown.steps[1].ask_html == "<strong>(2)</strong>"


@pytest.mark.parametrize(
    ("words", "asks"),
    [
        ("<p>A rod.</p><p>Area?</p><p>{:NM:=1}</p>Mass?<br>{:NM:=2}", ["Area?", "Mass?"]),
        ("<ol><li><b>Area</b>?<p>{:NM:=1}<li>Mass {:NM:=2}</ol>", ["Area? (1)", "Mass (2)"]),
    ],
)
def test_a_step_is_asked_in_the_words_before_its_gap(words, asks):
    assert [each.ask.plain("en") for each in whole("cloze", words).model.asked.values()] == asks


def test_a_damaged_gap_does_not_reach_students():
    question, remarks = imported("cloze", "{1:NM:=1} {1:NUMERIC:=2}")
    assert question is None
    assert "gaps cannot be read" in remarks


def test_variables_lists_and_loops_are_worked_out():
    random = text("varsrandom", 'n = {2:5}; row = {[1, "oak"], [3, "elm"]}; # a comment')
    shared = text("varsglobal", "t = 0; for (i : [1:4]) { t = t + i * n; } k = [7, 8, 9][n - 2];")
    parts = part("t + row[0]", vars1="unused = poly(1);"), part("k + pick(n > 2, 10, 20)")
    question = whole("formulas", "{row[1]} {=2 n} {other}", random, shared, *parts)
    variants = [question.variant(seed) for seed in range(40)]
    assert {each.given["n"] for each in variants} == {2, 3, 4}
    for variant in variants:
        n, wood = variant.given["n"], variant.given["row_1"]
        assert variant.references["x1"] == 6 * n + {"oak": 1, "elm": 3}[wood]
        assert variant.references["x2"] == 5 + n + (20 if n > 2 else 10)
        assert f"{wood} {2 * n:g} {{other}}" in present(variant, "en").statement_html


@pytest.mark.parametrize(
    ("criterion", "expected"),
    [
        ("_err < 1", [1, 1, 0, 0]),
        ("_err <= 1", [1, 1, 1, 0]),
        ("_err == 0", [1, 0, 0, 0]),
        ("max(_relerr < 0.01, 0.5 * (_relerr < 0.2))", [1, 0.5, 0.5, 0]),
        ("_0 == 10 || _0 == 13", [1, 0, 0, 1]),
        ("_err < 0.06 * _a[0]", [1, 1, 0, 0]),
    ],
)
def test_a_criterion_gives_the_marks_that_it_gives_in_moodle(criterion, expected):
    variant = whole("formulas", "?", part("10", criterion, postunit="kg m/s^2")).variant()
    assert scores(variant, "10 N", "10.5 N", "11 N", "13 N", step="x1") == expected


def test_a_menu_becomes_a_choice():
    menu = part("1", "_err == 0", vars1='o = ["up", "down"];', subqtext="It goes {_0:o:MCE}")
    assert scores(whole("formulas", "", menu).variant(), "down", "up", step="x1") == [1, 0]


def test_a_part_that_cannot_come_does_not_stop_the_others():
    question, remarks = imported("formulas", "?", part('"x"', answertype=1000), part("[1, 2]"))
    assert question.variant().references == {"x1": 1, "x2": 2}
    assert "Part 1 is left out. Its answer is an algebraic" in remarks
    assert "marked separately" in remarks


def test_endless_work_is_cut_short():
    loops = text("varsglobal", "for (i:[0:999]) for (j:[0:999]) for (k:[0:999]) x = 1;")
    question, remarks = imported("formulas", "?", loops, part("1"))
    assert question is None
    assert "too long" in remarks
