"""Limits how fast each user may send requests. A whole class can share one address."""

import hashlib
import math
import time
from collections.abc import Hashable
from threading import Lock

from cachetools import LRUCache
from flask import Flask, request
from werkzeug.exceptions import TooManyRequests

from grader.web.common import sessions

#: Those who are not signed in yet are counted by address, which gets the allowance of this many.
_USERS_AN_ADDRESS = 40
_MOST_COUNTED = 50_000
_EXEMPT = (
    "static",
    "kinds.file",
    "monitoring.health",
    "monitoring.readiness",
    "monitoring.metrics",
)


class Buckets:
    """Each sender has a bucket that holds half a minute's requests, and refills steadily."""

    def __init__(self, per_minute: float) -> None:
        self.per_second = per_minute / 60
        self.size = max(per_minute / 2, 1)
        self._levels: LRUCache[Hashable, tuple[float, float]] = LRUCache(_MOST_COUNTED)
        self._lock = Lock()

    def take(self, sender: Hashable) -> None:
        at = time.monotonic()
        with self._lock:
            level, since = self._levels.get(sender, (self.size, at))
            level = min(level + (at - since) * self.per_second, self.size)
            self._levels[sender] = (level - 1 if level >= 1 else level, at)
        if level < 1:
            raise TooManyRequests(retry_after=math.ceil((1 - level) / self.per_second))


def install(app: Flask, per_minute: int) -> None:
    """The counts are each process's own, so that no request has to write to the database."""
    users, addresses = Buckets(per_minute), Buckets(per_minute * _USERS_AN_ADDRESS)

    @app.before_request
    def count() -> None:
        if request.endpoint in _EXEMPT:
            return
        if user := sessions.sender():
            users.take(user)
            return
        addresses.take(request.remote_addr)
        if token := request.headers.get("Authorization"):
            users.take(hashlib.sha256(token.encode()).digest())
