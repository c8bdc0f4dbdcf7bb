"""Saves that are stale, repeated, slow or late, and answers that are never checked."""

from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
import time_machine

from grader.services.errors import Invalid, Refused
from grader.services.grading import collect_work
from grader.services.grading.saved_answers import stamp_of
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerEdit, AnswerForm
from grader.services.student.page_state import save_and_get_state
from grader.services.teacher import late_answers, student_adjustments, student_work
from grader.store.models import now
from tests.support.classroom import Classroom

START = datetime(2027, 3, 1, 9, tzinfo=UTC)
SECOND, MINUTE, HOUR = (timedelta(seconds=n) for n in (1, 60, 3600))
END = START + HOUR
FORCE = pytest.approx(2 / 7)


@pytest.fixture
def clock():
    with time_machine.travel(START, tick=False) as clock:
        yield clock


@pytest.fixture
def homework(database, clock):
    return Classroom(database).set(due_at=END).enter("student")


@pytest.fixture
def exam(database, clock):
    student = Classroom(database, mode="exam").enter("student")
    exams.start_exam(database, student.signed_in, student.key)
    return student


def edit(student, text, step="N", locale="en"):
    """A save as the page's script makes it, at this moment."""
    return AnswerForm(
        student.attempt(), {}, locale, edits=[AnswerEdit(step, text, locale, stamp_of(now()))]
    )


def send(student, form):
    arriving = replace(form, arrived_at=now())
    return save_and_get_state(student.database, student.signed_in, arriving)


def teacher(student):
    return student.database, student.classroom.teacher.signed_in, student.key


def reviewed(student):
    return student_work.get_student(*teacher(student), student.member_id)


def earlier_texts(student):
    return [each.text for each in reviewed(student).questions[0].attempts[0].earlier]


def decide(student, accepts, shown=None):
    shown = shown or late_answers.get_late(*teacher(student))[1]
    named = {each.member_id: each.last_arrival for each in shown}
    late_answers.decide(*teacher(student), named, accepts=accepts)


def test_the_text_typed_last_holds_in_whatever_order_saves_arrive(exam, clock):
    first = edit(exam, "1 N")
    clock.shift(SECOND)
    second = edit(exam, "2 N")
    for form in (second, first, first, second):
        assert send(exam, form).saved["N"].text == "2 N"
    assert earlier_texts(exam) == ["1 N"]


def test_the_teacher_sees_replaced_texts_but_not_each_keystroke(exam, clock):
    for text in ("1", "12", "12 N", "13 N", "", "14 N"):
        clock.shift(SECOND)
        send(exam, edit(exam, text))
    assert earlier_texts(exam) == ["12 N", "13 N"]


@pytest.mark.parametrize("served", [{"N": "", "p": ""}, None], ids=["stale", "whole sheet"])
def test_an_old_page_blanks_no_exam_answer(exam, served):
    send(exam, edit(exam, "1 N"))
    old = AnswerForm(exam.attempt(), {"N": "", "p": "2 MPa"}, "en", served)
    attempts.submit(exam.database, exam.signed_in, old)
    assert exam.work().typed == {"N": "1 N", "p": "2 MPa"}


def test_a_student_can_clear_an_answer_without_the_script(exam):
    send(exam, edit(exam, "1 N"))
    attempts.submit(
        exam.database, exam.signed_in, AnswerForm(exam.attempt(), {"N": ""}, "en", {"N": "1 N"})
    )
    assert exam.work().typed["N"] == ""


def test_a_check_spends_no_try_on_a_text_that_its_page_did_not_show(homework):
    send(homework, edit(homework, "1 N"))
    stale = AnswerForm(homework.attempt(), {"N": "", "p": "2 MPa"}, "en", {"N": "", "p": ""})
    attempts.submit(homework.database, homework.signed_in, stale)
    seen = homework.work()
    assert (seen.steps["N"].tries_left, seen.steps["p"].tries_left) == (3, 2)
    assert (seen.typed["N"], seen.unchecked) == ("1 N", ["N"])


def test_each_answer_is_marked_in_its_own_language(exam):
    force = exam.work().variant.references["N"].m
    send(exam, edit(exam, f"{force / 1000:.3f} kN".replace(".", ","), locale="fr"))
    send(exam, edit(exam, "1,234.5 Pa", "p", "en"))
    exams.hand_in(exam.database, exam.signed_in, exam.key)
    marks = reviewed(exam).questions[0].attempts[0].standing.result.steps
    assert (marks["N"].verdict, marks["p"].answer) == ("correct", "1234.5")


def test_an_overlong_answer_is_refused_and_the_others_are_saved(homework):
    with pytest.raises(Invalid, match="at most 4000 characters"):
        homework.submit({"N": "9" * 250_000, "p": "2 MPa"})
    assert homework.work().typed == {"p": "2 MPa"}


def test_a_refused_action_still_saves_what_was_typed(homework):
    form = AnswerForm(homework.attempt(), {"N": "1 N"}, "en")
    with pytest.raises(Refused, match="does not allow new numbers"):
        attempts.draw_again(homework.database, homework.signed_in, form)
    assert homework.work().typed["N"] == "1 N"


def test_unchecked_homework_is_marked_at_closing(homework, clock):
    send(homework, edit(homework, homework.right_answers()["N"]))
    collect_work.collect_overdue(homework.database)
    assert homework.queued_grade is None
    clock.move_to(END + MINUTE)
    collect_work.collect_overdue(homework.database)
    assert homework.queued_grade == FORCE


def test_a_deadline_that_is_set_afterwards_marks_it_too(homework, clock):
    homework.classroom.set(due_at=None)
    send(homework, edit(homework, homework.right_answers()["N"]))
    homework.classroom.set(due_at=END)
    clock.move_to(END + MINUTE)
    collect_work.collect_overdue(homework.database)
    assert homework.queued_grade == FORCE


def test_unchecked_homework_is_marked_before_its_solution_shows(homework, clock):
    send(homework, edit(homework, homework.right_answers()["N"]))
    clock.move_to(END)
    seen = homework.work()
    assert (seen.shows_solution, seen.best_score, homework.queued_grade) == (True, FORCE, FORCE)


def test_asking_for_the_solution_marks_what_is_typed(database):
    student = Classroom(database, mode="practice").enter("student")
    form = AnswerForm(student.attempt(), {"N": student.right_answers()["N"]}, "en")
    attempts.reveal_solution(database, student.signed_in, form)
    assert student.queued_grade == FORCE


def test_what_was_saved_before_the_due_time_has_no_late_penalty(homework, clock):
    homework.classroom.set(late_penalty=0.5)
    send(homework, edit(homework, homework.right_answers()["N"]))
    clock.move_to(END + SECOND)
    send(homework, edit(homework, "1 Pa", "p"))  # before the worker has come
    assert homework.queued_grade == FORCE


@pytest.mark.parametrize("mode", ["homework", "exam"])
def test_work_that_arrived_in_time_counts_however_long_it_waited(request, database, mode, clock):
    student = request.getfixturevalue(mode)
    clock.move_to(END - 3 * SECOND)
    form = AnswerForm(student.attempt(), {"N": student.right_answers()["N"]}, "en")
    clock.move_to(END + 15 * SECOND)
    collect_work.collect_overdue(student.database)
    student.work()  # which shows a homework's solution
    attempts.submit(student.database, student.signed_in, form)
    assert reviewed(student).score == FORCE
    assert late_answers.get_late(*teacher(student))[1] == []


@pytest.mark.parametrize("mode", ["homework", "exam"])
@pytest.mark.parametrize("accepts", [True, False])
def test_a_late_answer_counts_only_if_the_teacher_accepts_it(
    request, database, mode, accepts, clock
):
    student = request.getfixturevalue(mode)
    right = student.right_answers()["N"]
    send(student, edit(student, "1 N"))
    clock.move_to(END - MINUTE)
    held_up = edit(student, right)
    clock.move_to(END + 10 * MINUTE)
    collect_work.collect_overdue(student.database)
    assert send(student, held_up).late == ["N"]
    assert reviewed(student).score == 0
    [waiting] = late_answers.get_late(*teacher(student))[1]
    [answer] = waiting.answers
    assert (answer.text, answer.on_time, answer.typed_at) == (right, "1 N", END - MINUTE)

    for _ in range(2):
        decide(student, accepts, [waiting])
        assert send(student, held_up).late == []
    assert reviewed(student).score == (FORCE if accepts else 0)
    assert earlier_texts(student) == ([] if accepts else [right])


def test_a_teacher_accepts_only_what_their_page_showed(exam, clock):
    clock.move_to(END + MINUTE)
    send(exam, edit(exam, "1 N"))
    shown = late_answers.get_late(*teacher(exam))[1]
    clock.shift(MINUTE)
    send(exam, edit(exam, exam.right_answers()["N"]))
    decide(exam, True, shown)
    assert exam.work().late.keys() == {"N"}
    assert not reviewed(exam).score


def test_more_time_makes_a_late_answer_count(exam, clock):
    clock.move_to(END + MINUTE)
    collect_work.collect_overdue(exam.database)
    send(exam, edit(exam, exam.right_answers()["N"]))
    clock.shift(MINUTE)
    more = student_adjustments.Extension(minutes=10)
    student_adjustments.extend(*teacher(exam), exam.member_id, more, reopens_exam=True)
    assert (exam.work().late, exam.work().typed["N"]) == ({}, exam.right_answers()["N"])
    exams.hand_in(exam.database, exam.signed_in, exam.key)
    assert reviewed(exam).score == FORCE


def test_extra_minutes_extend_the_closing_time_too(exam, clock):
    exam.classroom.set(closes_at=END)
    student_adjustments.extend(
        *teacher(exam), exam.member_id, student_adjustments.Extension(minutes=20)
    )
    clock.move_to(END + 19 * MINUTE)
    collect_work.collect_overdue(exam.database)
    assert exam.work().takes_answers
    assert exam.overview.own_rules.closes_at == END + 20 * MINUTE
