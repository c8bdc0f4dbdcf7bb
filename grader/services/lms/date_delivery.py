"""Sends the dates that a teacher has changed here to the activity's column in the LMS."""

import logging
from datetime import timedelta

from grader.lti import claim_names
from grader.lti.dates import send_dates
from grader.lti.errors import CallFailed, Cause
from grader.services.lms.platforms import services_of
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Assignment, now
from grader.store.queries import due_jobs

_log = logging.getLogger(__name__)

_RETRY = timedelta(minutes=2)
_PASSING = (Cause.UNREACHABLE, Cause.THROTTLED)


def send_due_dates(database: Database, assignment_id: int) -> None:
    retry_at = now() + _RETRY
    with database.writing() as session:
        if not due_jobs.postpone(session, Assignment.dates_due_at, assignment_id, now(), retry_at):
            return
        assignment = session.get_one(Assignment, assignment_id)
        platform, service = assignment.course.platform, assignment.grade_service
        dates = {name: getattr(assignment, name) for name in assignment.unsent_dates}
        services = services_of(database, platform)
    is_sent = False
    if (
        services.vendor.has_dates
        and not (platform.removed_at or assignment.archived_at)
        and claim_names.LINE_ITEM_SCOPE in service.get("scope", ())
        and service.get("lineitem")
    ):
        try:
            send_dates(services, service["lineitem"], dates)
            is_sent = True
        except CallFailed as failure:
            _log.warning("The dates of assignment %d were not sent: %s", assignment_id, failure)
            if failure.cause in _PASSING:
                return
    with database.writing() as session:
        assignment = session.get_one(Assignment, assignment_id)
        queries.lock(session, assignment)
        if assignment.dates_due_at == retry_at:  # or else they have been changed again
            assignment.unsent_dates, assignment.dates_due_at = [], None
        if is_sent:  # the next launch shows whether the LMS has kept them
            known = assignment.lms_dates.items()
            assignment.lms_dates = {name: at for name, at in known if name not in dates}
