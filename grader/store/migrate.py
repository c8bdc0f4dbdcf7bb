"""Brings a database to the schema of this release."""

from sqlalchemy import Connection, func, inspect, select, text
from sqlalchemy.orm import Session

from grader.resources import MIGRATIONS
from grader.store.database import Database, DatabaseUnavailable

_SET_UP_LOCK = 0x5E7_0B


def take_set_up_lock(session: Session) -> None:
    """Make processes that start together set up one at a time. SQLite's writers already do."""
    if session.get_bind().dialect.name == "postgresql":
        session.execute(select(func.pg_advisory_xact_lock(_SET_UP_LOCK)))


def migrate(database: Database, revision: str = "head") -> None:
    with database.writing() as session:
        take_set_up_lock(session)
        if not _is_up_to_date(session.connection()):
            _upgrade(database, session.connection(), revision)


def _is_up_to_date(connection: Connection) -> bool:
    """Each migration's file is named after its revision."""
    if not inspect(connection).has_table("alembic_version"):
        return False
    latest = max(path.name for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))
    stored = connection.scalar(text("SELECT version_num FROM alembic_version"))
    return bool(stored == latest.partition("_")[0])


def _upgrade(database: Database, connection: Connection, revision: str) -> None:
    """Alembic is imported only here, since it would add 10 MB to every web process."""
    from alembic import command
    from alembic.config import Config
    from alembic.util import CommandError

    config = Config()
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    config.attributes["connection"] = connection
    try:
        command.upgrade(config, revision)
    except CommandError as error:
        problem = f"The database {database} is from a later release ({error})."
        raise DatabaseUnavailable(f"{problem} Upgrade stepgrader.") from None
