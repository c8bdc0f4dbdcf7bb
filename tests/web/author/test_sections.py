"""A problem with sections and figures, from the editor to every page that shows it."""

import re
from collections import Counter

import pytest

from grader import load_question
from grader.services.api.tokens import Scope, TokenRequest, make_as_administrator
from grader.services.grading.policy import Solutions
from grader.services.library.question_versions import import_questions
from tests.questions.writing import HOIST, IN_SOLUTION
from tests.support.api_client import Caller
from tests.support.classroom import Classroom
from tests.support.editor_pages import Author, as_file, fields_of, file_of, notes_of, press
from tests.support.pages import Page

NAME = "hoist-in-parts"


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def room(database):
    import_questions(database, [load_question(HOIST)])
    return Classroom(database, NAME)


@pytest.fixture
def author(room, app):
    return Author(room.teacher, app)


def drawing(name, words):
    return as_file(name, f'<svg viewBox="0 0 9 9"><text>{words}</text></svg>')


def assert_shows_it_all(page):
    """Each figure is there, and takes its clips and markers from itself alone."""
    assert "Take a torque of" in page.text()
    figures = page.html.select("main svg[role=img]")
    described = {each["aria-label"] for each in figures}
    assert {"The brake", "Lever A", "Lever B", "Rod", "Part 1", "Shaft"} <= described
    assert any(each.startswith("Radius of") for each in described)
    ids = Counter(each["id"] for each in page.html.select("[id^=figure-]"))
    assert set(ids.values()) == {1}
    for figure in figures:
        used = set(re.findall(r"url\(#([^)]+)\)", str(figure)))
        assert used <= {each["id"] for each in figure.select("[id]")}


def test_the_student_gets_the_figure_of_a_solution_only_with_that_solution(room, app):
    student = room.set(solutions=Solutions.WHEN_DONE).enter("student")
    page = Page.get(student.client(app), f"/attempts/{student.attempt()}")
    assert_shows_it_all(page)
    assert IN_SOLUTION not in page.source
    student.submit(student.right_answers())
    page = page.reload()
    assert_shows_it_all(page)
    assert IN_SOLUTION in page.text(".solution")
    teacher = room.teacher.client(app)
    assert_shows_it_all(Page.get(teacher, f"/assignments/{room.key}/students/{student.member_id}"))


def test_the_preview_and_the_printed_sheets(room, author):
    assert_shows_it_all(author.get(f"/questions/{NAME}"))
    sheets = author.get(f"/questions/{NAME}/paper/sheets?copies=2")
    assert_shows_it_all(sheets)
    assert IN_SOLUTION not in sheets.source
    key = author.get(f"/questions/{NAME}/paper/key?copies=1")
    assert key.text(".section-title") == "The drum The brake"
    assert not key.html.select("svg")


def test_the_api(room, client, database):
    token = make_as_administrator(database, None, TokenRequest("Test", Scope.MARKING, True))
    api, address = Caller(client, token), f"/questions/{NAME}/variant"
    drawn = api.post(address, seed=1, locale="fr")
    assert drawn["sections"][0] == {
        "title": "Le tambour", "text_html": "", "figure_svg": None, "steps": ["T", "omega"]
    }  # fmt: skip
    assert drawn["steps"][1]["figure_svg"].startswith("<svg")
    assert IN_SOLUTION not in str(drawn)
    assert IN_SOLUTION in str(api.post(address, seed=1, references=True))


def test_an_uploaded_problem_goes_through_the_forms_unchanged(author):
    files = {path.name: path.read_bytes() for path in HOIST.parent.iterdir()}
    page = author.upload(files, drafts="")
    assert_shows_it_all(page)
    assert file_of(press(page, "refresh")) == HOIST.read_text()
    titles = [each["aria-label"] for each in page.html.select("#at-steps > .part")]
    assert titles[:5] == ["Section 1", "Step 1", "Step 2", "Section 2", "Step 3"]


def test_a_section_is_added_moved_given_a_figure_and_removed(author):
    page = press(author.draft(), "add-section steps")
    assert notes_of(page) == {"steps.2.section": "Fill this in."}
    typed = {"steps.2.section@en": "Stretch", "steps.2.text@en": "Take {{ sigma }}."}
    page = press(page, "raise steps.2", typed)
    assert "copying it earns points" in str(notes_of(page))
    page = press(page, "refresh", {"figure steps.1.figure": drawing("a.svg", "first")})
    page = press(page, "refresh", {"figure steps.2.solution_figure": drawing("a.svg", "second")})
    assert page.text("#sheet .section-start figure") == "first"
    assert page.text("#sheet .solution figure") == "second"
    page = press(page, "remove steps.1")
    assert "Stretch" not in file_of(page)
    assert "Ready to save" in page.text("#summary")


def test_an_option_is_given_a_figure(author):
    step = "{id: c, kind: choice, ask: Which?, options: [p, q], formula: p}"
    page = author.draft(f"format: 1\nid: c\ntitle: C\nsteps:\n  - {step}\n")
    page = press(page, "add steps.0.option_figures")
    entry = "steps.0.option_figures.0"
    typed = {f"{entry}.name": "q", f"{entry}.alt@en": "A pin"}
    page = press(page, "refresh", typed | {f"figure {entry}": drawing("q.svg", "pin")})
    assert page.html.select_one("#sheet label:has([value=q]) svg")["aria-label"] == "A pin"
    assert fields_of(page)[f"{entry}.name"] == "q"
