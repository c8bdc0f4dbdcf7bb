"""A light row holds what the ORM's row holds, and a change to it is either saved or refused."""

from dataclasses import FrozenInstanceError
from inspect import get_annotations
from typing import get_args

import pytest
from sqlalchemy import select

from grader.store import queries
from grader.store.light_row_base import LightRow
from grader.store.models import Attempt
from grader.store.queries import attempt_queries
from tests.support.classroom import Classroom


@pytest.fixture
def student(database):
    student = Classroom(database, mode="practice").enter("student")
    student.submit(student.right_answers())
    return student


@pytest.fixture
def read(student):
    key = student.attempt()
    return lambda session: attempt_queries.own_attempt(session, student.signed_in, key)


def assert_same(light, row):
    assert light.id == row.id
    declared = {}
    for model in type(row).__mro__:
        declared |= get_annotations(model)
    for name, hint in get_annotations(type(light)).items():
        if isinstance(value := getattr(light, name), LightRow):
            assert_same(value, getattr(row, name))
        else:
            assert value == getattr(row, name), name
            assert name == "has_open_flags" or get_args(declared[name]) == (hint,), name


def test_light_rows_have_the_values_and_types_of_the_models(database, read):
    with database.reading() as session:
        attempt = read(session)
        row = session.get_one(Attempt, attempt.id)
        assert attempt.participant.grade.score == 1
        assert_same(attempt, row)
        [item], _ = attempt_queries.items_with_scores(session, attempt.participant)
        assert_same(item, row.item)


def test_the_commit_saves_what_was_assigned(database, read):
    with database.writing() as session:
        attempt = read(session)
        attempt.draft, attempt.participant.extra_tries = {"N": "1 N"}, 2
    with database.reading() as session:
        row = queries.one(session, Attempt, id=attempt.id)
        assert (row.draft, row.participant.extra_tries) == ({"N": "1 N"}, 2)


def test_the_orm_sees_a_change_at_once_and_a_failure_undoes_it(database, read):
    with pytest.raises(ZeroDivisionError), database.writing() as session:  # noqa: PT012
        read(session).score = 0.5
        assert session.scalar(select(Attempt.score)) == 0.5
        raise ZeroDivisionError
    with database.reading() as session:
        assert read(session).score == 1


@pytest.mark.parametrize("opening", ["reading", "snapshot"])
def test_a_change_while_reading_is_refused(database, read, opening):
    with getattr(database, opening)() as session, pytest.raises(RuntimeError, match="not be saved"):
        read(session).score = 0.5


def test_a_change_after_the_commit_is_refused(database, read):
    with database.writing() as session:
        attempt = read(session)
    with pytest.raises(RuntimeError, match="score would not be saved"):
        attempt.score = 0.5


def test_what_cannot_be_saved_cannot_be_assigned(database, read):
    with database.writing() as session:
        attempt = read(session)
        with pytest.raises(FrozenInstanceError):
            attempt.participant.assignment.title = "Week 2"
        with pytest.raises(AttributeError, match="no column result_id"):
            attempt.participant.result_id = "cell"
        with pytest.raises(AttributeError, match="no column version"):
            attempt.version = None
