"""`grader backup`, `grader restore` and `grader move`."""

from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import click

from grader.cli.common import ready_database
from grader.services.admin import backups
from grader.store.database import Database

_replace_option = click.option(
    "--replace", is_flag=True, help="Erase the target database if it is already in use."
)


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path), required=False)
def backup(file: Path | None) -> None:
    """Copy everything into one new file, while the service runs.

    The file holds students' work and the signing keys: keep it as safe as the database.
    """
    file = file or Path(f"stepgrader-{datetime.now(UTC):%Y%m%d-%H%M%S}.sqlite3")
    click.echo(f"Wrote {file}: {_summary(backups.back_up(ready_database(), file))}.")


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@_replace_option
def restore(file: Path, replace: bool) -> None:
    """Restore a backup, from either kind of database. Stop the service first."""
    database = ready_database()
    click.echo(
        f"Restored into {database}: {_summary(backups.restore(database, file, replaces=replace))}."
    )


@click.command()
@click.argument("url")
@_replace_option
def move(url: str, replace: bool) -> None:
    """Copy this installation into the database at URL, as from SQLite to PostgreSQL.

    Stop the service first. The current database is not changed.
    """
    target = click.get_current_context().with_resource(closing(Database(url)))
    counts = backups.move(ready_database(), target, replaces=replace)
    click.echo(f"Copied into {target}: {_summary(counts)}.\nNow set GRADER_DATABASE_URL to it.")


def _summary(counts: backups.Counts) -> str:
    return ", ".join(
        f"{counts[name]} {name}" for name in ("platforms", "users", "submissions", "grades")
    )
