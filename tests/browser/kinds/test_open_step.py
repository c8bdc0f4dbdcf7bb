"""Prose in a browser: its line breaks and its length outlive a save, a reload and a check."""

import pytest
from playwright.sync_api import expect

from tests.browser.looks import assert_accessible_and_fitting
from tests.services.grading.open_classroom import OpenClassroom

ESSAY = "\n" + 'The "fixed" bearing takes the thrust, at 20 °C.\n\n' * 200


@pytest.fixture
def database_kind():
    return "sqlite"


def test_an_essay_is_saved_as_typed_and_shows_its_mark(database, page_of):
    room = OpenClassroom(database)
    student = room.enter("student")
    with page_of(student, f"/attempts/{student.attempt()}", width=360) as page:
        card = page.locator("[data-step=why]")
        card.locator(".prose-answer").fill(ESSAY)
        page.keyboard.press("Enter")
        expect(page.locator("#status")).to_have_attribute("data-state", "saved")
        card.locator("button[name=check]").click()
        expect(card.locator(".verdict")).to_have_text("Waiting for the teacher")

        room.mark(student, "thrust", "preload", comment="And the heat?")
        page.reload()
        expect(card.locator(".prose-answer")).to_have_value(ESSAY + "\n")
        expect(card.locator(".rubric-lines")).to_contain_text("Names the preload")
        assert_accessible_and_fitting(page)
