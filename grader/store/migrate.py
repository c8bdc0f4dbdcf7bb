"""Brings a database to the schema of this release."""

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from grader.resources import MIGRATIONS
from grader.store.database import Database, DatabaseUnavailable

_SET_UP_LOCK = 0x5E7_0B


def take_set_up_lock(session: Session) -> None:
    """Make processes that start together set up one at a time. SQLite's writers already do."""
    if session.get_bind().dialect.name == "postgresql":
        session.execute(select(func.pg_advisory_xact_lock(_SET_UP_LOCK)))


def migrate(database: Database, revision: str = "head") -> None:
    config = Config()
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    with database.writing() as session:
        take_set_up_lock(session)
        config.attributes["connection"] = session.connection()
        try:
            command.upgrade(config, revision)
        except CommandError as error:
            problem = f"The database {database} is from a later release ({error})."
            raise DatabaseUnavailable(f"{problem} Upgrade stepgrader.") from None
