"""The page that shows long work follows it, and ends in the download."""

import pytest
from playwright.sync_api import expect

from tests.browser.looks import assert_accessible_and_fitting
from tests.support.classroom import Classroom
from tests.support.held_work import HeldWork


@pytest.fixture
def database_kind():
    return "sqlite"


def test_a_teacher_watches_an_export_and_gets_its_file(database, page_of, monkeypatch):
    held, room = HeldWork(monkeypatch), Classroom(database)
    for name in "ab":
        room.enter(name)
    with page_of(room.teacher, f"/assignments/{room.key}/marks.csv", width=360) as page:
        expect(page.get_by_label("Students exported: 0 of 2")).to_be_visible(timeout=45_000)
        assert_accessible_and_fitting(page)
        with page.expect_download() as download:
            held.go_on.set()
        assert "Simulated b" in download.value.path().read_text(encoding="utf-8")
        expect(page.get_by_role("link", name="Download")).to_be_visible()
