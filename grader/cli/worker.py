"""`grader worker`."""

import signal

import click

from grader import settings
from grader.cli.common import ready_database
from grader.logs import log_to_stderr
from grader.services.worker import Worker


@click.command()
def worker() -> None:
    """Send grades, load class lists, and mark exams whose time is up."""
    log_to_stderr(settings.log_level())
    running = Worker(ready_database(), retention=settings.retention())
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, lambda *_: running.stopping.set())
    click.echo(f"Working on {running.database}")
    running.run()
