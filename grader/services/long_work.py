"""A teacher's long work: a regrade, a release, a print, an export, an import.

It runs in a process of its own, so it takes neither a thread, nor the interpreter, nor memory from
the students' requests. Its progress and its result are in the database, for any process to show.
"""

import base64
import hashlib
import logging
import time
import zlib
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from datetime import timedelta
from enum import StrEnum
from http import HTTPStatus
from threading import Lock, Thread
from typing import NamedTuple

from sqlalchemy.orm import Session

from grader.language import Message
from grader.progress import ProgressReport, Stage, listening
from grader.services import access, child_process
from grader.services.access import SignedInUsers
from grader.services.errors import Refused
from grader.store import queries
from grader.store.database import Conflict, Database, DatabaseUnavailable
from grader.store.models import Ticket, now
from grader.store.models.base import Json
from grader.store.queries import class_queries, work_queries
from grader.store.queries.work_queries import PROGRESS, RESULT

_log = logging.getLogger(__name__)

#: With more participants, attempts and submissions than this, work on a class takes over a second.
LARGE_CLASS = 1000
#: How long a result is kept.
LIFE = timedelta(minutes=30)
#: Progress is stored this often. Work that has stored none for much longer has lost its server.
_BEAT_SECONDS, SILENT_SECONDS = 1.0, 60.0
_MOST_FOR_ONE = 2
_WAITING = ProgressReport(Stage.WAITING)
#: Each web process has one such process at a time.
_running = Lock()


class Job(StrEnum):
    CHANGE = "change"
    RELEASE = "release"
    ARCHIVE = "archive"
    TEXTS = "texts"
    PRINT = "print"
    EXPORT = "export"
    IMPORT = "import"


class WorkResult(NamedTuple):
    """The response that the teacher's request would have had."""

    status: int
    headers: dict[str, str]
    body: bytes


@dataclass(frozen=True)
class Work:
    user_id: int
    key: str
    job: str
    #: The address that shows it, and that of the page to go back to. Empty if it has no page.
    address: str = ""
    back: str = ""
    progress: ProgressReport = _WAITING
    #: When it was last known to be running.
    heard_at: float = 0.0
    is_done: bool = False
    #: Whether the teacher has been shown how it ended.
    is_seen: bool = False
    #: The HTTP status of its result.
    status: int | None = None

    @property
    def is_running(self) -> bool:
        return not self.is_done and time.time() - self.heard_at < SILENT_SECONDS

    @property
    def was_refused(self) -> bool:
        return self.status is not None and self.status >= HTTPStatus.BAD_REQUEST

    @property
    def awaits_confirmation(self) -> bool:
        """A change that is made ends in a redirect. A page is its preview."""
        return self.job == Job.CHANGE and self.status == HTTPStatus.OK


class TooMuchWork(Refused):
    def __init__(self) -> None:
        super().__init__(Message("Your earlier requests are still running. Try again in a moment."))


def is_large_class(database: Database, signed_in: SignedInUsers, key: str) -> bool:
    with database.reading() as session:
        assignment, _ = access.taught_assignment(session, signed_in, key)
        return has_large_class(session, assignment.id)


def has_large_class(session: Session, assignment_id: int) -> bool:
    return class_queries.count_rows(session, assignment_id) > LARGE_CLASS


def key_for(user_id: int, request: bytes) -> str:
    """The same request has the same key, so that a second click joins the first."""
    return hashlib.sha256(b"%d/%b" % (user_id, request)).hexdigest()[:24]


def start(database: Database, work: Work, task: Callable[[], WorkResult | None]) -> None:
    """Start a task, which must be one that can be pickled, unless this work is already running."""
    work = replace(work, heard_at=time.time())
    running = [each.key for each in unseen(database, [work.user_id]) if each.is_running]
    if work.key in running:
        return
    if len(running) >= _MOST_FOR_ONE:
        raise TooMuchWork
    try:
        with database.writing() as session:
            earlier = queries.find(session, Ticket, kind=PROGRESS, key=work.key)
            if earlier and not _work(earlier).is_running:
                session.delete(earlier)
                session.flush()
            work_queries.forget_result(session, work.key)
            columns = {"key": work.key, "details": asdict(work), "expires_at": now() + LIFE}
            queries.insert_row(session, Ticket, kind=PROGRESS, **columns)
    except Conflict:  # the other click has just started it
        return
    Thread(target=_Supervisor(database, work, task).run, daemon=True).start()


def unseen(database: Database, signed_in: SignedInUsers) -> list[Work]:
    """List a teacher's work that is running, or whose end they have not seen."""
    return [
        each
        for each in _own(database, signed_in)
        if not each.is_seen and (each.address or each.is_running)
    ]


def look_at(
    database: Database, signed_in: SignedInUsers, key: str
) -> tuple[Work | None, WorkResult | None]:
    """Return a teacher's own work, and its result if it has one. Its end then counts as seen."""
    work = next((each for each in _own(database, signed_in) if each.key == key), None)
    if work is None or work.is_running:
        return work, None
    if not work.is_seen:
        with database.writing() as session:
            ticket = queries.find(session, Ticket, kind=PROGRESS, key=key)
            if ticket:
                queries.lock(session, ticket)
                ticket.details = ticket.details | {"is_seen": not _work(ticket).is_running}
    if not work.is_done:
        return work, None
    with database.reading() as session:
        if not (stored := queries.find(session, Ticket, kind=RESULT, key=key)):
            return None, None
    body = zlib.decompress(base64.b64decode(stored.details["body"]))
    return work, WorkResult(stored.details["status"], stored.details["headers"], body)


def _own(database: Database, signed_in: SignedInUsers) -> list[Work]:
    with database.reading() as session:
        found = map(_work, work_queries.unexpired(session, now()))
        return [each for each in found if each.user_id in signed_in]


def _work(ticket: Ticket) -> Work:
    stage, done, total = ticket.details["progress"]
    return replace(Work(**ticket.details), progress=ProgressReport(Stage(stage), done, total))


def _packed(result: WorkResult) -> Json:
    return result._asdict() | {"body": base64.b64encode(zlib.compress(result.body)).decode()}


class _Supervisor:
    """One thread waits for the process, while another stores how far it is."""

    def __init__(
        self, database: Database, work: Work, task: Callable[[], WorkResult | None]
    ) -> None:
        self.database, self.work, self.task = database, work, task
        self.result: WorkResult | None = None

    def run(self) -> None:
        waiting = Thread(target=self._wait_for_result, daemon=True)
        waiting.start()
        while waiting.is_alive():
            with suppress(DatabaseUnavailable):
                self._store(replace(self.work, heard_at=time.time()))
            waiting.join(_BEAT_SECONDS)
        status = self.result.status if self.result else None
        ended = replace(self.work, heard_at=0.0, is_done=bool(self.result), status=status)
        try:
            self._store(ended, self.result)
        except (Conflict, DatabaseUnavailable) as error:
            _log.warning("The result of long work was not stored: %s", error)

    def _wait_for_result(self) -> None:
        with _running, listening(self._note):
            self._note(ProgressReport(Stage.STARTING))
            try:
                self.result = child_process.run_apart(self.task)
            except child_process.Unfinished:
                _log.warning("The process for long work ended before it had finished")

    def _note(self, progress: ProgressReport) -> None:
        self.work = replace(self.work, progress=progress)

    def _store(self, work: Work, result: WorkResult | None = None) -> None:
        packed, expires_at = result and _packed(result), now() + LIFE
        with self.database.writing() as session:
            work_queries.note_progress(session, work.key, asdict(work), expires_at)
            if packed:
                columns = {"key": work.key, "details": packed, "expires_at": expires_at}
                queries.insert_row(session, Ticket, kind=RESULT, **columns)
