"""How light rows are read, and how changes to them are saved. See `light_rows`."""

from collections.abc import Iterator, Sequence
from functools import cache
from inspect import get_annotations
from typing import Any, ClassVar, Self, get_args

from sqlalchemy import ColumnElement, Engine, Executable, Update, bindparam, update
from sqlalchemy.orm import Session

from grader.store.models import Base, Row


class LightRow:
    """A subclass is a dataclass. Each field is a column of `model`, or another light row."""

    model: ClassVar[type[Row]]
    _session: Session
    #: The names of its own columns, and the light rows that it leads to.
    _names: ClassVar[list[str]]
    _related: ClassVar[dict[str, type["LightRow"]]]
    id: int

    def __init_subclass__(cls) -> None:
        cls._names, cls._related = ["id"], {}
        for name, hint in get_annotations(cls).items():
            kind = next(iter(get_args(hint)), hint)  # of `LightGrade | None`, the first
            if isinstance(kind, type) and issubclass(kind, LightRow):
                cls._related[name] = kind
            else:
                cls._names.append(name)

    @classmethod
    def columns(cls) -> Iterator[ColumnElement[Any]]:
        yield from (cls.model.__mapper__.columns[name] for name in cls._names)
        for each in cls._related.values():
            yield from each.columns()

    @classmethod
    def first(cls, session: Session, statement: Executable, **parameters: Any) -> Self | None:
        """Run a statement that selects `columns`, and return its first row."""
        row = session.connection().execute(statement, parameters).first()
        return cls.build(session, iter(row)) if row else None

    @classmethod
    def build(cls, session: Session, values: Iterator[Any]) -> Self | None:
        """Take the values of `columns`. The missing row of an outer join is None."""
        row = object.__new__(cls)
        vars(row).update(zip(cls._names, values, strict=False), _session=session)
        for name, each in cls._related.items():
            vars(row)[name] = each.build(session, values)
        return None if row.id is None else row


class WritableLightRow(LightRow):
    """What is assigned is saved by the transaction that read the row, or refused at once."""

    def __setattr__(self, name: str, value: object) -> None:
        if name not in self._names:
            raise AttributeError(f"{type(self).__name__} has no column {name}.")
        if not (isinstance(self._session, WritingSession) and self._session.in_transaction()):
            raise RuntimeError(f"{name} would not be saved. Use an open `Database.writing()`.")
        if value != getattr(self, name):
            vars(self)[name] = self._session.changes.setdefault(self, {})[name] = value


class WritingSession(Session):
    """Saves the changes to light rows whenever it saves those to the ORM's rows."""

    def __init__(self, engine: Engine) -> None:
        super().__init__(engine, expire_on_commit=False, close_resets_only=False)
        self.changes: dict[WritableLightRow, dict[str, object]] = {}

    def flush(self, objects: Sequence[Any] | None = None) -> None:
        changes, self.changes = self.changes, {}
        for row, values in changes.items():
            self.connection().execute(_update(row.model.__tablename__), values | {"row_id": row.id})
        super().flush(objects)

    def commit(self) -> None:
        self.flush()  # the ORM skips this if none of its own rows has changed
        super().commit()


@cache
def _update(table_name: str) -> Update:
    table = Base.metadata.tables[table_name]
    return update(table).where(table.c.id == bindparam("row_id"))
