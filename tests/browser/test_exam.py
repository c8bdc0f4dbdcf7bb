"""An exam in a browser: saved as it is typed, and ended by the server's clock."""

import re
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from grader.services.grading import collect_work
from tests.browser.looks import assert_accessible_and_fitting
from tests.support.classroom import BRAKE, Classroom


@pytest.fixture
def database_kind():
    return "sqlite"


def test_what_is_typed_is_marked_although_the_student_walks_away(page_of, database):
    room = Classroom(database, f"{BRAKE},tapping-shaft-torsion", "exam")
    student = room.enter("student")
    with page_of(student, f"/assignments/{room.key}", width=360) as page:
        assert_accessible_and_fitting(page)
        page.get_by_role("button", name="Start the exam").click()
        expect(page.get_by_role("timer")).to_contain_text("59:")
        page.locator("[name='answer.N']").fill(student.right_answers()["N"])
        expect(page.locator("#saving")).to_have_text("Saved.")
        assert_accessible_and_fitting(page)
    room.set(closes_at=datetime.now(UTC) - timedelta(minutes=1))
    collect_work.collect_overdue(database)
    room.set(released_at=datetime.now(UTC))
    assert student.queued_grade == pytest.approx(1 / 7)


def test_the_teachers_page_renews_itself_and_the_students_page_learns_of_more_time(
    page_of, database
):
    room = Classroom(database, mode="exam")
    student = room.enter("student")
    with (
        page_of(room.teacher, f"/assignments/{room.key}/live", width=360) as live,
        page_of(student, f"/assignments/{room.key}") as page,
    ):
        live.clock.install()
        live.reload()
        live.get_by_role("checkbox", name="Simulated student").check()
        page.get_by_role("button", name="Start the exam").click()
        page.locator("[name='answer.N']").fill("1 N")
        expect(page.locator("#saving")).to_have_text("Saved.")
        live.clock.fast_forward(10_000)
        expect(live.locator("#candidates")).to_contain_text(re.compile(r"Working\s+\d+ min\s+1\s/"))
        expect(live.get_by_role("checkbox", name="Simulated student")).to_be_focused()
        assert_accessible_and_fitting(live)
        live.get_by_role("button", name="Add for ticked students").click()
        expect(live.locator("#candidates")).to_contain_text("5 min extra")
        page.evaluate("dispatchEvent(new Event('focus'))")  # in place of a wait for its next call
        expect(page.get_by_role("timer")).to_contain_text("1:0")
        expect(page.locator("#trouble")).to_contain_text("Your teacher has changed")
