"""What each launch reads and records. A class launches together, so each is one statement."""

from collections.abc import Callable
from functools import cache
from typing import Any

from sqlalchemy import Executable, func, select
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


def note_user(session: Session, platform_id: int, lms_id: str, **details: str | None) -> int:
    """Store a user's name and e-mail address, and return their id."""
    columns = {"platform_id": platform_id, "lms_id": lms_id, **details}
    return int(session.connection().execute(_built(session, _user), columns).scalar_one())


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


def _noted(session: Session, build: Callable[[str], Executable], columns: dict[str, Any]) -> Any:
    values, afresh = columns | {"launched_at": now()}, {"populate_existing": True}
    return session.scalars(_built(session, build), values, execution_options=afresh).one()


def _built(session: Session, build: Callable[[str], Executable]) -> Executable:
    session.flush()  # so that rows are locked in the order that the caller changed them
    return build(session.connection().dialect.name)


@cache
def _user(dialect: str) -> Executable:
    insert = _INSERTS[dialect](_users)
    changes = {name: insert.excluded[name] for name in ("name", "email")}
    upsert = insert.on_conflict_do_update(index_elements=["platform_id", "lms_id"], set_=changes)
    return upsert.returning(_users.c.id)


@cache
def _member(dialect: str) -> Executable:
    insert = _INSERTS[dialect](_members)
    names = ("role", "groups", "launched_at", "is_enrolled")
    changes = {name: insert.excluded[name] for name in names}
    upsert = insert.on_conflict_do_update(index_elements=["course_id", "user_id"], set_=changes)
    return select(Member).from_statement(upsert.returning(_members))


@cache
def _participant(dialect: str) -> Executable:
    insert = _INSERTS[dialect](_participants)
    old, new = _participants.c, insert.excluded
    changes = {
        "launched_at": func.coalesce(old.launched_at, new.launched_at),
        "result_id": func.coalesce(new.result_id, old.result_id),
    }
    keys = ["assignment_id", "member_id"]
    upsert = insert.on_conflict_do_update(index_elements=keys, set_=changes)
    return select(Participant).from_statement(upsert.returning(_participants))
