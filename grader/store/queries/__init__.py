"""Queries that serve any table. Those on one subject are in this package's modules."""

from functools import cache
from types import NoneType
from typing import Any, TypeVar

from sqlalchemy import BigInteger, Insert, ScalarResult, Select, bindparam, delete, insert, select
from sqlalchemy.orm import Mapper, Session
from sqlalchemy.orm.attributes import set_committed_value

from grader.store.models import Base, Row

R = TypeVar("R", bound=Row)


def find(session: Session, table: type[R], **columns: Any) -> R | None:
    return _matching(session, table, columns).one_or_none()


def one(session: Session, table: type[R], **columns: Any) -> R:
    return _matching(session, table, columns).one()


def every(session: Session, table: type[R], **columns: Any) -> list[R]:
    return list(_matching(session, table, columns))


def _matching(session: Session, table: type[R], columns: dict[str, Any]) -> ScalarResult[R]:
    kinds = tuple((name, type(value)) for name, value in columns.items())
    return session.scalars(_selection(table.__mapper__, kinds), columns)  # type: ignore[arg-type]


@cache
def _selection(table: Mapper[Any], kinds: tuple[tuple[str, type], ...]) -> Select[Any]:
    """Build each query once. An id from an address may be too large for its column's own type."""
    wanted = {
        name: None
        if kind is NoneType
        else bindparam(name, type_=BigInteger if kind is int else None)
        for name, kind in kinds
    }
    return select(table.class_).filter_by(**wanted).order_by(table.c.id)


def add(session: Session, row: R) -> R:
    """Insert a row now, so that it has its id."""
    session.add(row)
    session.flush()
    return row


def insert_row(session: Session, table: type[Row], **columns: Any) -> None:
    """Insert a row that nothing in this session will read, at less cost than `add`."""
    session.connection().execute(_insertion(table.__tablename__), columns)


@cache
def _insertion(table_name: str) -> Insert:
    return insert(Base.metadata.tables[table_name]).inline()


def take(session: Session, table: type[R], **columns: Any) -> R | None:
    """Delete a row and return it. Of several who try at once, one alone gets it."""
    row = session.scalar(select(table).filter_by(**columns).with_for_update())
    if row:
        session.execute(delete(table).filter_by(id=row.id))
    return row


def lock(session: Session, row: Row, *, shared: bool = False) -> None:
    """Make other writers that lock this row wait, and read it afresh. SQLite's writers all wait."""
    if session.get_bind().dialect.name != "sqlite":
        session.flush()
        found = session.connection().execute(_locking(row.__tablename__, shared), {"id": row.id})
        for name, value in found.mappings().one().items():
            set_committed_value(row, name, value)


@cache
def _locking(table_name: str, shared: bool) -> Select[Any]:
    """`Session.refresh` would do the same, but build its statement each time."""
    table = Base.metadata.tables[table_name]
    query = select(table).where(table.c.id == bindparam("id"))
    return query.with_for_update(read=shared, key_share=not shared)
