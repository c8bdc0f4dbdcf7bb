"""`grader token`."""

import click

from grader.cli.common import ready_database
from grader.services.api import tokens
from grader.services.api.tokens import Scope, TokenRequest


@click.group()
def token() -> None:
    """The tokens with which programs use the JSON API."""


@token.command()
@click.argument("name")
@click.option("--course", metavar="KEY", help="The course to reach; see `grader token courses`.")
@click.option("--references", is_flag=True, help="Let it read references and worked solutions.")
def add(name: str, course: str | None, references: bool) -> None:
    """Make a token and print it. Without --course, it is for marking alone."""
    wish = TokenRequest(name, Scope.MARKING if course is None else Scope.COURSE, references)
    click.echo(tokens.make_as_administrator(ready_database(), course, wish))
    click.echo("Keep it now: it cannot be shown again.", err=True)


@token.command("list")
def list_tokens() -> None:
    """List the tokens that have not been revoked, with teachers' own."""
    listed = tokens.all_tokens(ready_database())
    for each in listed:
        notes = [
            f"course {each.course_title}" if each.scope is Scope.COURSE else "marking alone",
            *["with references"] * each.shows_references,
            f"made by {each.maker or 'the administrator'} on {each.created_at:%Y-%m-%d}",
            *["no longer works"] * (not each.is_working),
        ]
        click.echo(f"{each.id}  {each.name}: {', '.join(notes)}")
    if not listed:
        click.echo("There is no token.")


@token.command()
@click.argument("number", type=int)
def revoke(number: int) -> None:
    """Stop a token for good. NUMBER is the one that `grader token list` shows."""
    tokens.revoke_as_administrator(ready_database(), number)
    click.echo(f"Token {number} is revoked.")


@token.command()
def courses() -> None:
    """List the courses with their keys."""
    listed = tokens.all_courses(ready_database())
    for key, title, platform in listed:
        click.echo(f"{key}  {title} ({platform})")
    if not listed:
        click.echo("There is no course yet: one appears with its first launch.")
