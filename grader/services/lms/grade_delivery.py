"""Takes grades from the queue to the LMS. No transaction stays open while the LMS is called."""

import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial

from sqlalchemy.orm import Session

from grader.lti import lti_1_1, scores
from grader.lti.errors import CallFailed, Cause
from grader.lti.platforms import Consumer
from grader.services.lms import sent_scores
from grader.services.lms.platforms import credentials_of, services_of
from grader.store.database import Database, DatabaseUnavailable
from grader.store.models import Grade, Platform, now
from grader.store.queries import grade_queue, locks

_log = logging.getLogger(__name__)

#: A grade whose worker has died is taken by another after this long. It outlasts one call to
#: an LMS; a send can make several, so a living worker renews it.
LEASE = timedelta(seconds=15)
_RENEWAL_SECONDS = 3.0
#: How long a grade is tried before its cause is recorded for good.
PATIENCE = timedelta(days=14)
#: The causes that may pass, each with its longest pause in seconds. While a platform is down, one
#: of its grades is tried this often, so that all resume within a minute of its return.
_LONGEST_PAUSES = {
    Cause.UNREACHABLE: 20,
    Cause.NO_TOKEN: 20,
    Cause.BAD_REPLY: 20,
    Cause.THROTTLED: 20,
    Cause.NEWER_GRADE: 300,
    Cause.LOCKED: 600,
}
_OF_THE_PLATFORM = (Cause.UNREACHABLE, Cause.NO_TOKEN, Cause.BAD_REPLY, Cause.THROTTLED)
_LONGEST_THROTTLE = 3600


@dataclass(frozen=True)
class _Job:
    grade_id: int
    revision: int
    score: scores.Score
    send: Callable[[], None]

    @property
    def stamp(self) -> datetime:
        return self.score.at


def platforms_with_grades(database: Database) -> list[int]:
    with database.reading() as session:
        return grade_queue.platforms_with_grades(session, now())


def deliver_next(database: Database, platform_id: int) -> bool:
    """Send one of a platform's grades. Return False if none is due."""
    with database.writing() as session:
        stamp = now()
        grade = grade_queue.take_next(session, platform_id, stamp, stamp + LEASE)
        if grade is None:
            return False
        score = sent_scores.begin(session, grade, stamp)
        job = _Job(grade.id, grade.revision, score, _sender(database, grade, score))
    try:
        _send(database, job)
    except CallFailed as failure:
        _log.warning(
            "Grade %d for platform %d was not delivered: %s", job.grade_id, platform_id, failure
        )
        with database.writing() as session:
            _record_failure(session, job, failure)
    else:
        with database.writing() as session:
            known = sent_scores.once_delivered(grade, score)
            grade_queue.mark_delivered(session, job.grade_id, stamp, job.revision, **known)
            if grade.platform.failures:
                _note_health(session.get_one(Platform, platform_id), None)
    return True


def _send(database: Database, job: _Job) -> None:
    with ThreadPoolExecutor(1) as pool:
        sending = pool.submit(job.send)
        while not wait([sending], _RENEWAL_SECONDS).done:
            with suppress(DatabaseUnavailable), database.writing() as session:
                grade_queue.renew_lease(session, job.grade_id, job.stamp, now() + LEASE)
    sending.result()


def _sender(database: Database, grade: Grade, score: scores.Score) -> Callable[[], None]:
    participant = grade.participant
    assignment, platform = participant.assignment, grade.platform
    service, credentials = assignment.grade_service, credentials_of(platform)
    if assignment.link_id is None:
        return partial(_fail, Cause.DELETED)
    if participant.member.user.platform_id != platform.id:  # an LTI 1.1 id may be someone else's
        return partial(_fail, Cause.NOT_A_STUDENT)
    if isinstance(credentials, Consumer):
        if grade.score is None and not participant.result_id:
            return lambda: None  # no grade can have reached the LMS
        if not (participant.result_id and "outcomes" in service):
            return partial(_fail, Cause.NO_COLUMN)
        return partial(
            lti_1_1.send_outcome,
            credentials,
            service["outcomes"],
            participant.result_id,
            grade.score,
        )
    services = services_of(database, platform)
    link = (assignment.link_id, assignment.title)

    def send() -> None:
        line_item = service.get("lineitem") or scores.find_line_item(services, service, *link)
        scores.send_score(services, line_item, service.get("scope", ()), score)

    return send


def _fail(cause: Cause) -> None:
    raise CallFailed(cause)


def _record_failure(session: Session, job: _Job, failure: CallFailed) -> None:
    if not locks.take(session, Grade, Grade.id == job.grade_id):  # its student has been erased
        return
    grade = session.get_one(Grade, job.grade_id)
    _note_health(grade.platform, failure)
    if grade.sent_at != job.stamp:  # our lease ran out, and another worker has taken over
        return
    grade.leased_until = None
    sent_scores.note_failure(grade, job.score, failure.cause)
    grade.cause, grade.detail = failure.cause, failure.detail
    if grade.revision != job.revision:  # a later score is waiting
        return
    if failure.cause in _LONGEST_PAUSES and now() < grade.queued_at + PATIENCE:
        grade.failures += 1
        grade.due_at = now() + _pause(grade.failures, _LONGEST_PAUSES[failure.cause])
    else:
        grade.state = grade_queue.REFUSED


def _note_health(platform: Platform, failure: CallFailed | None) -> None:
    if failure is None or failure.cause not in _OF_THE_PLATFORM:
        platform.failures, platform.retry_at = 0, None
        return
    platform.failures += 1
    platform.retry_at = now() + _pause(platform.failures, _LONGEST_PAUSES[failure.cause])
    if failure.cause is Cause.THROTTLED or failure.retry_after:
        asked = min(max(failure.retry_after or 0, 0), _LONGEST_THROTTLE)
        platform.paused_until = now() + timedelta(seconds=asked) if asked else platform.retry_at


def _pause(failures: int, longest: float) -> timedelta:
    return timedelta(seconds=min(2 ** min(failures - 1, 20), longest))
