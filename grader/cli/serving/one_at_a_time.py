"""Shares a few threads between senders, so that no sender takes them all."""

from collections import deque
from collections.abc import Callable
from threading import Lock
from typing import NamedTuple

from waitress.task import ThreadedTaskDispatcher

from grader.cli.serving.connections import Connection


class _Turn(NamedTuple):
    service: Callable[[], None]
    cancel: Callable[[], None]


class OneAtATime:
    """A sender's next request joins the threads' queue only when its last one is done."""

    def __init__(self, threads: ThreadedTaskDispatcher) -> None:
        self._threads, self._lock = threads, Lock()
        #: The first of each line is with the threads.
        self._lines: dict[str, deque[Connection]] = {}

    def add(self, sender: str, connection: Connection) -> None:
        with self._lock:
            line = self._lines.setdefault(sender, deque())
            line.append(connection)
            if len(line) == 1:
                self._start(sender, connection)

    def _start(self, sender: str, connection: Connection) -> None:
        def service() -> None:
            try:
                connection.service()
            finally:
                self._follow(sender)

        self._threads.add_task(_Turn(service, connection.cancel))

    def _follow(self, sender: str) -> None:
        with self._lock:
            line = self._lines[sender]
            line.popleft()
            if line:
                self._start(sender, line[0])
            else:
                del self._lines[sender]
