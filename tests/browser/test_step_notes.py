"""Hints and flags on a student's page, beside the script that checks the answers."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from pathlib import Path

import pytest
from playwright.sync_api import Locator, Page, expect

from grader.store.database import Database
from tests.support.classroom import Classroom


@pytest.fixture
def database_url(tmp_path: Path) -> str:
    return f"sqlite:///{tmp_path}/grader.sqlite3"


@pytest.fixture
def step(
    page_of: Callable[..., AbstractContextManager[Page]], database: Database
) -> Iterator[Locator]:
    """A step of homework that is answered wrongly, and whose hint has a cost."""
    room = Classroom(database)
    room.set(hint_cost=0.2)
    student = room.enter("student")
    student.submit({"N": "1 N"})
    with page_of(student, f"/assignments/{room.key}") as page:
        yield page.locator("[data-step=N]")


def test_a_note_for_the_teacher_is_not_read_as_an_answer(step: Locator) -> None:
    step.get_by_text("Flag for the teacher").click()
    step.locator("textarea").fill("My method was right.")
    other = step.page.locator("[data-step=p]")
    other.locator("input").fill("2 MPa")
    expect(other.locator(".echo")).to_have_text("Read as 2 MPa")
    assert step.locator(".echo").inner_text().split() == ["Read", "as", "1", "N"]


def test_an_unsent_note_outlives_a_check(step: Locator) -> None:
    step.get_by_text("Flag for the teacher").click()
    step.locator("textarea").fill("My method was right.")
    step.locator("input").fill("2 N")
    step.locator("input").press("Enter")
    expect(step).to_contain_text("Tries left: 1")
    expect(step.locator("textarea")).to_have_value("My method was right.")
    step.get_by_role("button", name="Send").click()
    expect(step).to_contain_text("Flagged for the teacher")


def test_a_hint_shows_once_it_is_paid_for(step: Locator) -> None:
    step.get_by_text("Hint", exact=True).click()
    step.get_by_role("button", name="Show the hint").click()
    expect(step.locator(".hint .prose")).to_be_visible()
