"""Moodle's heading leaves its frame less height than a laptop's window has."""

import pytest
from playwright.sync_api import expect

from tests.support.classroom import Classroom

expect.set_options(timeout=30_000)


@pytest.fixture
def database_kind():
    return "sqlite"


def test_the_first_field_the_data_and_the_button_that_saves_a_mark_are_in_view(database, page_of):
    room = Classroom(database, "conveyor-head-drum")
    student = room.enter("student")
    with page_of(student, f"/assignments/{room.key}") as page:
        page.set_viewport_size({"width": 883, "height": 551})
        expect(page.locator("[name='answer.q']")).to_be_in_viewport(ratio=1)

        page.set_viewport_size({"width": 342, "height": 432})
        page.locator("[name='answer.F']").focus()
        expect(page.locator("#pane-section")).to_contain_text("The drum must pull")
        page.get_by_role("button", name="Data", exact=True).click()
        expect(page.locator("#pane .givens > div").first).to_be_in_viewport(ratio=0.95)
        expect(page.locator("#pane-section figure")).to_be_in_viewport(ratio=0.95)

    student.submit({"mounting": "Two spherical roller bearings."})
    with page_of(room.teacher, f"/assignments/{room.key}/marking") as page:
        page.set_viewport_size({"width": 883, "height": 476})
        page.get_by_role("link", name="Mark 1 answer").click()
        expect(page.locator("#mark .primary")).to_be_in_viewport(ratio=1)
