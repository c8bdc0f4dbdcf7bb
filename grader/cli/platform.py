"""`grader platform`."""

import json
import secrets
from typing import Any

import click

from grader.cli.common import public_url, ready_database
from grader.lti.platforms import Consumer, Registration, ToolAddresses
from grader.lti.vendors.blackboard import Blackboard
from grader.lti.vendors.brightspace import Brightspace
from grader.lti.vendors.canvas import developer_key
from grader.lti.vendors.moodle import Moodle
from grader.lti.vendors.registry import vendor_at
from grader.services.lms import move_from_lti_1_1, platforms, registration
from grader.services.lms.platform_test import diagnose
from grader.services.lms.platforms import ListedPlatform
from grader.store.database import Database

_name_option = click.option("--name", help="A name for your own use.")


@click.group()
def platform() -> None:
    """Connect and manage LMS platforms."""


@platform.command()
@_name_option
def invite(name: str | None) -> None:
    """Print a one-time link, to paste into the LMS for dynamic registration."""
    address = _tool().register
    click.echo(f"{address}?code={registration.invite(ready_database(), name)}")
    click.echo(f"It works once, within {registration.LINK_DAYS} days.", err=True)


@platform.command()
@click.option("--issuer", required=True, help="Moodle calls it the platform ID.")
@click.option("--client-id", required=True)
@click.option("--deployment", "deployment_id", required=True)
@click.option("--auth-url", required=True)
@click.option("--token-url", required=True)
@click.option("--jwks-url", required=True)
@click.option("--audience", help="The audience of token requests, if not the token URL.")
@_name_option
def add(name: str | None, **fields: Any) -> None:
    """Register an LTI 1.3 platform by hand, or change the URLs of one."""
    given: Any = {field: value.strip() for field, value in fields.items() if value is not None}
    if empty := [field for field, value in given.items() if not value]:
        raise click.ClickException(f"The {empty[0].replace('_', ' ')} is empty.")
    number = platforms.add_platform(ready_database(), Registration(**given), name)
    click.echo(f"Registered as platform {number}. Try it with: grader platform test {number}")


@platform.command("add-deployment")
@click.argument("which")
@click.argument("deployment")
@_name_option
def add_deployment(which: str, deployment: str, name: str | None) -> None:
    """Register a deployment ID, with the issuer, client ID and URLs of platform WHICH."""
    if not deployment.strip():
        raise click.ClickException("The deployment id is empty.")
    database = ready_database()
    number = platforms.add_deployment(database, _one(database, which).id, deployment.strip(), name)
    click.echo(f"Registered as platform {number}. Try it with: grader platform test {number}")


@platform.command("add-lti11")
@click.option("--key", required=True, help="The consumer key.")
@click.option("--secret", help="The shared secret. By default, one is generated.")
@_name_option
def add_legacy(key: str, secret: str | None, name: str | None) -> None:
    """Register an LTI 1.1 platform."""
    consumer = Consumer(key.strip(), secret or secrets.token_urlsafe(24))
    launch_url = _tool().launch
    number = platforms.add_consumer(ready_database(), consumer, name)
    click.echo(
        f"Registered as platform {number}.\nTool URL: {launch_url}\nConsumer key: {consumer.key}"
    )
    if not secret:
        click.echo(f"Shared secret: {consumer.secret}")


@platform.command()
@click.option("--canvas", is_flag=True, help="Print it as JSON for a Canvas developer key.")
@click.option("--brightspace", is_flag=True, help="Use the labels of Brightspace's form.")
@click.option("--blackboard", is_flag=True, help="Use the labels of Blackboard's form.")
def config(canvas: bool, brightspace: bool, blackboard: bool) -> None:
    """Print what to enter in the LMS when you register by hand."""
    if canvas + brightspace + blackboard > 1:
        raise click.UsageError("Name one LMS only.")
    tool = _tool()
    if canvas:
        click.echo(json.dumps(developer_key(tool), indent=2))
        return
    vendor = Brightspace() if brightspace else Blackboard() if blackboard else Moodle()
    for label, value in vendor.setup_values(tool):
        click.echo(f"{label}: {value}")
    click.echo("Custom parameters:")
    click.echo("\n".join(f"  {name}={value}" for name, value in vendor.custom_parameters.items()))
    if brightspace or blackboard:
        click.echo("stepgrader has not been tried on a real site of this LMS.")


@platform.command("list")
def list_all() -> None:
    """List the platforms, with the state of their grades."""
    database = ready_database()
    listed = platforms.list_platforms(database)
    for each in listed:
        grades = ", ".join(f"{count} {state}" for state, count in sorted(each.grades.items()))
        click.echo(f"{_described(each)}\n   grades: {grades or 'none'}")
        for (state, cause), count in platforms.undelivered(database, each.id).most_common(10):
            click.echo(f"   {count} {state}: {cause}")
    if not listed:
        click.echo("No platform is registered. Start with: grader platform invite")


@platform.command()
@click.argument("which")
def remove(which: str) -> None:
    """Stop launches from a platform, and calls to it. Its students' work stays.

    WHICH is its number, name, issuer or client id. Adding it again brings it back.
    """
    database = ready_database()
    found = _one(database, which)
    platforms.remove_platform(database, found.id)
    click.echo(f"Removed {_described(found)}")


@platform.command()
@click.argument("old")
@click.argument("new")
def move(old: str, new: str) -> None:
    """Move all courses, with their work, from an LTI 1.1 platform to an LTI 1.3 one.

    OLD and NEW are numbers, names or client ids. Both must be registrations of the same LMS.
    """
    database = ready_database()
    old_id, new_id = (_one(database, which).id for which in (old, new))
    moved, left = move_from_lti_1_1.move_all(database, old_id, new_id)
    click.echo(f"Courses moved: {moved}. Open each activity once, so that its grades are sent.")
    if left:
        raise click.ClickException(
            f"Not moved, because students have worked on both platforms: {', '.join(left)}."
        )


@platform.command()
@click.argument("which", required=False)
def test(which: str | None) -> None:
    """Test the keys, the token and the clock of one platform, or of all platforms."""
    database, passes = ready_database(), []
    for each in _matching(database, which):
        click.echo(_described(each))
        if isinstance(each.credentials, Consumer):
            click.echo("   LTI 1.1 can only be tested with a launch.")
            continue
        for check in diagnose(database, each.credentials):
            click.echo(f"   {check.name}: {'ok' if check.has_passed else 'FAILED'}. {check.says}")
            passes.append(check.has_passed)
    if not all(passes):
        raise SystemExit(1)


def _tool() -> ToolAddresses:
    if not (url := public_url()):
        url = "http://127.0.0.1:8000"
        click.echo(f"GRADER_PUBLIC_URL is not set, so this assumes {url}.", err=True)
    return ToolAddresses(url)


def _matching(database: Database, which: str | None) -> list[ListedPlatform]:
    listed = platforms.list_platforms(database)
    found = [each for each in listed if which in (None, str(each.id))]
    if not (found := found or [each for each in listed if which in _names(each)]):
        raise click.ClickException("No such platform. See: grader platform list")
    return found


def _one(database: Database, which: str) -> ListedPlatform:
    found = _matching(database, which)
    if len(found) > 1:
        raise click.ClickException(f"{len(found)} platforms match. Give one's number.")
    return found[0]


def _names(listed: ListedPlatform) -> tuple[str | None, ...]:
    ids = listed.credentials
    return (
        (listed.name, ids.key)
        if isinstance(ids, Consumer)
        else (listed.name, ids.issuer, ids.client_id)
    )


def _described(listed: ListedPlatform) -> str:
    ids, name = listed.credentials, f"{listed.name}: " if listed.name else ""
    if isinstance(ids, Consumer):
        return f"{listed.id}. {name}LTI 1.1, consumer key {ids.key}"
    is_by_hand = vendor_at(ids.auth_url).shares_clients
    awaited = "(set it with add-deployment)" if is_by_hand else "(set by its first launch)"
    deployment = ids.deployment_id or awaited
    return f"{listed.id}. {name}{ids.issuer}, client id {ids.client_id}, deployment {deployment}"
