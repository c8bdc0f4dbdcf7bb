"""A change reaches a class a few students at a time, and a process may die half way."""

from datetime import timedelta

import pytest
import time_machine
from sqlalchemy import event

from grader.services.errors import Refused
from grader.services.grading import collect_work, regrading
from grader.services.grading.scores_and_penalties import Scorer
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import gradebook
from grader.store.models import Submission, now
from tests.support.winch_question import as_teacher, winch_room


def sitting(room, name):
    student = room.enter(name)
    exams.start_exam(room.database, student.signed_in, room.key)
    student.submit({"C": student.right_answers()["C"]})
    return student


def test_no_transaction_of_a_release_marks_more_than_a_batch(database):
    room = winch_room(database, mode="exam")
    students, marked = [sitting(room, str(n)) for n in range(regrading.BATCH + 2)], [0]

    @event.listens_for(database.engine, "before_cursor_execute")
    def count_sheets(_connection, _cursor, statement, *_):
        marked[-1] += statement.startswith(f"INSERT INTO {Submission.__tablename__}")

    event.listen(database.engine, "commit", lambda _: marked.append(0))
    gradebook.release(*as_teacher(room), ends_running=True)
    assert sum(marked) == len(students)
    assert max(marked) <= regrading.BATCH
    assert {each.queued_grade for each in students} == {0.4}


def test_a_release_that_was_cut_short_is_finished_by_the_worker(database, monkeypatch):
    room = winch_room(database, mode="exam")
    comes, stays_away = sitting(room, "comes"), sitting(room, "stays away")
    answers = comes.right_answers()
    with monkeypatch.context() as killed:
        killed.setattr(regrading, "finish", lambda *_: None)
        gradebook.release(*as_teacher(room), ends_running=True)
    assert gradebook.get_grades(*as_teacher(room)).regrading == 2

    with pytest.raises(Refused, match="too late"):
        comes.submit(answers)
    regrading.finish_overdue(database)
    assert (comes.queued_grade, stays_away.queued_grade) == (0.4, None)
    with time_machine.travel(now() + regrading.PATIENCE):
        regrading.finish_overdue(database)
    assert stays_away.queued_grade == 0.4
    assert gradebook.get_grades(*as_teacher(room)).regrading == 0


def test_an_exam_whose_time_is_up_is_marked_before_the_lock_is_taken(database, monkeypatch):
    room, events, advance = winch_room(database, mode="exam"), [], Scorer.advance
    student = sitting(room, "a")
    monkeypatch.setattr(Scorer, "advance", lambda *given: events.append("mark") or advance(*given))
    writing = database.writing
    monkeypatch.setattr(database, "writing", lambda: events.append("lock") or writing())
    with time_machine.travel(now() + timedelta(hours=2)):
        collect_work.collect_overdue(database)
    assert events == ["mark", "lock"]
    gradebook.release(*as_teacher(room))
    assert student.queued_grade == 0.4


def test_an_answer_that_lands_between_the_marking_and_the_lock_is_marked_too(database, monkeypatch):
    room = winch_room(database, mode="exam")
    student, turn = sitting(room, "a"), collect_work.turn
    with time_machine.travel(now() + timedelta(minutes=59)):
        in_time = AnswerForm(student.attempt(), student.right_answers(), "en")

    def save_first(database):
        attempts.keep_draft(database, student.signed_in, in_time)
        return turn(database)

    monkeypatch.setattr(collect_work, "turn", save_first)
    with time_machine.travel(now() + timedelta(hours=2)):
        collect_work.collect_overdue(database)
    with database.reading() as session:
        assert student.participant(session).score == 1


def test_the_worker_leaves_a_large_class_to_the_teachers_process_for_longer(database, monkeypatch):
    room = winch_room(database, mode="exam")
    student = sitting(room, "a")
    monkeypatch.setattr(regrading, "_PATIENCE_FOR_EACH", regrading.PATIENCE)
    with monkeypatch.context() as killed:
        killed.setattr(regrading, "finish", lambda *_: None)
        gradebook.release(*as_teacher(room), ends_running=True)
    for patience, grade in ((1.1, None), (2, 0.4)):  # the teacher takes part too
        with time_machine.travel(now() + patience * regrading.PATIENCE):
            regrading.finish_overdue(database)
        assert student.queued_grade == grade
