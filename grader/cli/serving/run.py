"""Runs the web application on a production server."""

import ctypes
import gc
import os
import socket
import sys
from threading import Thread
from wsgiref.types import WSGIApplication

import click

from grader.cli.serving.loop import Limits, Loop
from grader.services.worker import Worker

LOOPBACK = "127.0.0.1"
#: Windows has only select(), which takes 512 sockets.
_CONNECTIONS_ON_WINDOWS = 500
#: How long a thread that only computes may keep the others waiting. A save waits some twenty times,
#: once after each call to the database or the network, so Python's own 5 ms is too long.
_SWITCH_SECONDS = 0.0005
#: A request makes thousands of objects, and frees them itself. Python's own threshold is 700.
_OBJECTS_BETWEEN_COLLECTIONS = 10_000
#: The number of a setting of glibc's `mallopt`.
_M_ARENA_MAX = -8


def listen(host: str, port: int) -> socket.socket:
    """Take the port before any slow set-up, so that a busy one is reported at once."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        raise click.ClickException(
            f"Cannot listen on {host}, port {port}: {cause}. Choose another with --port."
        ) from None


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def serve(
    app: WSGIApplication,
    listener: socket.socket,
    greeting: str,
    worker: Worker | None,
    processes: int = 1,
) -> None:
    """Serve until stopped, with `worker` on a thread of each process."""
    sys.setswitchinterval(_SWITCH_SECONDS)
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    _share_one_heap()
    if sys.platform == "win32":
        if worker:
            Thread(target=worker.run, daemon=True).start()
        click.echo(greeting)
        Loop(app, listener, Limits(connections=_CONNECTIONS_ON_WINDOWS)).run_while(lambda: True)
    else:
        from grader.cli.serving.processes import run

        run(app, listener, lambda: click.echo(greeting), worker, processes)


def _share_one_heap() -> None:
    """glibc gives each thread a heap of its own, whose free memory no other thread can use."""
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_ARENA_MAX, 1)
