"""An exam in a browser: saved as it is typed, and ended by the server's clock."""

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
