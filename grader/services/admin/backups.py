"""Backups, and moving between databases. A backup is a SQLite file, whatever it was made from."""

import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from grader.errors import GraderError
from grader.store import queries
from grader.store.copy_database import copy_all
from grader.store.database import Database
from grader.store.migrate import migrate
from grader.store.models import Platform

Counts = dict[str, int]


class BackupError(GraderError):
    """A backup cannot be made or restored. Nothing has changed."""


def back_up(database: Database, path: Path) -> Counts:
    """Write a backup while the service runs. The file appears whole, or not at all."""
    if path.exists():
        raise BackupError(f"{path} already exists. Choose another file name.")
    with _scratch(path.parent) as draft:
        with closing(Database(f"sqlite:///{draft}")) as copy:
            migrate(copy)
            counts = copy_all(database, copy)
        with closing(sqlite3.connect(draft)) as connection:
            connection.execute("PRAGMA journal_mode=DELETE")  # so that it is one file
        draft.replace(path)
    return counts


def restore(database: Database, path: Path, *, replaces: bool) -> Counts:
    """Restore a backup of this or any earlier release. The file itself is left as it is."""
    with _scratch(None) as draft:
        shutil.copyfile(path, draft)
        _require_whole(draft, path)
        with closing(Database(f"sqlite:///{draft}")) as backup:
            migrate(backup)
            return move(backup, database, replaces=replaces)


def move(source: Database, target: Database, *, replaces: bool) -> Counts:
    if source.engine.url == target.engine.url:
        raise BackupError(f"{target} is the database to be copied.")
    migrate(target)
    with target.reading() as session:
        if queries.every(session, Platform) and not replaces:
            raise BackupError(f"{target} is in use. To erase all its data, add --replace.")
    return copy_all(source, target)


def _require_whole(copy: Path, named: Path) -> None:
    try:
        with closing(sqlite3.connect(copy)) as connection:
            is_whole = connection.execute("PRAGMA integrity_check").fetchone() == ("ok",)
            is_whole &= bool(connection.execute("SELECT * FROM secrets").fetchone())
    except sqlite3.Error:
        is_whole = False
    if not is_whole:
        raise BackupError(f"{named} is not a backup of stepgrader, or is damaged.")


@contextmanager
def _scratch(within: Path | None) -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix=".stepgrader-", dir=within) as folder:
            yield Path(folder) / "backup.sqlite3"
    except OSError as error:
        raise BackupError(f"{within or error.filename}: {error.strerror}.") from None
