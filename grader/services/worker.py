"""The background work: grades, rosters, keys, regrades cut short, and exams whose time is up."""

import logging
import time
from collections.abc import Callable, Hashable
from datetime import timedelta
from functools import partial
from threading import Event, Thread

from grader.errors import GraderError
from grader.services.admin import personal_data
from grader.services.grading import collect_work, regrading
from grader.services.library import stored_documents
from grader.services.lms import date_delivery, grade_delivery, platforms, roster
from grader.store.database import Database
from grader.store.models import Assignment, Course, Platform, now
from grader.store.queries import due_jobs

_log = logging.getLogger(__name__)

#: How often to look for grades while there are some, and for any work otherwise.
_POLL_SECONDS = 0.25
_CHORE_SECONDS = 1.0
_SWEEP_SECONDS = 600.0
#: How many of one platform's grades may be under way, where some are stuck.
_MOST_LANES = 4
_MOST_THREADS = 64


class Worker:
    """Any number of these can run on one database."""

    def __init__(
        self,
        database: Database,
        only_platform: int | None = None,
        retention: timedelta | None = None,
    ) -> None:
        self.retention = retention
        self.database = database
        self.only_platform = only_platform
        self.stopping = Event()
        self._threads: dict[Hashable, Thread] = {}
        self._last_done: dict[str, float] = {}
        self._is_busy = True

    def run(self) -> None:
        """Work until `stopping` is set, then let the calls under way end."""
        while not self.stopping.wait(_POLL_SECONDS if self._is_busy else _CHORE_SECONDS):
            self._threads = {key: each for key, each in self._threads.items() if each.is_alive()}
            if not _guarded(self._look_for_work):
                self.stopping.wait(2.0)
        for thread in self._threads.values():
            thread.join()

    def _look_for_work(self) -> None:
        waiting = grade_delivery.platforms_with_grades(self.database)
        self._is_busy = bool(waiting or self._threads)
        for platform_id in waiting:
            if self.only_platform in (None, platform_id):
                self._open_lane(platform_id)
        if self._is_time("chores", _CHORE_SECONDS):
            self._start_chores()
        if self._is_time("sweep", _SWEEP_SECONDS):
            with self.database.writing() as session:
                due_jobs.delete_expired_tickets(session, now())
            self._start("documents", partial(stored_documents.delete_unused, self.database))
            if self.retention:
                self._start(
                    "retention", partial(personal_data.erase_absent, self.database, self.retention)
                )

    def _start_chores(self) -> None:
        self._start("exams", partial(collect_work.collect_overdue, self.database))
        self._start("regrades", partial(regrading.finish_overdue, self.database))
        chores = [
            (Course.roster_due_at, roster.read_due_roster),
            (Assignment.absences_due_at, roster.mark_absences),
            (Assignment.dates_due_at, date_delivery.send_due_dates),
            (Platform.keys_due_at, platforms.refresh_keys),
        ]
        with self.database.reading() as session:
            for column, chore in chores:
                ids = due_jobs.ids_due(session, column, now())
                if self.only_platform:
                    rows = (session.get_one(column.parent.mapper, row_id) for row_id in ids)
                    ids = [row.id for row in rows if _platform_of(row) == self.only_platform]
                for row_id in ids[:4]:
                    self._start((chore, row_id), partial(chore, self.database, row_id))

    def _open_lane(self, platform_id: int) -> None:
        lanes = ((platform_id, number) for number in range(_MOST_LANES))
        if free := next((lane for lane in lanes if lane not in self._threads), None):
            self._start(free, partial(self._deliver, platform_id))

    def _deliver(self, platform_id: int) -> None:
        while not self.stopping.is_set():
            if not grade_delivery.deliver_next(self.database, platform_id):
                return

    def _start(self, key: Hashable, job: Callable[[], object]) -> None:
        if key not in self._threads and len(self._threads) < _MOST_THREADS:
            self._threads[key] = Thread(target=_guarded, args=[job], daemon=True)
            self._threads[key].start()

    def _is_time(self, name: str, seconds: float) -> bool:
        if name in self._last_done and time.monotonic() - self._last_done[name] < seconds:
            return False
        self._last_done[name] = time.monotonic()
        return True


def _platform_of(row: Platform | Course | Assignment) -> int:
    if isinstance(row, Assignment):
        return row.course.platform_id
    return row.platform_id if isinstance(row, Course) else row.id


def _guarded(job: Callable[[], object]) -> bool:
    """Run a job, and tell whether it went well. No failure of one job may stop the worker."""
    try:
        job()
    except GraderError as error:
        _log.warning("%s", error)
    except Exception:  # noqa: BLE001
        _log.exception("A background job failed")
    else:
        return True
    return False
