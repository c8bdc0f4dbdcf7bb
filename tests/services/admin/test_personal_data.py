from datetime import UTC, datetime, timedelta

import pytest
import time_machine
from sqlalchemy import select, update

from grader.services.admin import personal_data
from grader.services.errors import NotFound
from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import student_adjustments
from grader.store.models import Base, Grade
from tests.support.classroom import Classroom


def everything(database):
    with database.reading() as session:
        return str([session.execute(select(table)).all() for table in Base.metadata.sorted_tables])


def at_work(room, name):
    student = room.enter(f"id-{name}", name=f"Simulated {name}", email=f"{name}@example.invalid")
    student.submit({"N": f"answer of {name}"})
    form = AnswerForm(student.attempt(), {}, "en")
    attempts.flag_step(room.database, student.signed_in, form, "N", f"note of {name}")
    where = student_adjustments.StudentStep(student.member_id, form.key, "N")
    student_adjustments.override(
        room.database, room.teacher.signed_in, room.key, where, 2.0, f"comment on {name}"
    )
    return student


@pytest.fixture
def room(database):
    return Classroom(database)


def test_an_export_holds_all_of_one_person_and_nothing_of_another(database, room):
    at_work(room, "quokka"), at_work(room, "wombat")
    (found,) = personal_data.find_people(database, "QUOKKA@")
    exported = str(personal_data.export_person(database, found.number))
    assert all(
        f"{part} quokka" in exported for part in ("Simulated", "answer of", "note of", "comment on")
    )
    assert "wombat" not in exported


def test_erasure_leaves_no_trace_and_spares_the_others(database, room):
    erased, kept = at_work(room, "quokka"), at_work(room, "wombat")
    personal_data.erase_person(database, erased.signed_in[0])
    assert "quokka" not in everything(database)
    assert kept.work().typed["N"] == "answer of wombat"
    with pytest.raises(NotFound):
        erased.work()
    assert room.enter("id-quokka").work().submission is None


def test_erasing_a_teacher_keeps_their_students_marks(database, room):
    student = at_work(room, "quokka")
    personal_data.erase_person(database, room.teacher.signed_in[0])
    assert "Simulated teacher" not in everything(database)
    assert student.overview.score == pytest.approx(2 / 7)


def test_retention_erases_those_long_absent_once_their_grades_have_gone(database, room):
    at_work(room, "quokka"), at_work(room, "wombat")
    with time_machine.travel(datetime.now(UTC) + timedelta(days=400)):
        room.enter("id-wombat")
        assert personal_data.erase_absent(database, timedelta(days=365)) == 1  # the teacher
        with database.writing() as session:
            session.execute(update(Grade).values(state="delivered"))
        assert personal_data.erase_absent(database, timedelta(days=365)) == 1
    assert ("quokka" in everything(database), "answer of wombat" in everything(database)) == (
        False,
        True,
    )
