"""A chain of dimensions is drawn by mouse, finger and keyboard, and typed without scripts."""

import pytest
from playwright.sync_api import expect

from grader.questions.kinds.registry import KINDS
from tests.browser.diagrams import Board
from tests.browser.looks import assert_accessible_and_fitting
from tests.lms.serving import eventually
from tests.support.kind_examples import KindHomework


@pytest.fixture
def database_kind():
    return "sqlite"


def test_a_student_draws_a_chain(database, page_of):
    homework = KindHomework(KINDS["dimension-chain"], database)
    student, address = homework.student, homework.address
    with page_of(student, address, width=360) as page:
        board = Board(page, "chain")
        board.drag("gear:c", "gear:b")
        board.expect_row(1, part="gear", start="c", end="b")
        board.tap("shaft:a")
        board.tap("shaft:e")
        board.expect_row(2, part="shaft", start="a", end="e")
        finger = Board(page, "chain", by_touch=True)
        finger.drag("ring:d", "ring:e")
        board.expect_row(3, part="ring", start="d", end="e")
        end = board.svg.locator("[data-row='2'][data-end='start']")
        start = [float(end.get_attribute(key)) for key in ("cx", "cy")]
        finger.drag(start, "gear:c")
        board.expect_row(3, start="c")
        board.press("Undo")
        board.expect_row(3, start="d")

        board.card.locator(".diagram-list > summary").press("Enter")
        board.field("4.part").press("s")
        for key in ("Tab", "a", "Tab", "b"):
            page.keyboard.press(key)
        eventually(lambda: '"4.end":"b"' in getattr(student.work().saved.get("chain"), "text", ""))
        page.reload()
        board.expect_row(4, part="shaft", start="a", end="b")
        page.locator(".primary[value=check]").click()
        expect(board.card.locator(".verdict")).to_contain_text("only one dimension")
        expect(board.svg.locator(".fault")).to_have_count(2)
        assert_accessible_and_fitting(page)

    with page_of(student, address, width=360, java_script_enabled=False) as page:
        board = Board(page, "chain")
        board.field("2.start").select_option("b")
        for key in ("part", "start", "end"):
            board.field(f"4.{key}").select_option("")
        page.locator(".primary[value=check]").click()
        expect(board.card).to_have_attribute("data-verdict", "correct")
