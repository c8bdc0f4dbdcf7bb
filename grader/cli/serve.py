"""`grader serve`."""

import os
import shutil
import tempfile

import click

from grader import settings
from grader.cli.common import public_url, ready_database
from grader.cli.serving import run
from grader.logs import log_to_stderr
from grader.lti.http_calls import is_loopback
from grader.services.worker import Worker
from grader.web.admin import monitoring
from grader.web.app import create_app, warm_up


@click.command()
@click.option("--host", default=run.LOOPBACK, show_default=True)
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option("--processes", type=click.IntRange(1, 64), default=2, show_default=True)
@click.option("--no-worker", is_flag=True, help="Do not send grades: `grader worker` does that.")
def serve(host: str, port: int, processes: int, no_worker: bool) -> None:
    """Set up the database, serve the pages, and deliver grades."""
    log_to_stderr(settings.log_level())
    url, web_settings, retention = public_url(), settings.web_settings(), settings.retention()
    if not (url or is_loopback(host)):
        raise click.ClickException("Set GRADER_PUBLIC_URL to the HTTPS address of your proxy.")
    listener = run.listen(host, port)
    greeting = f"Serving at {run.address_of(listener)}" + (f" for {url}" if url else "")
    database = ready_database()
    counts = tempfile.mkdtemp(prefix="stepgrader-metrics-")
    monitoring.share_between_processes(counts)
    app = create_app(database, public_url=url, web_settings=web_settings)
    first_process = os.getpid()
    warm_up(app)
    database.close()
    worker = None if no_worker else Worker(database, retention=retention)
    try:
        run.serve(app, listener, greeting, worker, processes)
    finally:
        if os.getpid() == first_process:  # each process that it forks ends here too
            shutil.rmtree(counts, ignore_errors=True)
