"""What is done for one student takes no more of the database in a large class than in a small one.

PostgreSQL has no statistics yet, as when a class arrives within a minute.
"""

from contextlib import contextmanager
from datetime import timedelta

import pytest
from sqlalchemy import insert, text

from grader.store import queries
from grader.store.models import Assignment, Grade, Member, Participant, User, now
from grader.store.queries import attempt_queries, grade_queue
from tests.support.classroom import Classroom

CLASSMATES = 1000
_ROWS_READ = text(
    "SELECT sum(pg_stat_get_xact_tuples_returned(oid)) FROM pg_class "
    "WHERE relnamespace = 'public'::regnamespace"
)


@contextmanager
def counted(session):
    """Count the rows and index entries that PostgreSQL reads, or SQLite's steps by the hundred."""
    count = []
    if session.get_bind().name == "sqlite":
        connection = session.connection().connection
        connection.set_progress_handler(lambda: count.append(10), 100)
        yield count
        connection.set_progress_handler(None, 0)
    else:
        before = session.scalar(_ROWS_READ)
        yield count
        count.append(session.scalar(_ROWS_READ) - before)


@pytest.fixture
def last_student(database):
    """A student who came after many, all of whose grades wait."""
    room = Classroom(database)
    with database.writing() as session:
        assignment = queries.one(session, Assignment, key=room.key)
        platform = {"platform_id": room.platform_id}
        users = [platform | {"lms_id": f"simulated {n}"} for n in range(CLASSMATES)]
        member = {"course_id": assignment.course_id, "role": "student"}
        members = [member | {"user_id": each} for each in _added(session, User, users)]
        own = {"assignment_id": assignment.id}
        participants = [own | {"member_id": each} for each in _added(session, Member, members)]
        grade = platform | {"score": 1, "state": grade_queue.PENDING}
        ids = _added(session, Participant, participants)
        _added(session, Grade, [grade | {"participant_id": each} for each in ids])
    return room.enter("last")


def _added(session, table, rows):
    return session.scalars(insert(table).returning(table.id), rows).all()


def test_no_statement_reads_the_whole_class(database, last_student):
    signed_in, attempt, at = last_student.signed_in, last_student.attempt(), now()
    platform_id, until = last_student.classroom.platform_id, at + timedelta(seconds=15)
    jobs = {
        "participant": lambda s: attempt_queries.own_participant(s, signed_in, last_student.key),
        "attempt": lambda s: attempt_queries.own_attempt(s, signed_in, attempt, locked=True),
        "platforms": lambda s: grade_queue.platforms_with_grades(s, at),
        "next grade": lambda s: grade_queue.take_next(s, platform_id, at, until),
        "none meanwhile": lambda s: not grade_queue.take_next(s, platform_id, at, until),
    }
    efforts = {}
    for name, job in jobs.items():
        with database.writing() as session, counted(session) as count:
            assert job(session), name
        efforts[name] = sum(count)
    assert max(efforts.values()) < CLASSMATES / 10, efforts
