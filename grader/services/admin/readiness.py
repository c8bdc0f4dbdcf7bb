"""Whether this node could store a student's answer. Only a real write shows that."""

import ctypes
import logging
import mmap
import time
from enum import StrEnum
from threading import Lock, Thread

from grader.services.admin.setup import cookie_secret
from grader.store.database import Database, DatabaseUnavailable
from grader.store.write_check import write_nothing

_log = logging.getLogger(__name__)

#: A write that has succeeded vouches for the database this long.
FRESH_SECONDS = 2.0
#: A database that keeps a write waiting longer is stuck, and not merely busy.
PATIENCE_SECONDS = 10.0
#: How long a caller waits for a trial. Kubernetes waits a second for the caller.
_ANSWER_SECONDS = 0.5


class NotReadyReason(StrEnum):
    SILENT = "the database does not answer"
    REFUSING = "the database refuses writes"
    STUCK = "writes to the database are blocked"


class Readiness:
    """Runs one trial at a time, on a thread of its own, and only when asked."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._lock = Lock()
        self._trial: Thread | None = None
        self._outcome: NotReadyReason | None = None
        self._began = self._fresh_until = 0.0
        #: When the first trial since the last success began, or 0. The processes that are forked
        #: from this one share it, so that a node gives one answer whichever of them is asked.
        self._trying_since = ctypes.c_double.from_buffer(mmap.mmap(-1, 8))

    def problem(self) -> NotReadyReason | None:
        with self._lock:
            if not (self._trial and self._trial.is_alive()):
                self._began = time.monotonic()
                self._trial = Thread(target=self._try, daemon=True)
                self._trial.start()
            trial = self._trial
        trial.join(_ANSWER_SECONDS)
        since = min(self._began, self._trying_since.value or self._began)
        is_stuck = trial.is_alive() and time.monotonic() - since > PATIENCE_SECONDS
        return self._outcome or (NotReadyReason.STUCK if is_stuck else None)

    def _try(self) -> None:
        self._trying_since.value = self._trying_since.value or self._began
        failure = NotReadyReason.SILENT
        try:
            cookie_secret(self._database)
            failure = NotReadyReason.REFUSING
            if self._outcome or time.monotonic() >= self._fresh_until:
                write_nothing(self._database)
                self._fresh_until = time.monotonic() + FRESH_SECONDS
        except Exception as error:  # noqa: BLE001 - whatever it is, an answer would meet it too
            if self._outcome != failure:
                cause = error if isinstance(error, DatabaseUnavailable) else failure
                _log.exception("Not ready: %s", cause)
            self._outcome = failure
        else:
            self._outcome, self._trying_since.value = None, 0.0
