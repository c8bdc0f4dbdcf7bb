"""`grader demo`."""

import socket

import click

from grader.cli.common import ready_database
from grader.cli.serving.run import LOOPBACK, address_of, listen, serve
from grader.demo.lms import Lms
from grader.demo.site import DemoWorker, create_demo
from grader.logs import log_to_stderr

_USUAL_PORT = 8000


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    help="By default 8000, if it is free. 0 picks any free port.",
)
@click.option("--no-class", is_flag=True, help="Do not simulate the students' work.")
def demo(port: int | None, no_class: bool) -> None:
    """Try the questions, and a course with a simulated class, on this machine only."""
    listener = _first_free() if port is None else listen(LOOPBACK, port)
    log_to_stderr()
    address, database = address_of(listener), ready_database("demo")
    lms = Lms(database, address)
    app = create_demo(lms)
    database.close()
    greeting = f"The demo is at {address}/\nIts data is stored in {database}\nStop it with Ctrl+C."
    serve(app, listener, greeting, DemoWorker(lms, with_class=not no_class))


def _first_free() -> socket.socket:
    try:
        return listen(LOOPBACK, _USUAL_PORT)
    except click.ClickException:
        return listen(LOOPBACK, 0)
