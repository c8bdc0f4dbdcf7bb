"""A student draws a free body with a mouse, a finger, the keyboard, and without scripts."""

import pytest
from playwright.sync_api import expect

from grader.questions.kinds.registry import KINDS
from tests.browser.diagrams import Board
from tests.browser.looks import assert_accessible_and_fitting
from tests.lms.serving import eventually
from tests.support.kind_examples import KindHomework

expect.set_options(timeout=30_000)

ROWS = [("H", "A", "180"), ("V", "A", "90"), ("R", "B", "90"), ("F", "C", "-90")]


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def homework(database):
    return KindHomework(KINDS["free-body"], database)


def check(board, verdict):
    board.card.get_by_role("button", name="Check step 1").click()
    expect(board.card).to_have_attribute("data-verdict", verdict)


def type_rows(board, rows, first=1):
    """Each row must appear, and come next for Tab, once the one before it is filled."""
    board.field(f"name{first}").focus()
    for text in (text for row in rows for text in row):
        board.page.keyboard.type(text)
        board.page.keyboard.press("Tab")


def test_a_mouse_draws_turns_names_and_undoes_and_a_check_rings_the_slip(homework, page_of):
    with page_of(homework.student, homework.address, width=885) as page:
        board = Board(page, "body")
        board.drag("A", board.point("A", right=50, up=6))
        board.drag("A", board.point("A", right=-4, up=60))
        board.drag(board.point("C", up=65), "C")  # towards the body, as the situation shows it
        board.expect_row(3, name="Cy", at="C", along="270")
        board.press("Name it F")
        board.drag("B", board.point("B", right=40, up=42))
        board.expect_row(1, name="Ax", at="A", along="0")
        board.expect_row(4, name="RB", at="B", along="45")
        check(board, "partial")
        ring = board.svg.locator(".fault")
        expect(ring).to_have_attribute("cx", f"{board.point('B')[0]:g}")

        board.drag(board.point("B", right=30, up=30), board.point("B", right=3, up=50))
        board.expect_row(4, name="By", along="90")
        expect(ring).to_be_hidden()
        board.press("Reverse")
        board.card.locator("[data-edits=name]").fill("N")
        board.press("Turn")
        board.expect_row(4, name="N", along="285")
        page.keyboard.press("Delete")
        board.expect_row(4, name="", at="", along="")
        for _ in range(6):  # past the check, which replaced the step's element
            board.press("Undo")
        board.expect_row(4, at="")
        board.expect_row(3, name="F")
        board.tap("B")
        board.tap(board.point("B", up=45))
        check(board, "correct")


def test_a_finger_draws_across_a_cut_and_the_keyboard_goes_on(homework, page_of):
    with page_of(homework.student, homework.address, width=360, has_touch=True) as page:
        board = Board(page, "body", by_touch=True)
        expect(board.svg).to_be_visible()
        address, context = page.url, page.context
        context.set_offline(True)
        board.drag("A", board.point("A", up=60))
        board.expect_row(1, name="Ay", at="A", along="90")
        expect(page.locator("#status")).to_contain_text("kept on this device")
        eventually(
            lambda: page.evaluate("Object.keys(localStorage).some(k => k.startsWith('kept.'))")
        )
        page.goto("about:blank")
        context.set_offline(False)
        page.goto(address)
        expect(board.svg.locator(".arrow")).to_have_text(["Ay"])

        board.press("Add a couple")
        board.tap("B")
        board.expect_row(2, name="MB", at="B", along="ccw")
        expect(page.locator("#status")).to_have_attribute("data-state", "saved")
        page.reload()
        expect(board.svg.locator(".arrow")).to_have_text(["Ay", "MB"])

        page.evaluate("addEventListener('pointercancel', () => (window.isScrolling = true))")
        board.drag((220, 10), (220, 150))
        eventually(lambda: page.evaluate("window.isScrolling"))
        expect(board.svg.locator(".arrow")).to_have_count(2)

        board.card.get_by_text("Type the diagram as a list").press("Enter")
        type_rows(board, [("F", "C", "-90")], first=3)
        expect(board.svg.locator(".arrow")).to_have_text(["Ay", "F", "MB"])
        board.card.get_by_role("button", name="Delete row 2").press("Enter")
        expect(board.svg.locator(".arrow")).to_have_text(["Ay", "F"])
        assert_accessible_and_fitting(page)


def test_the_keyboard_fills_the_list_without_scripts(homework, page_of):
    with page_of(homework.student, homework.address, 360, java_script_enabled=False) as page:
        board = Board(page, "body")
        type_rows(board, ROWS)
        expect(board.card.locator(".diagram-row:visible")).to_have_count(len(ROWS) + 1)
        board.card.get_by_role("button", name="Check step 1").press("Enter")
        expect(board.card).to_have_attribute("data-verdict", "correct")
