"""What a teacher decides for one student, and does with the grades."""

from datetime import timedelta

import pytest

from grader.services.errors import Invalid, NotFound, Refused
from grader.services.lms import grade_delivery
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import gradebook, student_adjustments, student_work, teacher_context
from grader.services.teacher.gradebook import GradeState
from grader.services.teacher.student_adjustments import Extension, StudentStep
from grader.store import queries
from grader.store.models import Grade, now
from tests.support.winch_question import as_teacher, settings_of, winch_room

DAY = timedelta(days=1)


def states(room):
    return [line.delivery.state for line in gradebook.get_grades(*as_teacher(room)).lines]


def sit(room, name):
    student = room.enter(name)
    exams.start_exam(room.database, student.signed_in, room.key)
    student.submit({"C": student.right_answers()["C"]})
    return student


def test_an_override_answers_a_flag_outlives_a_regrade_and_can_be_taken_back(database):
    room = winch_room(database)
    student, other = room.enter("a"), room.enter("b")
    student.submit({"C": "3.3 N.m"})
    attempts.flag_step(
        database, student.signed_in, AnswerForm(student.attempt(), {}, "en"), "C", "Why?"
    )
    assert [flag.text for flag in gradebook.get_grades(*as_teacher(room)).flags] == ["Why?"]
    where = StudentStep(student.member_id, student.attempt(), "C")
    with pytest.raises(Invalid, match="between 0 and 2"):
        student_adjustments.override(*as_teacher(room), where, 2.5, "")
    with pytest.raises(NotFound):
        student_adjustments.override(
            *as_teacher(room), StudentStep(other.member_id, student.attempt(), "C"), 1, ""
        )

    student_adjustments.override(*as_teacher(room), where, 1.5, "Right idea")
    room.set(tolerance=0.05)
    assert (student.queued_grade, student.work().steps["C"].comment) == (0.3, "Right idea")
    assert gradebook.get_grades(*as_teacher(room)).flags == []
    student_adjustments.take_back(*as_teacher(room), where)
    assert student.queued_grade == 0
    log = teacher_context.get_log(*as_teacher(room))[1]
    assert [entry.action for entry in log] == ["take-back", "override", "resolve"]


def test_an_extension_waits_for_a_student_who_has_not_come(database):
    room = winch_room(database).set(due_at=now() - DAY)
    member_id = room.enter("a", link_id="another activity").member_id
    assert not student_work.get_student(*as_teacher(room), member_id).has_come
    with pytest.raises(Invalid, match="later than the deadline"):
        student_adjustments.extend(*as_teacher(room), member_id, Extension(now() - 2 * DAY))
    student_adjustments.extend(*as_teacher(room), member_id, Extension(now() + DAY, tries=2))
    student = room.enter("a")
    student.submit(student.right_answers())
    assert (student.queued_grade, student.work().steps["C"].tries_left) == (1, 4)


def test_a_release_ends_running_exams_only_once_that_is_accepted(database):
    room = winch_room(database, mode="exam")
    done, running = sit(room, "a"), sit(room, "b")
    exams.hand_in(database, done.signed_in, room.key)
    with pytest.raises(Refused, match="still taking"):
        gradebook.release(*as_teacher(room))
    assert (states(room), done.queued_grade) == ([GradeState.HELD, GradeState.NO_SCORE], None)
    gradebook.release(*as_teacher(room), ends_running=True)
    assert (done.queued_grade, running.queued_grade, running.overview.score) == (0.4, 0.4, 0.4)


def test_an_exam_that_was_handed_in_can_be_reopened(database):
    room = winch_room(database, mode="exam")
    student = sit(room, "a")
    exams.hand_in(database, student.signed_in, room.key)
    student_adjustments.extend(
        *as_teacher(room), student.member_id, Extension(minutes=20), reopens_exam=True
    )
    student.submit(student.right_answers())
    assert student.overview.own_rules.minutes == 80
    gradebook.release(*as_teacher(room), ends_running=True)
    assert student.queued_grade == 1


def test_a_refused_grade_shows_its_cause_and_can_be_sent_again(database):
    room = winch_room(database)
    room.enter("a").submit({"C": "3.3 N.m"})
    with database.writing() as session:
        grade = queries.one(session, Grade)
        grade.state, grade.cause = "refused", "locked"
    [line] = gradebook.get_grades(*as_teacher(room)).lines
    assert "locked in the LMS" in line.delivery.cause.text("en")
    gradebook.send_all_again(*as_teacher(room))
    assert states(room) == [GradeState.PENDING]


def test_starting_afresh_archives_the_work_and_gives_the_activity_a_copy(database):
    room = winch_room(database).set(due_at=now() + DAY, tries=5, zero_for_absent=True)
    student = room.enter("a")
    student.submit(student.right_answers())
    key = gradebook.start_afresh(*as_teacher(room))

    assert (states(room), grade_delivery.platforms_with_grades(database)) == (
        [GradeState.NOT_SENT],
        [],
    )
    assert student_work.get_student(*as_teacher(room), student.member_id).score == 1
    assert gradebook.get_grades(*as_teacher(room)).successor == key
    for action in (gradebook.send_all_again, gradebook.start_afresh):
        with pytest.raises(Refused, match="archived"):
            action(*as_teacher(room))

    again, room.key = room.enter("a"), key
    assert (again.key, again.overview.score) == (key, None)
    assert (settings_of(room).policy.tries, settings_of(room).dates["due_at"]) == (5, None)
    again.submit({"C": again.right_answers()["C"]})
    assert again.queued_grade == 0.4
