"""The kind `open`, through all that the product does with a step."""

import csv
from io import StringIO

import pytest
from sqlalchemy import text

from grader import QuestionError, load_question
from grader.exchange.export.formats import FORMATS
from grader.marking.open_answers import LONGEST_PROSE, LONGEST_SAVED
from grader.questions.check.run import check_question
from grader.questions.model.yaml_reader import read_document
from grader.services.grading.policy import Solutions
from grader.services.student import exams
from grader.web.app import create_app
from tests.services.grading.open_classroom import QUESTION, OpenClassroom
from tests.support.api_client import Caller, token_for
from tests.support.editor_pages import Author, file_of, press
from tests.support.pages import Page

FIELD, CARD = "answer.why:text", "[data-step=why]"
PROSE = '\nFirst, </textarea><b id="injected">\n\n  then {"text": "é"}'


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def app(database):
    return create_app(database)


@pytest.fixture
def room(database):
    return OpenClassroom(database).set(solutions=Solutions.NEVER)


def page_of(app, student):
    return Page.get(student.client(app), f"/attempts/{student.attempt()}")


def teachers(app, room, path):
    return Page.get(room.teacher.client(app), f"/assignments/{room.key}/{path}")


def changed(tmp_path, old, new):
    path = tmp_path / "changed.yaml"
    path.write_text(QUESTION.source.text.replace(old, new))
    return load_question(path)


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        *((each, "pending") for each in ("{", '{"a": 1}', '{"text": "\\ud800"}', "[" * 900, "\0")),
        ({"text": "Words", "files": ["a1"]}, "pending"),
        ({"files": ["a1"]}, "pending"),
        ("x" * LONGEST_PROSE, "pending"),
        ("x" * LONGEST_SAVED, "pending"),  # or an exam would save a text, and give it 0
        ("x" * (LONGEST_SAVED + 1), "unreadable"),
        ({"text": " \n"}, "unreadable"),
        ({"words": "x"}, "unreadable"),
        ({"files": ["../a"]}, "unreadable"),
        ({"files": list("abcdefghijk")}, "unreadable"),
        (["x"], "unreadable"),
        ({"text": "", "files": []}, "blank"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_any_answer_gets_a_verdict_and_no_points(answer, verdict):
    mark = QUESTION.variant().mark({"why": answer}).steps["why"]
    assert (mark.verdict, mark.points, mark.possible, mark.uses_try) == (verdict, 0, 1.5, False)


def test_the_check_and_the_right_answers(tmp_path):
    assert check_question(QUESTION).findings == []
    assert list(QUESTION.variant().right_answers()) == ["growth"]
    [finding] = check_question(changed(tmp_path, "why: pending", "why: correct")).findings
    assert "A teacher marks this step" in finding.remedy


@pytest.mark.parametrize(
    ("new", "problem"),
    [("takes: text\n    points: 3", "add up to 1.5"), ("takes: [video]", "takes")],
)
def test_a_wrong_key_is_explained(tmp_path, new, problem):
    with pytest.raises(QuestionError, match=problem):
        changed(tmp_path, "takes: [text, file]", new)


@pytest.mark.parametrize("name", FORMATS)
def test_an_export_reports_the_loss(name):
    _, [report] = FORMATS[name].write([QUESTION], 1, "en")
    assert "why" in {loss.step_id for loss in report.losses}


def test_prose_stays_as_typed_and_each_page_says_what_waits(app, room):
    student = room.enter("student")
    page = page_of(app, student).send({FIELD: PROSE.replace("\n", "\r\n")}, "#sheet")
    assert page.html.select_one(f"{CARD} textarea").text == "\n" + PROSE  # a browser drops one
    assert page.verdict("why") == "Waiting for the teacher"
    assert "preload" not in page.source
    progress = Page.get(page.client, f"/assignments/{room.key}/progress")
    assert "1 answer awaits marking" in page.text("#answers")
    assert "1 answer awaits marking" in progress.text()
    review = f"students/{student.member_id}"
    for path in ("grades", "dashboard", review):
        assert "Answers not marked yet: 1." in teachers(app, room, path).text("#waiting")
    shown = teachers(app, room, review).html
    assert shown.select_one(f"{CARD} .answer code").text == PROSE
    assert shown.select("#injected") == page.html.select("#injected") == []
    assert "Waiting for the teacher" in teachers(app, room, "grid").text("td.pending")
    assert "Answers 1 Waiting for the teacher 1" in teachers(app, room, "steps").text(".figures")
    _, row = csv.reader(StringIO(teachers(app, room, "marks.csv").source))
    assert (row[-3], row[-2].removeprefix("'"), row[-1]) == ("", PROSE, "1")
    api = Caller(app.test_client(), token_for(room))
    assert [each["waiting"] for each in api.get("/results")["results"]] == [1]

    room.mark(student, "First", "preload", comment="<i>And the heat?</i>")
    for card in (page.reload().text(CARD), teachers(app, room, review).text(f"{CARD} .answer")):
        assert "Names the preload (1 pt)" in card.replace("\xa0", " ")
        assert "<i>And the heat?</i>" in card
        assert "warming" not in card
    assert not teachers(app, room, "grades").text("#waiting")
    assert "67" in teachers(app, room, "steps").text(".figures")


def test_pages_of_prose_are_saved_in_any_script(app, room):
    student, prose = room.enter("student"), "軸" * LONGEST_PROSE
    page = page_of(app, student).send({FIELD: prose}, "#sheet")
    page = page.send({FIELD: prose + "!"}, "#sheet")  # it also sends the text that it was served
    assert page.verdict("why") == "Waiting for the teacher"
    assert "at most 40000" in page.send({FIELD: prose * 2 + "!"}, "#sheet").text()
    assert prose + "!" in student.work().saved["why"].text
    assert "at most 4000" in page.send({"answer.growth": "1" * 4001}, "#sheet").text()


def test_prose_keeps_its_lines_on_the_page_of_a_failing_database(app, room):
    page = page_of(app, room.enter("student"))
    with room.database.writing() as session:
        session.execute(text("ALTER TABLE submissions RENAME TO away"))
    failure = page.send({FIELD: PROSE}, "#sheet")
    assert failure.html.select_one(f"textarea[name='{FIELD}']").text == "\n" + PROSE


def test_practice_shows_the_rubric_after_an_answer(app, database):
    page = page_of(app, OpenClassroom(database, "practice").enter("student"))
    assert "preload" not in page.source
    page = page.send({FIELD: "Words"}, "#sheet")
    assert page.verdict("why") == "Compare your answer with the rubric"
    assert len(page.html.select(f"{CARD} .rubric-lines li")) == 2
    page = page.send(form="#sheet", action="solution")
    assert "back to back" in page.text(f"{CARD} .solution")
    assert page.html.select_one(f"{CARD} textarea").has_attr("readonly")


def test_the_release_of_an_exam_warns_of_unmarked_work(app, database):
    room = OpenClassroom(database, "exam")
    student = room.enter("student")
    exams.start_exam(database, student.signed_in, room.key)
    student.submit({"why": "Words"})
    exams.hand_in(database, student.signed_in, room.key)
    assert "not marked yet: 1" in teachers(app, room, "grades").text("[aria-labelledby=exam]")


def test_paper_has_room_to_write_and_the_key_has_the_rubric(app, room):
    room.enter("student")
    assert teachers(app, room, "paper/sheets").html.select(".writing-room")
    assert "Names the preload (1)" in teachers(app, room, "paper/key").text(".key")


def test_the_editor_changes_a_line_of_the_rubric(app, room):
    page = Author(room.teacher, app).draft(QUESTION.source.text)
    page = press(page, "try", {FIELD: "Words", "steps.1.rubric.1.points": "2"})
    assert page.verdict("why") == "Waiting for the teacher"
    expected = QUESTION.source.text.replace("points: 0.5", "points: 2")
    assert read_document(file_of(page), "").data == read_document(expected, "").data
