"""What each launch reads and records. A class launches together, so each is one statement."""

from collections.abc import Callable
from datetime import datetime
from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import Executable, Select, bindparam, func, select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session

from grader.store.models import Base, Course, Member, Participant, now

_Insert = sqlite.Insert | postgresql.Insert
_INSERTS: dict[str, Callable[[Any], _Insert]] = {
    "sqlite": sqlite.insert,
    "postgresql": postgresql.insert,
}
_users, _members, _participants = (
    Base.metadata.tables[name] for name in ("users", "members", "participants")
)


def note_nonce(session: Session, key: str, expires_at: datetime) -> bool:
    """Store a nonce, and tell whether it is new."""
    connection, columns = session.connection(), {"key": key, "expires_at": expires_at}
    return connection.execute(_nonce(connection.dialect.name), columns).rowcount == 1


def note_user(session: Session, platform_id: int, lms_id: str, **details: str | None) -> int:
    """Store a user's name and e-mail address, and return their id."""
    columns = {"platform_id": platform_id, "lms_id": lms_id, **details}
    reading = _prepared(session, _user, columns)
    return int(session.connection().execute(reading, columns).scalar_one())


def note_member(
    session: Session, course: Course, user_id: int, role: str, groups: list[str]
) -> Member:
    columns = {"course_id": course.id, "user_id": user_id, "role": role, "groups": groups}
    member: Member = _noted(session, _member, columns)
    return member


def note_participant(
    session: Session, assignment_id: int, member_id: int, result_id: str | None
) -> Participant:
    columns = {"assignment_id": assignment_id, "member_id": member_id, "result_id": result_id}
    participant: Participant = _noted(session, _participant, columns)
    return participant


class _Upsert(NamedTuple):
    returning: Executable
    #: The same in two statements, for SQLite before 3.35, which has no `RETURNING`.
    writing: Executable
    reading: Executable


def _noted(session: Session, build: Callable[[str], _Upsert], columns: dict[str, Any]) -> Any:
    values, afresh = columns | {"launched_at": now()}, {"populate_existing": True}
    reading = _prepared(session, build, values)
    return session.scalars(reading, values, execution_options=afresh).one()


def _prepared(
    session: Session, build: Callable[[str], _Upsert], values: dict[str, Any]
) -> Executable:
    """Return the one statement that is left to run, for the row to be stored and read."""
    session.flush()  # so that rows are locked in the order that the caller changed them
    connection = session.connection()
    upsert = build(connection.dialect.name)
    if connection.dialect.insert_returning:
        return upsert.returning
    connection.execute(upsert.writing, values)
    return upsert.reading


@cache
def _nonce(dialect: str) -> Executable:
    insert = _INSERTS[dialect](Base.metadata.tables["tickets"]).values(kind="nonce").inline()
    unless_known = insert.on_conflict_do_nothing(index_elements=["kind", "key"])
    return unless_known.execution_options(preserve_rowcount=True)


@cache
def _user(dialect: str) -> _Upsert:
    insert, keys = _INSERTS[dialect](_users), ["platform_id", "lms_id"]
    changes = {name: insert.excluded[name] for name in ("name", "email")}
    upsert = insert.on_conflict_do_update(index_elements=keys, set_=changes)
    return _Upsert(upsert.returning(_users.c.id), upsert, _by(select(_users.c.id), keys))


@cache
def _member(dialect: str) -> _Upsert:
    insert, keys = _INSERTS[dialect](_members), ["course_id", "user_id"]
    names = ("role", "groups", "launched_at", "is_enrolled")
    changes = {name: insert.excluded[name] for name in names}
    upsert = insert.on_conflict_do_update(index_elements=keys, set_=changes)
    row = select(Member)
    return _Upsert(row.from_statement(upsert.returning(_members)), upsert, _by(row, keys))


@cache
def _participant(dialect: str) -> _Upsert:
    insert, keys = _INSERTS[dialect](_participants), ["assignment_id", "member_id"]
    old, new = _participants.c, insert.excluded
    changes = {
        "launched_at": func.coalesce(old.launched_at, new.launched_at),
        "result_id": func.coalesce(new.result_id, old.result_id),
    }
    upsert = insert.on_conflict_do_update(index_elements=keys, set_=changes)
    row = select(Participant)
    return _Upsert(row.from_statement(upsert.returning(_participants)), upsert, _by(row, keys))


def _by(query: Select[Any], keys: list[str]) -> Executable:
    return query.filter_by(**{name: bindparam(name) for name in keys})
