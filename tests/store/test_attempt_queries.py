"""A student's requests store what was sent, in few statements."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import event, func, select, update

from grader.services.student import attempts, page_data
from grader.services.student.answer_form import AnswerForm
from grader.store.models import Grade
from grader.store.queries import grade_queue
from tests.support.classroom import Classroom


@pytest.fixture
def student(database):
    return Classroom(database, mode="practice").enter("student")


def test_a_sheet_that_leaves_the_score_alone_takes_few_statements(database, student):
    student.submit(student.right_answers())
    key, statements = student.attempt(), []
    event.listen(database.engine, "before_cursor_execute", lambda *call: statements.append(call[2]))
    attempts.submit(database, student.signed_in, AnswerForm(key, {"N": "1 N"}, "en"))
    assert page_data.get_work(database, student.signed_in, key).submission.number == 2
    assert len(statements) == 5
    statements.clear()
    assert (
        page_data.submit_and_get_page(
            database, student.signed_in, AnswerForm(key, {}, "en")
        ).submission.number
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


@pytest.mark.parametrize("database_kind", ["postgresql"], indirect=True)
def test_a_connection_that_postgresql_has_ended_is_replaced_unnoticed(database):
    with database.reading() as other:
        other.connection()
        with database.reading() as session:
            ended = session.scalar(select(func.pg_backend_pid()))
        assert other.scalar(select(func.pg_terminate_backend(ended, 10_000)))
    for _ in range(3):
        with database.reading() as session:
            assert session.scalar(select(func.pg_backend_pid())) != ended
