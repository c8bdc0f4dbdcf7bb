"""A change that cuts work short or shows something is asked about, even if no score moves."""

from datetime import UTC, datetime, timedelta

import pytest
import time_machine

from grader.services.grading import collect_work
from grader.services.student import exams
from grader.store.models import now
from tests.support.classroom import Classroom
from tests.support.pages import Page
from tests.support.teacher_pages import confirm, pages_of, save, set_up
from tests.support.winch_question import settings_of, winch_room

START = datetime(2027, 5, 3, 9, tzinfo=UTC)


@pytest.fixture(autouse=True)
def clock():
    with time_machine.travel(START, tick=False) as clock:
        yield clock


@pytest.fixture
def exam(database):
    return winch_room(database, mode="exam")


def sitting(exam, name):
    student = exam.enter(name)
    exams.start_exam(exam.database, student.signed_in, exam.key)
    student.submit({"C": student.right_answers()["C"]})
    return student


def is_open_to(student):
    return not student.overview.own_rules.has_closed(now())


@pytest.mark.parametrize(
    ("slip", "warning"),
    [
        ({"minutes": "9"}, "Exams that will end immediately: 1."),
        ({"minutes": "30"}, "Exams in progress that will have less time: 1."),
        ({"closes_at": "2027-05-02T12:00"}, "Exams that will end immediately: 1."),
        ({"opens_at": "2027-05-04T09:00"}, "Exams that will end immediately: 1."),
    ],
)
def test_a_slip_that_would_cut_an_exam_short_is_asked_about(app, exam, clock, slip, warning):
    student = sitting(exam, "a")
    clock.shift(timedelta(minutes=20))
    before = settings_of(exam)
    assert save(pages_of(app, exam.teacher)("settings"), **slip).text(".effect") == warning
    assert (settings_of(exam), is_open_to(student)) == (before, True)


def test_9_for_90_minutes_can_be_undone_even_once_confirmed(app, exam, clock):
    visit, student, done = pages_of(app, exam.teacher), sitting(exam, "a"), sitting(exam, "b")
    answers = student.right_answers()
    clock.shift(timedelta(minutes=5))
    exams.hand_in(exam.database, done.signed_in, exam.key)
    clock.shift(timedelta(minutes=15))
    set_up(visit("settings"), minutes="9")
    collect_work.collect_overdue(exam.database)
    assert not is_open_to(student)

    preview = save(visit("settings"), minutes="90")
    assert preview.text(".effect") == "Exams that ran out of time and will resume: 1."
    confirm(preview)
    assert (is_open_to(student), is_open_to(done)) == (True, False)
    assert student.work().typed["C"] == answers["C"]
    student.submit(answers)
    clock.shift(timedelta(minutes=71))
    collect_work.collect_overdue(exam.database)
    visit("grades").send(form="#release")
    assert (student.queued_grade, done.queued_grade) == (1, 0.4)


def test_more_time_for_a_running_exam_needs_no_confirming(app, exam):
    student = sitting(exam, "a")
    assert "are saved" in save(pages_of(app, exam.teacher)("settings"), minutes="90").text()
    assert student.overview.own_rules.closes_at == START + timedelta(minutes=90)


def test_opening_an_exam_early_is_asked_about(app, exam):
    exam.enter("a")
    page = set_up(pages_of(app, exam.teacher)("settings"), opens_at="2027-06-01T09:00")
    assert "exam will open immediately: 1." in save(page, opens_at="2027-01-06T09:00").text(
        ".effect"
    )


@pytest.mark.parametrize(
    ("slip", "warning"),
    [
        ({"due_at": "2026-05-10T18:00"}, "the assignment will close immediately: 1."),
        ({"tries": "1"}, "fewer tries: 1."),
        ({"solutions": "on-request"}, "solutions sooner: 1."),
    ],
)
def test_a_slip_in_a_homework_is_asked_about(app, database, slip, warning):
    room = winch_room(database)
    room.enter("a").submit({"C": "3.3 N.m"})
    assert warning in save(pages_of(app, room.teacher)("settings"), **slip).text(".effect")


def test_a_date_moved_on_after_solutions_were_seen_is_explained_to_both(app, database):
    room = Classroom(database).set(due_at=now() - timedelta(days=1))
    student = room.enter("student")
    assert student.work().shows_solution
    preview = save(pages_of(app, room.teacher)("settings"), due_at="2099-01-05T08:00")
    assert "need new numbers for that question: 1." in preview.text()
    confirm(preview)
    page = Page.get(student.client(app), f"/assignments/{room.key}")
    assert "To try again, press “New numbers”" in page.text()
    assert page.send(form="#sheet", action="new").html.select("[value=check]")
