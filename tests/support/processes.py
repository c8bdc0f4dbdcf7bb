"""Runs the `grader` command as its users do."""

import os
import re
import signal
import subprocess
import sys
from contextlib import contextmanager

import requests

GRADER = [sys.executable, "-m", "grader"]


@contextmanager
def running(command, *, stop=signal.SIGTERM, cwd=None, **settings):
    """Start a server, and yield the address that it prints."""
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("GRADER_")}
    with subprocess.Popen(
        command,
        env=inherited | settings,
        cwd=cwd,
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            greeting = process.stdout.readline()
            address = re.search(r"http://127\.0\.0\.1:\d+", greeting)
            assert address, f"the server said {greeting!r}"
            assert requests.get(f"{address[0]}/healthz", timeout=60).text == "ok\n"
            yield address[0]
        finally:
            os.killpg(process.pid, stop)


def demo(database_url, port=0, *, with_class=False, **options):
    command = [*GRADER, "demo", "--port", str(port), *([] if with_class else ["--no-class"])]
    return running(command, GRADER_DATABASE_URL=database_url, **options)
