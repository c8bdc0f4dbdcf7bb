"""A system of equations in a browser."""

import pytest
from playwright.sync_api import expect

from grader.questions.kinds.registry import KINDS
from tests.browser.looks import assert_accessible_and_fitting
from tests.support.kind_examples import KindHomework


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def homework(database):
    return KindHomework(KINDS["equation"], database)


def test_it_is_echoed_while_typed_and_says_which_equations_count(homework, page_of):
    with page_of(homework.student, homework.address, width=360, has_touch=True) as page:
        card = page.locator("[data-step='balance']")
        card.get_by_label("Equation 3").fill("0.4 m * YB ")
        card.get_by_role("button", name="=", exact=True).tap()
        page.keyboard.type(" 0.3 m * 500 N")
        expect(card.locator(".echo math")).to_have_count(1)
        card.get_by_label("Equation 1").fill("XA - F = 0")
        expect(card.locator(".echo math")).to_have_count(2)
        page.locator(".primary[value=check]").click()
        expect(card).to_contain_text("Equations that count: 1 of 3.")
        expect(card).to_contain_text("Right: (3).")
        expect(card.get_by_label("Equation 2")).to_have_value("")
        assert_accessible_and_fitting(page)


def test_by_keyboard_without_javascript(homework, page_of):
    with page_of(homework.student, homework.address, java_script_enabled=False) as page:
        page.get_by_label("Equation 1").focus()
        for equation in ("YA + YB = 0", "XA = -F", "L YA + h F = 0"):
            page.keyboard.type(equation)
            page.keyboard.press("Tab")
        page.get_by_label("Equation 3").press("Enter")
        expect(page.locator("[data-step='balance'] .verdict")).to_contain_text("Correct")
        expect(page.get_by_label("Equation 2")).to_have_value("XA = -F")
