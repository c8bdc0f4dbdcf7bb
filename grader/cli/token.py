"""`grader token`."""

import click

from grader.cli.common import ready_database
from grader.services.api import tokens
from grader.services.api.tokens import Scope, TokenRequest


@click.group()
def token() -> None:
    """Manage the tokens that give programs access to the JSON API."""


@token.command()
@click.argument("name")
@click.option(
    "--course", metavar="KEY", help="The course that it can access. See `grader token courses`."
)
@click.option(
    "--references", is_flag=True, help="Let it read reference answers and worked solutions."
)
def add(name: str, course: str | None, references: bool) -> None:
    """Create a token and print it. Without --course, it is for marking only."""
    wanted = TokenRequest(name, Scope.MARKING if course is None else Scope.COURSE, references)
    click.echo(tokens.make_as_administrator(ready_database(), course, wanted))
    click.echo("Copy it now: it cannot be shown again.", err=True)


@token.command("list")
def list_tokens() -> None:
    """List the tokens that have not been revoked, including those that teachers created."""
    listed = tokens.all_tokens(ready_database())
    for each in listed:
        notes = [
            f"course {each.course_title}" if each.scope is Scope.COURSE else "marking alone",
            *["with references"] * each.shows_references,
            f"created by {each.maker or 'the administrator'} on {each.created_at:%Y-%m-%d}",
            *["no longer works"] * (not each.is_working),
        ]
        click.echo(f"{each.id}  {each.name}: {', '.join(notes)}")
    if not listed:
        click.echo("There are no tokens.")


@token.command()
@click.argument("number", type=int)
def revoke(number: int) -> None:
    """Permanently revoke a token. NUMBER is the one that `grader token list` shows."""
    tokens.revoke_as_administrator(ready_database(), number)
    click.echo(f"Token {number} is revoked.")


@token.command()
def courses() -> None:
    """List the courses with their keys."""
    listed = tokens.all_courses(ready_database())
    for key, title, platform in listed:
        click.echo(f"{key}  {title} ({platform})")
    if not listed:
        click.echo("There are no courses yet. A course appears after its first launch.")
