"""`grader person`."""

import json
import sys
from base64 import b64encode

import click

from grader.cli.common import ready_database
from grader.services.admin import personal_data

_number = click.argument("number", type=click.IntRange(1, 2**31 - 1))


@click.group()
def person() -> None:
    """Export or erase one person's data."""


@person.command()
@click.argument("text")
def find(text: str) -> None:
    """Find people by their LMS user id, or by part of their name or e-mail address."""
    found = personal_data.find_people(ready_database(), text)
    if not found:
        raise click.ClickException("Nobody matches.")
    for each in found:
        click.echo(_described(each))


@person.command()
@_number
def export(number: int) -> None:
    """Print all the data stored about a person, as JSON. NUMBER comes from `find`."""
    data = personal_data.export_person(ready_database(), number)
    json.dump(data, sys.stdout, indent=2, default=_as_text)
    click.echo()


@person.command()
@_number
@click.option("--yes", is_flag=True, help="Do not ask.")
def erase(number: int, yes: bool) -> None:
    """Permanently erase a person's work and name. Grades already in the LMS stay there."""
    database = ready_database()
    described = _described(personal_data.look_up(database, number))
    if yes or click.confirm(f"Erase {described}?", abort=True):
        personal_data.erase_person(database, number)
        click.echo("Erased.")


def _as_text(value: object) -> str:
    return b64encode(value).decode() if isinstance(value, bytes) else str(value)


def _described(found: personal_data.FoundPerson) -> str:
    details = ", ".join(repr(text) for text in (found.name, found.email) if text)
    return f"{found.number}. user {found.lms_id!r} of platform {found.platform}" + (
        f": {details}" if details else ""
    )
