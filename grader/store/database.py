"""Connects to SQLite or PostgreSQL, so that a committed transaction is on disk."""

import json
import selectors
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Lock
from typing import Any

import pydantic_core
from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import (
    ArgumentError,
    DBAPIError,
    DisconnectionError,
    IntegrityError,
    ProgrammingError,
)
from sqlalchemy.exc import TimeoutError as PoolTimeout
from sqlalchemy.orm import Session

from grader.errors import GraderError
from grader.store.light_row_base import WritingSession

#: How long a writer waits for SQLite's one write lock.
_LOCK_SECONDS = 20
#: The connections that a process keeps open: one for each of its threads.
_CONNECTIONS = 12
#: Without the keepalives, a query to a host that has vanished waits two hours for its reply.
_TIMEOUTS = {
    "connect_timeout": "10",
    "keepalives_idle": "15",
    "keepalives_interval": "5",
    "keepalives_count": "3",
}


class DatabaseUnavailable(GraderError):
    """The database cannot be opened, or refuses to work."""


class Conflict(Exception):
    """A transaction would break a constraint, as when another has just inserted the same row."""


class Database:
    def __init__(self, url: str) -> None:
        self.url, self.engine = url, _engine(url)
        self._writer = self.engine.execution_options(writes=True)
        is_sqlite = self.engine.name == "sqlite"
        # PostgreSQL reads afresh at each statement in any case. Outside a transaction that saves
        # two round trips, and the rollback that would make psycopg forget its prepared statements.
        self._reader = (
            self.engine
            if is_sqlite
            else self.engine.execution_options(isolation_level="AUTOCOMMIT")
        )
        self._write_lock = Lock() if is_sqlite else None

    def __str__(self) -> str:
        url = self.engine.url
        return (
            str(url.database)
            if self.engine.name == "sqlite"
            else url.set(query={}).render_as_string()
        )

    @contextmanager
    def reading(self) -> Iterator[Session]:
        with self._reported(), Session(self._reader, autoflush=False) as session:
            yield session

    @contextmanager
    def reading_columns(self) -> Iterator[Connection]:
        """Read as `reading` does, but no ORM rows, which spares the cost of a session."""
        with self._reported(), self._reader.connect() as connection:
            yield connection

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """Open a transaction that commits at the end of the block, or not at all."""
        with (
            self._reported(),
            self._turn_to_write(),
            WritingSession(self._writer) as session,
        ):
            yield session
            session.commit()

    @contextmanager
    def snapshot(self) -> Iterator[Session]:
        """Read the database as it is at one instant. On SQLite, every reading does."""
        with self._reported(), Session(self.engine) as session:
            if self.engine.name == "postgresql":
                session.connection(execution_options={"isolation_level": "REPEATABLE READ"})
            yield session

    def close(self) -> None:
        """Close the open connections, as before a fork. New ones are made when needed."""
        self.engine.dispose()

    @contextmanager
    def _turn_to_write(self) -> Iterator[None]:
        """The writers of one process queue here, so that only one polls for SQLite's lock."""
        if self._write_lock is None:
            yield
            return
        if not self._write_lock.acquire(timeout=_LOCK_SECONDS):
            raise sqlite3.OperationalError("database is locked")
        try:
            yield
        finally:
            self._write_lock.release()

    @contextmanager
    def _reported(self) -> Iterator[None]:
        try:
            yield
        except IntegrityError as error:
            raise Conflict(str(error.orig).partition("\n")[0]) from None
        except ProgrammingError:  # our own fault, not the database's
            raise
        except (DBAPIError, PoolTimeout, sqlite3.Error) as error:
            cause = str(getattr(error, "orig", error)).strip().partition("\n")[0]
            raise DatabaseUnavailable(f"The database {self} cannot be used: {cause}") from error


def _to_json(value: object) -> str:
    """The standard library is slower, but also takes half a surrogate pair, as JSON allows."""
    try:
        return pydantic_core.to_json(value).decode()
    except ValueError:
        return json.dumps(value)


def _from_json(text: str | bytes) -> Any:
    try:
        return pydantic_core.from_json(text)
    except ValueError:
        return json.loads(text)


#: The default one costs three more system calls for a single look. Windows has no poll().
_Selector = getattr(selectors, "PollSelector", selectors.SelectSelector)
_OPTIONS = {
    "hide_parameters": True,
    "json_serializer": _to_json,
    "json_deserializer": _from_json,
    "pool_size": _CONNECTIONS,
    "max_overflow": 3,
    # The connection used last has its statements prepared, and its memory at hand.
    "pool_use_lifo": True,
}


def _engine(text: str) -> Engine:
    try:
        url = make_url(text)
    except (ArgumentError, ValueError):
        url = URL.create("unknown")
    if url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
        return _sqlite_engine(url)
    if url.get_backend_name() not in ("postgres", "postgresql"):
        raise DatabaseUnavailable(
            "GRADER_DATABASE_URL must be sqlite:///path/to/file or postgresql://user@host/name."
        )
    try:
        url = url.set(drivername="postgresql+psycopg", query={**_TIMEOUTS, **url.query})
        engine = create_engine(url, **_OPTIONS)
    except ImportError:
        raise DatabaseUnavailable(
            "PostgreSQL needs its driver: pip install psycopg[binary]"
        ) from None
    event.listen(engine, "checkout", _replace_if_closed)
    return engine


def _replace_if_closed(connection: Any, *_: object) -> None:
    """PostgreSQL speaks to an idle connection only to end it, so no ping is needed to find out."""
    with _Selector() as selector:
        selector.register(connection.fileno(), selectors.EVENT_READ)
        if selector.select(timeout=0):
            raise DisconnectionError


def _sqlite_engine(url: URL) -> Engine:
    path = Path(url.database or "")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists():
            path.touch(mode=0o600)  # it holds the signing keys
    except OSError as error:
        raise DatabaseUnavailable(
            f"The database {path} cannot be created: {error.strerror}"
        ) from None
    engine = create_engine(url, connect_args={"timeout": _LOCK_SECONDS}, **_OPTIONS)

    @event.listens_for(engine, "connect")
    def configure(connection: Any, _: Any) -> None:
        connection.isolation_level = None  # transactions begin below, not in the driver
        _when_free(connection, "PRAGMA journal_mode=WAL")
        # Each connection has its own cache, which any other's commit empties: 512 kB is enough.
        for pragma in ("synchronous=FULL", "foreign_keys=ON", "cache_size=-512"):
            connection.execute(f"PRAGMA {pragma}")

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        # A transaction that reads and then writes fails at once if another wrote meanwhile.
        # Taking the lock first makes it wait its turn instead.
        driver = connection.connection.dbapi_connection
        assert driver
        if connection.get_execution_options().get("writes"):
            _when_free(driver, "BEGIN IMMEDIATE")
        else:
            driver.execute("BEGIN")

    return engine


def _when_free(connection: Any, statement: str) -> None:
    """Try a statement every millisecond, until it gets the write lock.

    SQLite's own waiting sleeps ever longer, so a busy process starves the others. And of several
    that switch a new file to WAL at once, it refuses some without letting them wait.
    """
    deadline = time.monotonic() + _LOCK_SECONDS
    connection.execute("PRAGMA busy_timeout=0")
    try:
        while True:
            try:
                connection.execute(statement)
            except sqlite3.OperationalError as error:
                is_busy = error.sqlite_errorname.startswith("SQLITE_BUSY")
                if not is_busy or time.monotonic() > deadline:
                    raise
                time.sleep(0.001)
            else:
                return
    finally:
        connection.execute(f"PRAGMA busy_timeout={1000 * _LOCK_SECONDS}")
