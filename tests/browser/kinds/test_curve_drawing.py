"""A curve is drawn by finger, mouse and keyboard, and typed without scripts."""

import pytest
from playwright.sync_api import expect

from grader.questions.kinds.curve.picture import AXIS, LEFT, REACH, RIGHT
from grader.questions.kinds.registry import KINDS
from tests.browser.diagrams import Board
from tests.browser.looks import assert_accessible_and_fitting
from tests.lms.serving import eventually
from tests.support.kind_examples import KindHomework

LOAD = LEFT + (RIGHT - LEFT) / 3


@pytest.fixture
def database_kind():
    return "sqlite"


def test_a_student_draws_shear_and_moment(database, page_of):
    homework = KindHomework(KINDS["curve"], database)
    with page_of(homework.student, homework.address, width=360) as page:
        finger, mouse, moment = Board(page, "V", by_touch=True), Board(page, "V"), Board(page, "M")
        finger.drag((LOAD - 9, AXIS), (LOAD - 9, AXIS - REACH))
        finger.expect_row(1, end="10", shape="line")
        mouse.drag((LOAD + 9, AXIS), (LOAD + 9, AXIS + 0.4 * REACH))
        mouse.expect_row(2, start="-4")
        mouse.drag((RIGHT - 9, AXIS), (RIGHT - 9, AXIS + REACH))
        mouse.press("Sagging ◡")
        mouse.expect_row(2, end="-10", shape="sag")
        mouse.press("Undo")
        mouse.expect_row(2, end="-10", shape="line")
        finger.tap((LEFT + 50, AXIS + 50))
        mouse.card.locator("[data-edits=start]").fill("14000 N")
        expect(mouse.svg.locator(".diagram-layer text")).to_have_text(["14", "10", "−4", "−10"])

        moment.card.locator(".diagram-list > summary").press("Enter")
        for number, start, end in [(1, "0", "24"), (2, "24", "0")]:
            moment.field(f"{number}.start").focus()
            for key in [*start, "Tab", *end, "Tab", "a"]:
                page.keyboard.press(key)
            moment.expect_row(number, start=start, end=end, shape="arch")
        expect(moment.svg.locator(".trace")).to_have_count(2)

        def saved():
            return getattr(homework.student.work().saved.get("M"), "text", "")

        eventually(lambda: '"2.shape":"arch"' in saved() and "14000" in homework.saved_text)
        page.reload()
        mouse.expect_row(1, start="14000 N", end="10")
        page.locator(".primary[value=check]").click()
        expect(mouse.card.locator(".verdict")).to_contain_text("Check where piece 2 starts")
        expect(mouse.svg.locator(".fault")).to_have_count(1)
        expect(moment.card).to_have_attribute("data-verdict", "correct")
        assert_accessible_and_fitting(page)

    with page_of(homework.student, homework.address, java_script_enabled=False) as page:
        shear = Board(page, "V")
        shear.field("2.start").fill("-2")
        page.locator(".primary[value=check]").click()
        expect(shear.card).to_have_attribute("data-verdict", "correct")
