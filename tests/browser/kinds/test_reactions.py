"""The fields of the reactions follow the student's diagram, also in an exam and without scripts."""

import pytest
from playwright.sync_api import expect

from grader.questions.kinds.registry import KINDS
from grader.services.library.question_versions import import_questions
from grader.services.student import exams
from tests.browser.diagrams import Board
from tests.browser.looks import assert_accessible_and_fitting
from tests.lms.serving import eventually
from tests.support.classroom import Classroom
from tests.support.kind_examples import KindHomework, example_of

expect.set_options(timeout=30_000)


@pytest.fixture
def database_kind():
    return "sqlite"


def draw(page):
    board = Board(page, "body")
    board.open_list()
    for number, (name, at, along) in enumerate([("H", "A", 0), ("F", "C", -90), ("V", "A", 90)], 1):
        board.field(f"name{number}").fill(name)
        board.field(f"at{number}").select_option(at)
        board.field(f"along{number}").fill(str(along))
    return board


def field(page, part):
    return page.locator(f"[name='answer.R:{part}']")


def test_the_names_follow_a_diagram_that_is_never_checked(database, page_of):
    import_questions(database, [question := example_of(KINDS["reactions"])])
    student = Classroom(database, question.id, mode="exam").enter("student")
    exams.start_exam(database, student.signed_in, student.key)
    with page_of(student, f"/attempts/{student.attempt()}", 360) as page:
        board = draw(page)
        expect(field(page, "name2")).to_have_value("V")
        expect(page.locator("reaction-rows .field:visible")).to_have_count(2)
        field(page, "value2").fill("560 N")
        board.field("name3").fill("Ay")
        expect(field(page, "name2")).to_have_value("Ay")
        eventually(lambda: "Ay = 560 N" in [each.text for each in student.work().saved.values()])
        expect(page.locator("#status")).to_have_attribute("data-state", "saved")
        page.reload()
        expect(field(page, "name1")).to_have_value("H")
        expect(field(page, "value2")).to_have_value("560 N")
        assert_accessible_and_fitting(page)


def test_without_scripts_the_names_come_with_the_next_page(database, page_of):
    homework = KindHomework(KINDS["reactions"], database)
    with page_of(homework.student, homework.address, java_script_enabled=False) as page:
        draw(page).card.get_by_role("button", name="Check step 1").click()
        expect(field(page, "name2")).to_have_value("V")
