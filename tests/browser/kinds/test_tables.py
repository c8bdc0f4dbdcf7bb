"""A table and a tree on a phone: by keyboard, with and without scripts, and for a screen reader."""

import pytest
from playwright.sync_api import expect

from tests.browser.looks import assert_accessible_and_fitting
from tests.support.table_examples import BUSHES, FAST, GIVEN, student_at
from tests.support.winch_question import item_of


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.mark.parametrize("has_scripts", [True, False])
def test_a_table_is_filled_in_by_keyboard_and_stays_a_table(database, page_of, has_scripts):
    student = student_at(database, BUSHES, GIVEN)
    address = f"/attempts/{student.attempt()}"
    with page_of(student, address, width=360, java_script_enabled=has_scripts) as page:
        table = page.get_by_role("table", name="Check each bush.")
        table.get_by_role("textbox", name="Short, 15 mm, Pressure").focus()
        page.keyboard.type("20 MPa")
        for key in ("Tab", "ArrowRight", "Tab"):
            page.keyboard.press(key)
        page.keyboard.type("15 N/mm2")
        if has_scripts:
            expect(table.locator("[data-step=p2] .echo")).to_contain_text("Read as 15")
        for key in ("Tab", "ArrowRight", "Shift+Tab", "Enter"):
            page.keyboard.press(key)
        verdicts = ["Correct", "Correct", "Wrong", "Right method"]
        expect(table.get_by_role("cell").locator(".verdict strong")).to_have_text(verdicts)
        boxes = [cell.bounding_box() for cell in table.get_by_role("cell").all()]
        assert (boxes[0]["y"], boxes[0]["x"]) == (boxes[1]["y"], boxes[2]["x"])
        assert boxes[1]["x"] + boxes[1]["width"] <= 360
        if has_scripts:
            assert_accessible_and_fitting(page)


def test_a_tree_is_accessible_and_so_is_the_page_that_accepts_one_of_its_texts(database, page_of):
    student = student_at(database, FAST)
    room = student.classroom
    with page_of(student, f"/attempts/{student.attempt()}", width=360) as page:
        expect(page.get_by_role("rowheader", name="Lift the load", exact=True)).to_be_visible()
        page.get_by_role("textbox", name="Convert the energy, Solution").fill("engine")
        page.keyboard.press("Enter")
        expect(page.locator("[data-step=source] .verdict")).to_contain_text("Wrong")
        assert_accessible_and_fitting(page)
    address = f"/assignments/{room.key}/items/{item_of(room)}/texts"
    with page_of(room.teacher, address, width=360) as page:
        assert_accessible_and_fitting(page)
        page.get_by_role("button", name="Accept").press("Enter")
        page.get_by_role("button", name="Confirm and regrade").press("Enter")
        expect(page.get_by_text("Accepted for everybody")).to_be_visible()
