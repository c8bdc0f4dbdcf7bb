"""Vectors, wrenches and the palette in a browser."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from grader import load_question
from grader.services.library.question_versions import import_questions
from tests.browser.looks import assert_accessible_and_fitting
from tests.support.classroom import Classroom


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def student(database):
    question = load_question(Path(__file__).parents[2] / "data" / "vectors.yaml")
    import_questions(database, [question])
    return Classroom(database, question.id).enter("student")


def step(page, name):
    return page.locator(f"[data-step='{name}']")


def test_the_palette_types_by_touch_and_by_keyboard_and_the_answer_is_echoed(student, page_of):
    with page_of(student, f"/attempts/{student.attempt()}", width=360, has_touch=True) as page:
        card = step(page, "V")
        for key in ("r'", "x1"):
            card.get_by_role("button", name=key, exact=True).tap()
        page.keyboard.type("+ r")
        for key in ("θ'", "y1"):
            card.get_by_role("button", name=key, exact=True).tap()
        expect(card.get_by_role("textbox").first).to_have_value("r' x1 + rθ' y1 ")
        expect(card.locator(".echo math")).to_be_visible()

        twist = step(page, "K")
        twist.get_by_label("Resultant").fill("θ' z")
        page.keyboard.press("Enter")  # it must not use a try on half an answer
        expect(twist.get_by_label("Moment")).to_be_focused()
        expect(twist.locator(".echo")).to_contain_text("The moment is empty")
        twist.get_by_label("Moment").fill("r y1")
        for key in ("ArrowLeft", "ArrowLeft"):
            page.keyboard.press(key)
        twist.locator("symbol-palette [tabindex='0']").focus()
        for key in ("ArrowRight", "ArrowRight", "ArrowRight", "Enter"):
            page.keyboard.press(key)
        expect(twist.get_by_label("Moment")).to_have_value("r θ'y1")
        expect(twist.get_by_label("Moment")).to_be_focused()
        expect(twist.locator(".echo mtable")).to_be_visible()

        page.locator(".primary[value=check]").click()
        for name in ("V", "K"):
            expect(step(page, name).locator(".verdict")).to_contain_text("Correct")
        assert_accessible_and_fitting(page)


def test_a_wrench_by_keyboard_without_javascript(student, page_of):
    address, right = f"/attempts/{student.attempt()}", student.right_answers()
    with page_of(student, address, java_script_enabled=False) as page:
        card = step(page, "T")
        expect(card.get_by_role("toolbar")).to_be_hidden()
        card.get_by_label("Resultant").press_sequentially(right["R"])
        for keys in ("0", "A"):
            page.keyboard.press("Tab")
            page.keyboard.type(keys)
        card.get_by_label("Moment").press("Enter")
        expect(card.locator(".verdict")).to_contain_text("moment at another point")
        expect(card.get_by_label("at point")).to_have_value("A")
        expect(card.locator(".echo math")).to_be_visible()
