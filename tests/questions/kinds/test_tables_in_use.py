"""Takes a table and a tree through the pages, the editor, printing, the exports and the API."""

import csv
import re
from io import BytesIO, StringIO
from zipfile import ZipFile

import pytest

from grader.exchange.export.formats import FORMATS
from grader.questions.model.yaml_reader import read_document
from grader.services.grading.policy import Solutions
from grader.services.teacher import assignment_changes, question_fixes
from grader.web.app import create_app
from tests.support.api_client import Caller, token_for
from tests.support.editor_pages import Author, fields_of, file_of, notes_of, press
from tests.support.pages import Page
from tests.support.table_examples import BUSHES, FAST, GIVEN, RIGHT, student_at
from tests.support.winch_question import as_teacher, item_of


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def app(database):
    return create_app(database)


@pytest.fixture
def student(database):
    return student_at(database, BUSHES, GIVEN)


def page_of(student, app):
    return Page.get(student.client(app), f"/attempts/{student.attempt()}")


def teachers_page(student, app, path):
    room = student.classroom
    return Page.get(room.teacher.client(app), f"/assignments/{room.key}/{path}")


def test_each_cell_has_its_verdict_its_echo_and_its_solution(app, student):
    student.classroom.set(solutions=Solutions.ON_REQUEST)
    page = page_of(student, app)
    assert "A wrong yes or no takes points off" in page.text("#of-bushes")
    page = page.answer(RIGHT | {"ok1": "yes", "p2": "0.01 GPa"})
    assert page.text("#of-bushes th[scope=col]") == "Bush Pressure Fits"
    assert page.text("#of-bushes th[scope=row]").startswith("Short, 15 mm Long")
    assert page.text("td [data-step=p2] .ask label") == "Long, 30 mm, Pressure"
    assert page.text("td [data-step=p2] .echo").startswith("Read as 0.01 GPa")
    assert page.verdict("ok1").startswith("Wrong")
    assert page.verdict("ok2") == "Correct Points are taken off for a wrong yes or no."
    assert "3 of 5 points" in page.text("#answers")
    solutions = page.send(action="solution").html.select("#of-bushes > .solution")
    assert [each.h3.span.text[:8] for each in solutions] == [
        "1. Short", "2. Short", "3. Long,", "4. Long,"
    ]  # fmt: skip


def test_a_dropped_cell_takes_no_points_off_another(student):
    student.submit(RIGHT | {"ok1": "yes"})
    drop = question_fixes.drop_step(item_of(student.classroom), "ok1")
    assignment_changes.propose(*as_teacher(student.classroom), drop, is_confirmed=True)
    assert student.overview.score == 1


def test_the_teacher_sees_each_cell_by_its_row_and_column(app, student):
    student.submit(RIGHT | {"ok1": "yes"})
    for path in (f"students/{student.member_id}", "steps"):
        assert "Check each bush. — Long, " in teachers_page(student, app, path).text()
    for path in ("dashboard", "grid"):
        assert teachers_page(student, app, path).status == 200
    header, row = csv.reader(StringIO(teachers_page(student, app, "marks.csv").source))
    assert [cell for title, cell in zip(header, row, strict=True) if " ok2:" in title] == [
        "0", "yes"
    ]  # fmt: skip
    sheet = teachers_page(student, app, "paper/sheets").html
    assert [len(row.select(".cell")) for row in sheet.select(".task tbody tr")] == [2, 2]
    assert not sheet.select(".task input")
    assert len(teachers_page(student, app, "paper/key").html.select(".key td b")) == 5


def test_the_api_takes_each_cell_by_its_id(app, student):
    api = Caller(app.test_client(), token_for(student.classroom, references=True))
    path, which = f"/questions/{BUSHES.id}", {"seed": 0, "given": GIVEN}
    assert [step["id"] for step in api.post(f"{path}/variant", **which)["steps"]] == [*RIGHT]
    marks = api.post(f"{path}/marks", answers=RIGHT | {"ok2": "no"}, **which)["steps"]
    assert (marks["ok1"]["points"], marks["ok1"]["reason"]) == (0, "offset")


def test_the_exports_show_the_table_hold_its_cells_and_name_what_is_lost():
    content, reports = FORMATS["moodle"].write([BUSHES, FAST], 1, "fr")
    assert re.findall(r"\((\d)\) …", content.decode()) == [*"12341234"]
    assert "SHORTANSWER:=moteur électrique~=electric motor~=motor~=moteur}" in content.decode()
    assert [[loss.step_id for loss in each.losses] for each in reports] == [
        ["ok1", "ok2"], ["source", "function"]
    ]  # fmt: skip
    with ZipFile(BytesIO(FORMATS["qti"].write([FAST], 1, "en").content)) as package:
        quiz = package.read(package.namelist()[-1]).decode()
    assert quiz.count("short_answer_question") == 2
    assert '<varequal respident="response1">retenir la charge</varequal>' in quiz


def test_the_editor_has_fields_for_each_cell_and_for_an_options_spellings(app, student):
    text, first = FAST.source.text, "steps.0.rows.0.entries.2"
    page = Author(student.classroom.teacher, app).draft(text)
    assert fields_of(page)[f"{first}.options.0.text@fr"] == "moteur électrique; moteur"
    page = press(page, "try", {"answer.source": "engine"})
    assert page.verdict("source").startswith("Wrong")
    assert read_document(file_of(page), "").data == read_document(text, "").data

    page = press(press(page, "add steps.0.rows"), "add-step steps.0.rows.4.entries")
    cell = "steps.0.rows.4.entries.1"
    typed = {f"{cell}.id": "turns", f"{cell}.formula": "2 * i", "answer.source": "engine"}
    page = press(page, "try", typed | {f"{first}.options.0.text@en": "motor; engine"})
    assert notes_of(page) == {}
    assert page.verdict("source").startswith("Correct")
    assert page.html.select_one("td [data-step=turns]")
    assert list(notes_of(press(page, "try", {f"{cell}.formula": "2 * j"}))) == [f"{cell}.formula"]
    page = press(page, "remove steps.0.rows.4")
    assert len(read_document(file_of(page), "").data["steps"][0]["rows"]) == 4


def test_a_step_becomes_a_table_by_forms_alone(app, student):
    page = press(Author(student.classroom.teacher, app).draft(), "try", {"steps.1.kind": "table"})
    for action in ("add steps.1.columns", "add steps.1.columns", "add steps.1.rows"):
        page = press(page, action)
    page = press(page, "add-step steps.1.rows.0.entries")
    row = "steps.1.rows.0.entries"
    typed = {"steps.1.columns.1.text@en": "Half", f"{row}.0.text@en": "Rod, in steel"}
    typed |= {f"{row}.1.id": "half", f"{row}.1.formula": "sigma / 2", f"{row}.1.unit": "MPa"}
    page = press(page, "try", typed)
    assert notes_of(page) == {}
    assert page.text("td [data-step=half] .ask label") == "Rod, in steel, Half"
