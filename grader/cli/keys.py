"""`grader keys`."""

import click

from grader.cli.common import ready_database
from grader.services.lms import signing_keys as use_cases


@click.group()
def keys() -> None:
    """Manage the tool's signing keys."""


@keys.command()
@click.option(
    "--now",
    "at_once",
    is_flag=True,
    help="Withdraw the old key immediately, for example after a leak.",
)
def rotate(at_once: bool) -> None:
    """Publish a new key. The tool starts using it one day later."""
    start = use_cases.rotate(ready_database(), at_once=at_once)
    click.echo(f"The new key signs from {start:%Y-%m-%d %H:%M} UTC.")


@keys.command()
def show() -> None:
    """Print the public key, for a platform that cannot fetch the key set."""
    click.echo(use_cases.current_key(ready_database()).public_pem(), nl=False)
