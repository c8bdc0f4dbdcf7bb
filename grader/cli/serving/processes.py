"""Runs a loop in each of several processes. gunicorn starts, watches and stops them."""

import gc
import os
import resource
import socket
from collections.abc import Callable
from threading import Thread
from wsgiref.types import WSGIApplication

from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger
from gunicorn.workers.base import Worker as GunicornProcess

from grader.cli.serving.loop import Limits, Loop
from grader.logs import JsonFormatter
from grader.services.worker import Worker

#: A connection has its socket, and may have a temporary file.
_FILES_A_CONNECTION = 2
#: For the database, the worker's calls and the requests that threads hold.
_OTHER_FILES = 256


def run(
    app: WSGIApplication,
    listener: socket.socket,
    greet: Callable[[], None],
    worker: Worker | None,
    count: int,
) -> None:
    gc.freeze()  # or each full collection walks all that was loaded, while requests wait
    options = {
        "bind": f"fd://{listener.detach()}",
        "workers": count,
        "worker_class": _Process,
        "worker_connections": _room_for(Limits.connections),
        "loglevel": "warning",
        "logger_class": _JsonLogger,
        "graceful_timeout": 15,
        "control_socket_disable": True,
        "when_ready": lambda _: greet(),
        **(_hooks(worker) if worker else {}),
    }

    class Server(BaseApplication):  # type: ignore[misc]
        def load_config(self) -> None:
            for name in options.keys() & self.cfg.settings.keys():
                self.cfg.set(name, options[name])

        def load(self) -> WSGIApplication:
            return app

    Server().run()


class _Process(GunicornProcess):  # type: ignore[misc]
    def run(self) -> None:
        loop = Loop(
            self.wsgi, self.sockets[0].sock, Limits(connections=self.cfg.worker_connections)
        )
        loop.run_while(lambda: self.alive and os.getppid() == self.ppid, beat=self.notify)


class _JsonLogger(Logger):  # type: ignore[misc]
    def setup(self, cfg: object) -> None:
        super().setup(cfg)
        for handler in self.error_log.handlers:
            handler.setFormatter(JsonFormatter())


def _room_for(connections: int) -> int:
    """Raise the limit on open files as far as needed or allowed; tell how many connections fit."""
    wanted = connections * _FILES_A_CONNECTION + _OTHER_FILES
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    allowed = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
    if soft != resource.RLIM_INFINITY and soft < allowed:
        resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, hard))
    return max((allowed - _OTHER_FILES) // _FILES_A_CONNECTION, Limits.threads)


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
