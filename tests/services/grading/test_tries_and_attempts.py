"""What a changed limit of tries does to past work, and which sheet and attempt count."""

from contextlib import suppress
from datetime import timedelta

import pytest
import time_machine

from grader.services.dashboard.class_data import read_class
from grader.services.errors import Refused
from grader.services.grading import collect_work
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import late_answers, marks_export, student_adjustments, student_work
from grader.services.teacher.student_adjustments import Extension
from grader.store import queries
from grader.store.models import Assignment, now
from tests.services.teacher.test_question_fixes import on_sqlite
from tests.support.winch_question import as_teacher, winch_room

ROPE = (
    "examples:",
    "  - {id: rope, kind: choice, ask: Rope, options: [steel, hemp, silk], formula: '\"steel\"',"
    " points: 5}\nexamples:",
)


def give_tries(room, student, tries):
    student_adjustments.extend(*as_teacher(room), student.member_id, Extension(tries=tries))


def exported(room, title):
    sheet = marks_export.get_marks(*as_teacher(room), "en")
    return sheet.rows[0][sheet.header.index(title)]


@on_sqlite
def test_an_extra_try_leaves_a_past_mark_as_it_is(database):
    room = winch_room(database, ROPE)
    student = room.enter("a")
    for text in ("hemp", "steel"):
        student.submit({"rope": text})
    assert student.queued_grade == 0.25
    give_tries(room, student, 1)
    assert student.queued_grade == 0.25


@on_sqlite
def test_an_extra_try_at_a_choice_is_worth_as_much_as_the_last_usual_one(database):
    room = winch_room(database, ROPE)
    student = room.enter("a")
    give_tries(room, student, 1)
    for text in ("hemp", "silk", "steel"):
        student.submit({"rope": text})
    assert student.queued_grade == 0.25


@pytest.mark.parametrize("tries", [3, None])
def test_fewer_tries_apply_to_past_work_until_they_are_raised_again(database, tries):
    room = winch_room(database).set(tries=tries)
    student = room.enter("a")
    right = student.right_answers()
    for text in ("-1 N.m", "-2 N.m", right["C"]):
        student.submit({"C": text})

    room.set(tries=2)
    assert (student.queued_grade, exported(room, "Q1 C: answer")) == (0, "-2 N.m")
    student.submit({"C": "-2 N.m", "omega": right["omega"]})
    assert student.queued_grade == 0.2
    room.set(tries=3)
    assert (student.queued_grade, exported(room, "Q1 C: answer")) == (0.6, right["C"])


@on_sqlite
def test_an_answer_sent_with_no_try_left_earns_nothing_by_an_extra_try(database):
    room = winch_room(database).set(tries=1)
    student = room.enter("a")
    student.submit({"C": "-1 N.m"})
    with suppress(Refused):
        student.submit({"C": student.right_answers()["C"]})
    give_tries(room, student, 1)
    room.set(closes_at=now())
    assert student.work().overview.score == 0


@on_sqlite
def test_a_rule_that_reads_more_answers_takes_no_try_away(database):
    room = winch_room(database).set(tries=1, arithmetic=False)
    student = room.enter("a")
    for text in ("2*3 N.m", student.right_answers()["C"]):
        student.submit({"C": text})
    room.set(arithmetic=True)
    assert student.queued_grade == 0.4


@on_sqlite
def test_a_reopened_exam_is_marked_as_it_ends(database):
    room = winch_room(database, mode="exam").set(tries=1, try_cost=0.5)
    student = room.enter("a")
    exams.start_exam(database, student.signed_in, room.key)
    right = student.right_answers()
    student.submit({"C": right["C"], "omega": "-1 rad/s"})
    exams.hand_in(database, student.signed_in, room.key)
    student_adjustments.extend(*as_teacher(room), student.member_id, Extension(), reopens_exam=True)
    student.submit({"C": "-1 N.m", "omega": right["omega"]})
    exams.hand_in(database, student.signed_in, room.key)
    assert exported(room, "Score (%)") == 20


@pytest.mark.parametrize(("is_resumed", "last"), [(False, "-1 N.m"), (True, "-1 N.m"), (True, "")])
@on_sqlite
def test_the_last_sheet_of_an_exam_counts_even_if_it_is_worse(database, is_resumed, last):
    with time_machine.travel(now(), tick=False) as clock:
        room = winch_room(database, mode="exam").set(minutes=30)
        student = room.enter("a")
        exams.start_exam(database, student.signed_in, room.key)
        right = student.right_answers()
        student.submit({"C": right["C"], "omega": right["omega"]})
        clock.shift(timedelta(minutes=31))
        collect_work.collect_overdue(database)
        assert exported(room, "Score (%)") == 60

        form = AnswerForm(student.attempt(), {"C": last}, "en", served={"C": right["C"]})
        if is_resumed:
            room.set(minutes=60)
            attempts.keep_draft(database, student.signed_in, form)
            exams.hand_in(database, student.signed_in, room.key)
        else:
            with pytest.raises(Refused, match="too late"):
                attempts.keep_draft(database, student.signed_in, form)
            [late] = late_answers.get_late(*as_teacher(room))[1]
            shown = {late.member_id: late.last_arrival}
            late_answers.decide(*as_teacher(room), shown, accepts=True)

        assert (exported(room, "Score (%)"), exported(room, "Q1 C: answer")) == (20, last)
        room.set(released_at=now())
        assert student.queued_grade == student.work().submission.result.score == 0.2


@on_sqlite
def test_the_export_gives_the_answers_of_the_sheet_that_counts(database):
    room = winch_room(database)
    student = room.enter("a")
    right = student.right_answers()["C"]
    for text in (right, "-1 N.m"):
        student.submit({"C": text})
    assert exported(room, "Q1 C: answer") == right


@on_sqlite
def test_of_two_attempts_at_0_every_page_shows_the_latest(database):
    room = winch_room(database, mode="practice")
    student = room.enter("a")
    student.submit({"C": "-1 N.m"})
    attempts.draw_again(database, student.signed_in, AnswerForm(student.attempt(), {}, "en"))
    student.submit({"omega": "-1 rad/s"})

    with database.reading() as session:
        work = read_class(session, queries.one(session, Assignment, key=room.key))
    in_grid = work.items[0].best[student.member_id].marks
    reviewed = (
        student_work.get_student(*as_teacher(room), student.member_id).questions[0].attempts[0]
    )
    assert (in_grid["C"].verdict, in_grid["omega"].verdict) == ("blank", "wrong")
    assert (reviewed.number, exported(room, "Q1 omega: answer")) == (2, "-1 rad/s")
