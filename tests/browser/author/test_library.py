"""The lists of questions in a browser."""

import pytest
from playwright.sync_api import expect

from grader.services.library import catalogue
from tests.browser.looks import assert_accessible_and_fitting
from tests.support.classroom import Classroom
from tests.web.library.test_bank_page import write

pytestmark = pytest.mark.parametrize("database_kind", ["sqlite"])


def test_ticks_outlast_a_search_and_the_bank_fits_a_phone(database, page_of):
    room = Classroom(database)
    write(room.teacher, "a", "Anvil", "A" * 90)
    write(room.teacher, "b", "Bellows")
    # The first list reads every question, which no page should have to wait for here.
    catalogue.browse(database, room.teacher.signed_in, room.teacher.overview.course_key)
    with page_of(room.teacher, f"/assignments/{room.key}/settings", width=360) as page:
        page.get_by_text("Add questions").click()
        page.get_by_role("checkbox", name="Anvil").check()
        page.get_by_role("searchbox").fill("bellows")
        expect(page.locator(".pickable")).to_have_count(2)
        expect(page.locator("#ticked").get_by_role("checkbox", name="Anvil")).to_be_checked()
        page.get_by_role("button", name="Save").click()
        expect(page.locator(".place")).to_have_count(2)

        page.get_by_role("link", name="Question bank").click()
        page.get_by_role("checkbox", name="Bellows").check()
        page.get_by_label("What to do").select_option("tag")
        page.get_by_label("Tags, with commas").fill("forge")
        page.get_by_role("button", name="Apply").click()
        expect(page.locator(".own-tag")).to_have_text("forge")
        page.wait_for_load_state()
        assert_accessible_and_fitting(page)
