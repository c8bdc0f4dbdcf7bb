"""Notes when each student's page last reached the server during an exam.

A request only notes the time in memory. Every few seconds, one statement writes the times of all,
after a response has been sent. If the process dies, the pages' next contacts make up for it.
"""

import time
from contextlib import suppress
from datetime import datetime
from threading import Lock

from grader.store.database import Database, DatabaseUnavailable
from grader.store.models import now
from grader.store.queries import exam_queries

WRITE_SECONDS = 5.0


class Contacts:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._lock = Lock()
        self._times: dict[int, datetime] = {}
        self._next_write = 0.0

    def note(self, participant_id: int) -> None:
        with self._lock:
            self._times[participant_id] = now()

    def write_if_due(self) -> None:
        with self._lock:
            if not self._times or time.monotonic() < self._next_write:
                return
            times, self._times = self._times, {}
            self._next_write = time.monotonic() + WRITE_SECONDS
        with suppress(DatabaseUnavailable), self._database.writing() as session:
            exam_queries.note_contacts(session, times)
