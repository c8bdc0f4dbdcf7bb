"""The check speaks of the form's fields, in the teacher's language."""

import re

import pytest

from grader.questions.model.source import Source
from grader.services.author.own_questions import check_source
from grader.web.author.editor.field_errors import notes_on
from grader.web.author.editor.file_to_form import Box, form_of
from grader.web.author.editor.form_to_file import filled
from grader.web.author.editor.mended_formulas import mended
from tests.support.classroom import Classroom
from tests.support.editor_pages import ROD, Author, fields_of, notes_of, press

BELT = """\
format: 1
id: belt
title: Belt
given:
  d: {from: 100, to: 300, by: 10, unit: mm}
  n: {from: 700, to: 1500, by: 20, unit: rpm}
steps:
  - {id: v, ask: Speed, formula: pi*d*n/60, unit: m/s}  # of the belt
"""
ENGLISH = re.compile(r"`|(^| )(the|is|it|not|has|of|and|to|be|should)[ .]", re.IGNORECASE)


@pytest.fixture
def database_kind():
    return "sqlite"


def notes(text, locale):
    return notes_on(check_source(Source(text, {}), "").findings, form_of(text, locale), locale)


def test_a_warning_names_the_field_in_forms_and_the_key_in_the_file():
    text = ROD + "  - {id: big, kind: yes-no, ask: Big, formula: 'F > 0'}\n"
    (note,) = (
        each
        for each in notes(text, "fr")
        if each.code == "guess-passes" and each.part.startswith("steps.2")
    )
    box = next(part for part in form_of(text, "fr").root.walk() if part.name == note.part)
    assert note.part == "steps.2.balance"
    assert f"Cochez «\xa0{box.spec.label.text('fr')}\xa0»" in note.text
    assert not ENGLISH.search(note.text)
    assert "Ajoutez `balance: true`" in note.file_text


def test_balancing_is_not_advised_for_an_answer_that_never_changes():
    text = ROD + "  - {id: lube, kind: choice, ask: Which, options: [oil, grease], formula: oil}\n"
    (note,) = (each for each in notes(text, "en") if each.part.startswith("steps.2"))
    assert "depend on the givens" in note.text


def test_a_wrong_entry_in_any_field_is_answered_in_french():
    text = BELT.replace("n/60", "turns(n)")
    boxes = (part for part in form_of(text, "fr").root.walk() if isinstance(part, Box))
    controls = [box.control(key) for box in boxes for key in box.texts or ()]
    controls = [each for each in controls if each.startswith(("given.0", "steps.0"))]
    found = [n for each in controls for n in notes(filled(text, {each: "-1"}, "fr"), "fr")]
    assert len(found) > 5
    assert [note.text for note in found if ENGLISH.search(note.text) or not note.part] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("n/60", "turns(n)/60"),
        ("pi*d*n/60, unit: m/s", "2*pi*n/60, unit: rad/s"),
        ("steps:", "  v0: {formula: d/1000, unit: m}\nsteps:"),
        ("steps:", "steps:\n  - {id: v0, let: pi*d*n/60, unit: m/s}"),
    ],
)
def test_each_mended_formula_has_its_button(old, new):
    text = BELT.replace(old, new).replace("formula: pi*d*n/60", "formula: pi*d*turns(n)")
    (note,) = (each for each in notes(text, "en") if each.mend)
    assert note.part.endswith((".formula", ".let"))
    left = notes(mended(text, note.mend.target)[0], "en")
    assert not {each.code for each in left} & {None, "converted-by-hand"}


def test_a_formula_that_has_changed_since_is_not_replaced():
    (note,) = notes(BELT, "en")
    changed = BELT.replace("/60", "/1000")
    assert mended(changed, note.mend.target)[0] == changed


def test_one_click_ignores_a_warning_of_a_step_or_of_the_question(database, app):
    text = (
        "format: 1\nid: q\ntitle: Q\ngiven: {d: {from: 1, to: 3, by: 1}}\nsteps:\n"
        "  - {id: c, kind: choice, ask: Which, options: [oil, wax], formula: oil}\n"
        "  - {id: x, ask: Twice, formula: 20 * d}\n"
    )
    page = Author(Classroom(database).teacher, app).draft(text)
    actions = sorted(each["value"] for each in page.html.select("#summary button.ignore"))
    assert actions == ["ignore intended few-variants", "ignore steps.0.intended guess-passes"]
    for action in (*actions, actions[1]):
        page = press(page, action)
    assert "No problems found" in page.text("#summary")
    assert fields_of(page)["file"].count("guess-passes") == 1


def test_one_click_mends_a_formula(database, app):
    page = Author(Classroom(database).teacher, app).draft(BELT)
    assert "write pi * d * turns(n)." in notes_of(page)["steps.0.formula"]
    page = press(page, page.html.select_one("#summary button.mend")["value"])
    assert re.search(r"formula: pi \* d \* turns\(n\), .*# of the belt", fields_of(page)["file"])
    assert "No problems found" in page.text("#summary")
