"""Runs the web application on a production server."""

import gc
import os
import socket
import sys
from threading import Thread
from wsgiref.types import WSGIApplication

import click

from grader.courses.worker import Worker
from grader.logs import JsonFormatter

LOOPBACK = "127.0.0.1"
_THREADS = 8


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
    if sys.platform == "win32":
        import waitress

        if worker:
            Thread(target=worker.run, daemon=True).start()
        click.echo(greeting)
        waitress.serve(app, sockets=[listener], threads=_THREADS)
        return
    gc.freeze()  # or each full collection walks all that was loaded, while requests wait
    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": processes,
        "worker_class": "gthread",
        "threads": _THREADS,
        "loglevel": "warning",
        "logger_class": _json_logger(),
        "forwarded_allow_ips": "",  # the application decides which proxies to trust
        "graceful_timeout": 15,
        "limit_request_line": 8190,  # a registration's address holds a token
        "control_socket_disable": True,
        "when_ready": lambda _: click.echo(greeting),
    }
    _run_gunicorn(app, options | (_hooks(worker) if worker else {}))


def _json_logger() -> type:
    from gunicorn.glogging import Logger

    class JsonLogger(Logger):  # type: ignore[misc]
        def setup(self, cfg: object) -> None:
            super().setup(cfg)
            for handler in self.error_log.handlers:
                handler.setFormatter(JsonFormatter())

    return JsonLogger


def _hooks(worker: Worker) -> dict[str, object]:
    threads: list[Thread] = []

    def start(_: object) -> None:
        threads.append(Thread(target=worker.run, daemon=True))
        threads[0].start()

    def stop(_server: object, _process: object) -> None:
        for thread in threads:
            worker.stopping.set()
            thread.join()

    return {"post_worker_init": start, "worker_exit": stop}


def _run_gunicorn(app: WSGIApplication, options: dict[str, object]) -> None:
    from gunicorn.app.base import BaseApplication

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> WSGIApplication:
            return app

    Server().run()
