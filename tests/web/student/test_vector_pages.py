"""What students and teachers read about wrenches, vectors, formulas and equations."""

import pytest
from bs4 import BeautifulSoup

from grader import Rules
from grader.questions.display.solution import work_step
from grader.services.library.question_versions import import_questions
from grader.services.student import exams
from grader.web.author.editor.completions import names_in
from grader.web.printing.answer_keys import key_row
from tests.support.classroom import Classroom
from tests.support.pages import Page
from tests.support.question_from_text import question_from

JIB = question_from("""
format: 1
id: jib
title: A jib
given: {F: 2 kN, L: 800 mm}
symbols: {XA: {unit: N, sign: any}, YA: {unit: N, sign: any}, r: {unit: m, varies: true}}
places: {A: [0, 0], C: [L, 0]}
steps:
  - {id: T, ask: T, kind: wrench, unit: N, at: C, resultant: {y: -F}, reduce_at: A}
  - {id: balance, ask: Balance, kind: equation, formula: [XA == 0, YA - F == 0]}
  - {id: V, ask: V, kind: vector, unit: m/s, components: {x: r_dot}}
  - {id: P, ask: P, kind: formula, unit: W, formula: F * r_dot}
  - {id: K, ask: K, kind: wrench, unit: N, at: C, resultant: {y: YA}}
""")


@pytest.fixture
def database_kind():
    return "sqlite"


def test_half_an_answer_is_named_before_handing_in_and_earns_its_share(app, database):
    import_questions(database, [JIB])
    room = Classroom(database, "jib", "exam")
    student = room.enter("1")
    exams.start_exam(database, student.signed_in, room.key)
    client, sheet = student.client(app), {"T:resultant": "-2 y kN", "balance:2": "YA = F"}
    page = Page.get(client, f"/attempts/{student.attempt()}")
    page.send(form="#sheet", **{f"answer.{name}": text for name, text in sheet.items()})
    summary = Page.get(client, f"/assignments/{room.key}/hand-in")
    assert "step 1. The moment is empty" in summary.text(".summary").replace(" .", ".")
    assert "Equations typed: 1 of 2." in summary.text(".summary")
    summary.send(form="main form")
    address = f"/assignments/{room.key}/students/{student.member_id}"
    review = Page.get(room.teacher.client(app), address)
    assert review.text("[data-step=T] .points") == "0.5 / 1 pt"
    assert "Right: (2). Left empty: (1)." in review.text("[data-step=balance]")
    assert review.html.select("[data-step=P] .reference math")


@pytest.mark.parametrize("step", ["V", "P", "K"])
def test_the_printed_key_shows_formulas_as_maths(step):
    row = key_row(JIB.variant(), JIB.model.asked[step], "en", Rules())
    shown = BeautifulSoup(" ".join([*row.answers_html, *row.notes]), "html.parser")
    assert shown.select("math")
    assert not any(typed in shown.text for typed in ("*", "_dot"))


@pytest.mark.parametrize("locale", ["en", "fr"])
def test_a_wrenchs_solution_says_each_value_once_and_ends_between_braces(locale):
    variant = JIB.variant()
    lines = work_step(variant, variant.model.asked["T"], locale).lines
    _, force, _, whole = (BeautifulSoup(line, "html.parser") for line in lines)
    assert force.text.count("=") == 2
    assert len(whole.select("mtable mtable")) == 2
    assert "−1600" in whole.text


def test_the_editor_suggests_the_components_of_vectors_and_wrenches():
    steps = [{"id": "R", "kind": "vector"}, {"id": "T", "kind": "wrench"}, {"id": "a", "kind": []}]
    offered = [each.name for each in names_in({"steps": steps})]
    assert offered == ["R.x", "R.y", "R.z", "T.Rx", "T.Ry", "T.Rz", "T.Mx", "T.My", "T.Mz", "a"]
    variant = JIB.variant()
    assert offered[3:9] == [each.id for each in variant.model.asked["T"].step.outputs]
