"""On PostgreSQL, marking meets other work after each statement that takes a lock."""

from functools import partial
from itertools import count

import pytest

from grader.lti.launch import Role
from grader.services.admin import personal_data
from grader.services.hand_marking.give_mark import MarkClash, MarkForm, give_mark
from grader.services.hand_marking.marking_page import open_answer
from grader.services.hand_marking.queued_answers import QueueAddress
from grader.store import queries
from grader.store.models import MarkingClaim
from tests.support.bearing_question import answering, publish
from tests.support.classroom import Classroom
from tests.support.interleaving import interleave
from tests.support.winch_question import item_of


@pytest.fixture
def database_kind():
    return "postgresql"


def meetings(database, pair):
    """`pair` makes the two operations. Yield the student, and what they raised, each time."""
    publish(database)
    for after in count(1):
        room = Classroom(database, "bearing-pair", course=str(after), link=str(after))
        student = answering(room, f"student {after}", "A preload")
        teachers = room.teacher.signed_in, room.enter("helper", role=Role.TEACHER).signed_in
        address = QueueAddress(room.key, item_of(room), "why")
        raised = interleave(database, *pair(student, teachers, address), after)
        if raised is None:
            assert after > 1
            return
        yield student, address, [type(error) for error in raised if error]


def claims(database, address):
    with database.reading() as session:
        return queries.every(session, MarkingClaim, item_id=address.item_id)


def test_two_teachers_who_open_a_queue_at_once_do_not_get_the_same_answer(database):
    def pair(student, teachers, address):
        return [partial(open_answer, database, each, address) for each in teachers]

    for _, address, errors in meetings(database, pair):
        assert (errors, len(claims(database, address))) == ([], 1)


def test_of_two_marks_at_once_the_second_is_refused(database):
    def pair(student, teachers, address):
        answer = open_answer(database, teachers[0], address).sheet.id
        return [
            partial(give_mark, database, each, address, MarkForm(answer, [line]))
            for each, line in zip(teachers, ("heat", "preload"), strict=True)
        ]

    for student, _, errors in meetings(database, pair):
        assert (errors, student.queued_grade) == ([MarkClash], 0.25)


def test_opening_an_answer_meets_the_erasure_of_its_student(database):
    def pair(student, teachers, address):
        erase = partial(personal_data.erase_person, database, student.signed_in[0])
        return erase, partial(open_answer, database, teachers[0], address)

    for _, address, errors in meetings(database, pair):
        assert (errors, claims(database, address)) == ([], [])
