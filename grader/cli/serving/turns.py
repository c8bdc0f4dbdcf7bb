"""Lets threads take turns at requests, instead of all working at once.

Only one thread of a process can compute. When several try, they hand over at each call to the
database, and a request costs up to twice the CPU: a busy server would then fall further behind.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Lock


class Turns:
    """A turn begins when the one before it ends, or has lasted `seconds`.

    So a request that is slow, or waits for a lock, holds the next one up no longer than that.
    """

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._queue = Lock()
        self._has_ended, self._ends_by = Event(), 0.0

    @contextmanager
    def take(self) -> Iterator[None]:
        with self._queue:
            self._has_ended.wait(self._ends_by - time.monotonic())
            self._has_ended = has_ended = Event()
            self._ends_by = time.monotonic() + self._seconds
        try:
            yield
        finally:
            has_ended.set()
