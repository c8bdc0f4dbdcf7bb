"""The service is upgraded ten minutes into an exam of 60, whose closing is at 70.

A homework with unchecked answers is due at 30. Another has closed.
"""

from contextlib import closing
from datetime import datetime, timedelta

import pytest

from grader.services.admin.setup import set_up
from grader.services.grading import collect_work
from grader.services.grading.saved_answers import stamp_of
from grader.services.student import attempts, page_data
from grader.services.student.answer_form import AnswerEdit, AnswerForm
from grader.services.teacher import gradebook, late_answers
from grader.store import queries
from grader.store.models import Attempt, now
from tests.releases.samples import RELEASES, as_left, expected

SAMPLE = RELEASES / "0.1-0002-exam"
STUDENTS, TEACHER = expected(SAMPLE, "students"), [expected(SAMPLE, "teacher")]
START = datetime.fromisoformat(expected(SAMPLE, "stopped_at")) - timedelta(minutes=10)
EXAM = STUDENTS["sitting"]["assignment"]
AS_TYPED = {
    "sitting": 0.5, "french": 0.75, "extended": 0.25, "handed-in": 1,
    "unchecked": 0.75, "typed-after-closing": 0.25,
}  # fmt: skip


def at(minutes):
    return START + timedelta(minutes=minutes)


@pytest.fixture
def left(database_url, tmp_path, time_machine):
    time_machine.move_to(at(12), tick=False)
    with closing(as_left(SAMPLE, "under-way", database_url, tmp_path)) as database:
        yield database


def see(database, name):
    return page_data.get_work(database, [STUDENTS[name]["user"]], STUDENTS[name]["attempt"])


def answer_last_step(database, name):
    text = f"{5 * see(database, name).variant.numbers['t']} mm"
    edit = AnswerEdit("h5", text, "en", stamp_of(now()))
    form = AnswerForm(STUDENTS[name]["attempt"], {}, "en", edits=[edit])
    attempts.keep_draft(database, [STUDENTS[name]["user"]], form)


def grades_after_release(database):
    collect_work.collect_overdue(database)
    gradebook.release(database, TEACHER, EXAM)
    assert late_answers.get_late(database, TEACHER, EXAM)[1] == []
    with database.reading() as session:
        return {
            name: queries.one(session, Attempt, key=each["attempt"]).participant.grade.score
            for name, each in STUDENTS.items()
        }


def test_students_go_on_with_their_answers_and_their_clocks(left, time_machine):
    set_up(left)
    for name, each in STUDENTS.items():
        assert {step: text for step, text in see(left, name).typed.items() if text} == each["typed"]
    assert see(left, "sitting").overview.own_rules.closes_at == at(60)
    assert see(left, "extended").overview.own_rules.closes_at == at(80)
    assert not see(left, "handed-in").takes_answers

    answer_last_step(left, "french")
    time_machine.move_to(at(79))
    collect_work.collect_overdue(left)
    answer_last_step(left, "extended")
    time_machine.move_to(at(81))
    assert grades_after_release(left) == AS_TYPED | {"french": 1, "extended": 0.5}


def test_an_exam_that_ran_out_during_the_upgrade_is_marked_as_typed(left, time_machine):
    time_machine.move_to(at(24 * 60))
    set_up(left)
    # The release did not note when a homework's text came, so it may be from after the closing.
    assert grades_after_release(left) == AS_TYPED | {"unchecked": 0.25}
