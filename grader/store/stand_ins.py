"""Stand-ins for rows, for the requests that every student repeats.

The ORM takes longer to load an attempt with its surroundings than marking takes. A stand-in holds
the columns that a prebuilt statement has read, and is used as its row would be. Whatever else is
asked of it comes from the real row, so a column that is left out costs time and nothing more.
"""

from collections.abc import Iterator
from functools import cache
from typing import Any, Generic, TypeVar, cast

from sqlalchemy import ColumnElement, Executable, Insert, Update, bindparam, insert, update
from sqlalchemy.orm import Session

from grader.store.models import Base, Row

R = TypeVar("R", bound=Row)


class _StandIn:
    _session: Session
    _table: type[Row]
    _read: dict[str, Any]

    def __getattr__(self, name: str) -> Any:
        return getattr(self._session.get_one(self._table, self._read["id"]), name)


class Shape(Generic[R]):
    """Which columns of a table to read, and which of the rows that it leads to."""

    def __init__(self, table: type[R], names: str, **related: "Shape[Any]") -> None:
        self._table, self._names, self._related = table, ["id", *names.split()], related

    def columns(self) -> Iterator[ColumnElement[Any]]:
        yield from (self._table.__mapper__.columns[name] for name in self._names)
        for shape in self._related.values():
            yield from shape.columns()

    def first(self, session: Session, statement: Executable, **parameters: Any) -> R | None:
        """Run a statement that returns `columns`, and make a stand-in of its first row."""
        row = session.connection().execute(statement, parameters).first()
        return self.build(session, iter(row)) if row else None

    def build(self, session: Session, values: Iterator[Any]) -> R:
        """Make a stand-in from the values of `columns`. An outer join's missing row is None."""
        read = dict(zip(self._names, values, strict=False))
        for name, shape in self._related.items():
            read[name] = shape.build(session, values)
        stand_in = _StandIn()
        vars(stand_in).update(read, _session=session, _table=self._table, _read=read)
        return cast(R, None if read["id"] is None else stand_in)


def add(session: Session, table: type[Row], **columns: Any) -> None:
    """Insert a row that nothing in this session will read."""
    session.connection().execute(_insert(table.__tablename__), columns)


def save(row: Row) -> None:
    """Write what has been assigned to a stand-in. Unlike a row's changes, no commit does that."""
    stand_in = cast(_StandIn, row)
    read = stand_in._read
    changes = {
        name: value
        for name, value in vars(stand_in).items()
        if not name.startswith("_") and (name not in read or read[name] != value)
    }
    if changes:
        statement = _update(stand_in._table.__tablename__)
        stand_in._session.connection().execute(statement, changes | {"row_id": row.id})
        read.update(changes)


@cache
def _insert(table_name: str) -> Insert:
    return insert(Base.metadata.tables[table_name]).inline()


@cache
def _update(table_name: str) -> Update:
    table = Base.metadata.tables[table_name]
    return update(table).where(table.c.id == bindparam("row_id"))
