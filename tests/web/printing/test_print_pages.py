"""Printed sheets, their key, and the downloads of a question."""

import re
from urllib.parse import urlencode

import pytest

from grader import load_question
from grader.lti.launch import Role
from grader.services.printing.print_runs import assignment_paper
from grader.store import queries
from grader.store.models import Item, Member
from tests.support.classroom import BRAKE, Classroom
from tests.support.pages import Page


@pytest.fixture
def classroom(database):
    return Classroom(database)


@pytest.fixture
def teacher(app, classroom):
    client = classroom.teacher.client(app)
    return lambda path: Page.get(client, path)


@pytest.fixture
def paper(classroom):
    return f"/assignments/{classroom.key}/paper"


@pytest.fixture
def preview(database, classroom):
    course = assignment_paper(database, classroom.teacher.signed_in, classroom.key).course_key
    return f"/courses/{course}/questions/{BRAKE}"


def test_a_number_of_copies_is_not_ignored_in_silence(classroom, teacher, paper):
    def show(page, **changes):
        return teacher(f"{paper}/sheets?{urlencode(page.fields('form.handout') | changes)}")

    classroom.enter("a")
    told = show(teacher(paper), copies="3")
    assert "only applies to sheets without names" in told.text("[role=alert]")
    assert len(show(told).html.select(".sheet")) == 1
    assert len(show(told, **{"for": "copies"}).html.select(".sheet")) == 3


def data(page):
    """The givens of each sheet, by its heading."""
    return {
        sheet.h2.text: tuple(each.text for each in sheet.select("dd b"))
        for sheet in page.html.select(".sheet")
    }


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_key_earns_full_marks_on_the_numbers_printed(teacher, paper, language):
    sheets, key = (teacher(f"{paper}/{p}?copies=3&lang={language}") for p in ("sheets", "key"))
    question = load_question(BRAKE)
    names = [name for name, given in question.model.givens.items() if given.heading.is_shown]
    for printed, section in zip(data(sheets).values(), key.html.select(".key"), strict=True):
        texts = (" ".join(text.replace(",", ".").split()) for text in printed)
        variant = question.variant(given=dict(zip(names, texts, strict=True)))
        answers = [each.text for each in section.select("td b")]
        assert (
            variant.mark(dict(zip(question.model.asked, answers, strict=True)), language).score == 1
        )
        assert answers[0] not in sheets.source


def test_each_sheet_has_its_own_numbers_and_keeps_them(teacher, paper):
    many = data(teacher(f"{paper}/sheets?copies=25"))
    assert len(set(many.values())) == 25
    again = data(teacher(f"{paper}/sheets?first=17&copies=2&size=letter"))
    assert again == {name: many[name] for name in ("Sheet 17", "Sheet 18")}


def test_students_keep_their_sheets_when_others_come_and_go(database, classroom, teacher, paper):
    first = classroom.enter("1").member_id
    classroom.enter("2", name="<b>Simulated 2")
    before = data(teacher(f"{paper}/sheets"))
    with database.writing() as session:
        session.get_one(Member, first).is_enrolled = False
    classroom.enter("3")
    page = teacher(f"{paper}/sheets")
    assert page.text(".student b") == "<b>Simulated 2 Simulated 3"
    assert list(data(page)) == ["Sheet 2", "Sheet 3"]
    assert data(page)["Sheet 2"] == before["Sheet 2"]
    assert "Sheet 3 · Simulated 3" in teacher(f"{paper}/key").text()


def test_a_pool_is_drawn_for_each_sheet_and_lists_have_their_key(app, database):
    classroom = Classroom(database, "hobbing-bearing-assembly,hoist-equivalent-joint")
    with database.writing() as session:
        for item in queries.every(session, Item):
            item.is_pooled = item.assignment.key == classroom.key
    client, paper = classroom.teacher.client(app), f"/assignments/{classroom.key}/paper"
    sheets, key = (Page.get(client, f"{paper}/{part}?copies=24") for part in ("sheets", "key"))
    titles = [each.text for each in sheets.html.select("h3")]
    assert (len(titles), len(set(titles))) == (24, 2)
    assert [each.text for each in key.html.select("h2 span")] == titles
    ids = [each["id"] for each in sheets.html.select("[id]")]
    assert len(set(ids)) == len(ids)
    assert set() < set(re.findall(r"url\(#(.*?)\)", sheets.source)) <= set(ids)
    for sheet, section in zip(sheets.html.select(".sheet"), key.html.select(".key"), strict=True):
        for task, row in zip(sheet.select(".task"), section.select("tr")[1:], strict=True):
            if boxes := [each.text for each in task.select(".wide li")]:
                assert [each.text.partition(" – ")[2] for each in row.select("b")] == boxes


def test_a_long_run_comes_in_parts(teacher, paper):
    page = teacher(f"{paper}/key?copies=302")
    assert len(page.html.select(".key")) == 300
    assert re.findall(r"Sheet \d+", page.follow("Continue from").text()) == [
        "Sheet 301",
        "Sheet 302",
    ]


@pytest.mark.parametrize(
    ("query", "told"),
    [
        ("copies=0", "“Copies” must be"),
        ("copies=x", "“Copies” must be"),
        ("first=99999", "“Start at sheet” must be"),
        ("size=a0", "A4 or Letter"),
        ("for=students", "No student"),
    ],
)
def test_bad_input_gets_the_form_back(teacher, paper, query, told):
    page = teacher(f"{paper}/sheets?{query}")
    assert page.status == 400
    assert told in page.text("form [role=alert]")


def test_a_question_is_printed_and_downloaded_from_its_preview(app, classroom, teacher, preview):
    form = teacher(preview).follow("Print on paper")
    assert len(data(teacher(form.html.form["action"]))) == 30
    choice = teacher(preview).follow("Export")
    assert "No follow-through" in choice.text()
    moodle, qti = (each["formaction"] for each in choice.html.select("button"))
    client = classroom.teacher.client(app)
    with client.get(f"{moodle}?variants=2&locale=fr") as download:
        assert f"attachment; filename={BRAKE}-moodle.xml" in download.headers["Content-Disposition"]
        assert download.text.count("Frein à disques d’un palan 00") == 2
    with client.get(f"{qti}?variants=1") as download:
        assert download.data.startswith(b"PK")
    refused = teacher(f"{moodle}?variants=101")
    assert (refused.status, refused.fields()["variants"]) == (400, "101")


def test_only_the_courses_teachers_get_in(app, database, classroom, paper, preview):
    paths = [
        f"{root}{part}" for root in (paper, f"{preview}/paper") for part in ("", "/sheets", "/key")
    ]
    paths += [f"{preview}/export{part}" for part in ("", "/moodle", "/qti")]
    for client, status in (
        (classroom.enter("1").client(app), 403),
        (Classroom(database, course="2").enter("2", role=Role.TEACHER).client(app), 404),
        (app.test_client(), 403),
    ):
        assert {client.get(path).status_code for path in paths} == {status}
