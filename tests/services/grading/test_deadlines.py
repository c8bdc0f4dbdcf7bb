"""Opening, due and closing times, extensions, and exams."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
import time_machine

from grader.services.errors import Refused
from grader.services.grading import collect_work, regrading
from grader.services.lms import roster
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.store import queries
from grader.store.models import Assignment
from tests.support.classroom import Classroom

PARIS = ZoneInfo("Europe/Paris")
#: The clocks of Paris go forward at 02:00 that night, which is 01:00 UTC.
EVE = datetime(2027, 3, 27, 12, tzinfo=UTC)
DUE = datetime(2027, 3, 28, 3, 30, tzinfo=PARIS)


@pytest.fixture
def clock():
    with time_machine.travel(EVE, tick=False) as clock:
        yield clock


@pytest.fixture
def room(database, clock):
    return Classroom(database)


@pytest.fixture
def exam(database, clock):
    return Classroom(database, mode="exam")


def extend(student, **extensions):
    with student.database.writing() as session:
        participant = student.participant(session)
        for name, value in extensions.items():
            setattr(participant, name, value)
        regrading.regrade_now(session, participant)


def start(exam, name="student"):
    student = exam.enter(name)
    exams.start_exam(exam.database, student.signed_in, exam.key)
    return student


def type_in(student, answers):
    attempts.keep_draft(
        student.database, student.signed_in, AnswerForm(student.attempt(), answers, "en")
    )


def test_nothing_shows_before_the_opening_but_to_the_teacher(room, clock):
    student = room.set(opens_at=DUE).enter("student")
    with pytest.raises(Refused, match="not open yet"):
        student.work()
    assert room.teacher.work().takes_answers
    clock.move_to(DUE)
    assert student.work().takes_answers


def test_work_stops_at_the_due_time_across_a_clock_change(room, clock):
    student = room.set(due_at=DUE).enter("student")
    clock.move_to(datetime(2027, 3, 28, 1, 29, 59, tzinfo=UTC))
    student.submit(student.right_answers())
    assert not student.work().shows_solution
    clock.shift(1)
    with pytest.raises(Refused, match="closed"):
        student.submit({"N": "1 N"})
    assert student.work().shows_solution


def test_late_work_loses_its_share_and_never_lowers_the_score(room, clock):
    room.set(due_at=DUE, closes_at=DUE + timedelta(days=2), late_penalty=0.2)
    late, nearly_done = room.enter("late"), room.enter("nearly")
    nearly_done.submit(nearly_done.right_answers() | {"holds": ""})
    clock.move_to(DUE + timedelta(hours=1))
    for student in (late, nearly_done):
        student.submit(student.right_answers())
        assert not student.work().shows_solution
    assert (late.queued_grade, nearly_done.queued_grade) == pytest.approx((0.8, 6 / 7))
    extend(late, extended_to=DUE + timedelta(days=1))
    assert late.queued_grade == 1


def test_an_extension_after_the_solution_comes_with_new_numbers(room, clock):
    student = room.set(due_at=DUE).enter("student")
    clock.move_to(DUE)
    seen = student.work()
    extend(student, extended_to=DUE + timedelta(days=1))
    with pytest.raises(Refused, match="seen the solution"):
        student.submit(student.right_answers())
    attempts.draw_again(room.database, student.signed_in, AnswerForm(seen.key, {}, "en"))
    student.submit(student.right_answers())
    assert student.queued_grade == 1


def test_extra_tries_do_not_count_answers_sent_without_one(room):
    student = room.set(tries=1).enter("student")
    right = {"N": student.right_answers()["N"]}
    student.submit({"N": "1 N"})
    student.submit(right)
    extend(student, extra_tries=1)
    assert student.queued_grade == 0
    student.submit(right)
    assert student.queued_grade == pytest.approx(2 / 7)


def test_absent_students_get_zero_at_their_own_closing(room, clock):
    room.set(due_at=DUE, zero_for_absent=True)
    absent, excused = room.enter("absent"), room.enter("excused")
    extend(excused, extended_to=DUE + timedelta(days=1))
    with room.database.reading() as session:
        assignment_id = queries.one(session, Assignment, key=room.key).id
    grades = []
    for at in (EVE, DUE, DUE + timedelta(days=1)):
        clock.move_to(at)
        roster.mark_absences(room.database, assignment_id)
        grades.append((absent.queued_grade, excused.queued_grade, room.teacher.queued_grade))
    assert grades == [(None, None, None), (0, None, None), (0, 0, None)]


def test_an_exam_shows_no_question_before_it_is_started(exam):
    with pytest.raises(Refused, match="not started"):
        exam.enter("student").work()


def test_an_exam_is_marked_when_its_time_is_up_and_shown_when_released(exam, clock):
    clock.move_to(DUE - timedelta(minutes=45))
    student = start(exam)
    type_in(student, student.right_answers())
    clock.shift(timedelta(minutes=61))
    with pytest.raises(Refused, match="over"):
        type_in(student, {"N": "1 N"})
    collect_work.collect_overdue(exam.database)
    sealed = student.work()
    assert (sealed.submission, sealed.best_score, sealed.overview.score) == (None, None, None)
    assert (sealed.shows_solution, sealed.takes_answers, student.queued_grade) == (
        False,
        False,
        None,
    )
    exam.set(released_at=datetime.now(UTC))
    assert (student.work().shows_solution, student.overview.score, student.queued_grade) == (
        True,
        1,
        1,
    )


def test_submitting_in_an_exam_reveals_nothing(exam):
    student = start(exam)
    student.submit({"N": "1 N"})
    assert (student.work().submission, student.work().typed["N"]) == (None, "1 N")


def test_starting_again_does_not_restart_the_clock(exam, clock):
    start(exam)
    clock.shift(timedelta(minutes=30))
    assert start(exam).overview.own_rules.closes_at == EVE + timedelta(minutes=60)


def test_extra_minutes_move_the_end(exam, clock):
    student = start(exam)
    extend(student, extra_minutes=20)
    clock.shift(timedelta(minutes=79))
    collect_work.collect_overdue(exam.database)
    assert student.work().takes_answers


def test_the_closing_time_cuts_an_exam_short(exam):
    closing = EVE + timedelta(minutes=10)
    assert start(exam.set(closes_at=closing)).overview.own_rules.closes_at == closing


def test_handing_in_ends_the_exam(exam):
    student = start(exam)
    exams.hand_in(exam.database, student.signed_in, exam.key)
    with pytest.raises(Refused, match="over"):
        type_in(student, {"N": "1 N"})
    exam.set(released_at=datetime.now(UTC))
    assert student.queued_grade == 0
    with pytest.raises(Refused, match="cannot be started"):
        start(exam, "latecomer")
