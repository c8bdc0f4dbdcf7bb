"""The fast path reads and writes what the ORM would, in few statements."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import event, func, select, update

from grader.services.student import attempts, page_data
from grader.services.student.answer_form import AnswerForm
from grader.store import queries, stand_ins
from grader.store.models import Attempt, Grade
from grader.store.queries import attempt_queries, grade_queue
from tests.support.classroom import Classroom


@pytest.fixture
def student(database):
    return Classroom(database, mode="practice").enter("student")


def test_a_stand_in_gets_from_its_row_what_was_not_read(database, student):
    key = student.attempt()
    with database.reading() as session:
        stand_in = attempt_queries.own_attempt(session, student.signed_in, key)
        row = queries.one(session, Attempt, key=key)
        for column in Attempt.__table__.c:
            assert getattr(stand_in, column.key) == getattr(row, column.key)
        assert stand_in.participant.member.user.name == "Simulated student"
        assert stand_in.participant.grade is None


def test_saving_a_stand_in_writes_columns_that_were_read_or_not(database, student):
    key = student.attempt()
    with database.writing() as session:
        attempt = attempt_queries.own_attempt(session, student.signed_in, key)
        attempt.draft, attempt.participant.result_id = {"N": "1 N"}, "cell"
        stand_ins.save(attempt)
        stand_ins.save(attempt.participant)
    with database.reading() as session:
        row = queries.one(session, Attempt, key=key)
        assert (row.draft, row.participant.result_id) == ({"N": "1 N"}, "cell")


def test_a_sheet_that_leaves_the_score_alone_takes_few_statements(database, student):
    student.submit(student.right_answers())
    key, statements = student.attempt(), []
    event.listen(database.engine, "before_cursor_execute", lambda *call: statements.append(call[2]))
    attempts.submit(database, student.signed_in, AnswerForm(key, {"N": "1 N"}, "en"))
    assert page_data.get_work(database, student.signed_in, key).sheet.number == 2
    assert len(statements) == 5
    statements.clear()
    assert (
        page_data.submit_and_get_page(
            database, student.signed_in, AnswerForm(key, {}, "en")
        ).sheet.number
        == 3
    )
    assert len(statements) == 4


def test_tabs_that_open_a_question_together_get_one_attempt(student):
    with ThreadPoolExecutor(6) as tabs:
        assert len(set(tabs.map(lambda _: student.attempt(), range(6)))) == 1


@pytest.mark.parametrize("text", ["12,5 N·m 🔧", "a\0b", "half a pair: \ud83d", "\\u0041\u2028"])
def test_any_text_is_stored_as_typed(student, text):
    student.submit({"N": text})
    assert student.work().typed["N"] == text


def test_a_refused_grade_is_queued_again_by_a_sheet_that_leaves_the_score_alone(database, student):
    student.submit(student.right_answers())
    with database.writing() as session:
        session.execute(update(Grade).values(state=grade_queue.REFUSED))
    student.submit({"N": "1 N"})
    with database.reading() as session:
        assert session.execute(select(Grade.state, Grade.score)).one() == (grade_queue.PENDING, 1.0)


@pytest.mark.parametrize("database_url", ["postgresql"], indirect=True)
def test_a_connection_that_postgresql_has_ended_is_replaced_unnoticed(database):
    with database.reading() as other:
        other.connection()
        with database.reading() as session:
            ended = session.scalar(select(func.pg_backend_pid()))
        assert other.scalar(select(func.pg_terminate_backend(ended, 10_000)))
    for _ in range(3):
        with database.reading() as session:
            assert session.scalar(select(func.pg_backend_pid())) != ended
