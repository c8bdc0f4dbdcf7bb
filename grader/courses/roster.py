"""Keeps a course's members in step with the LMS, and gives absent students their 0."""

from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy.orm import Session

from grader.courses.arrivals import member_for, participant_for
from grader.courses.platforms import services_of
from grader.courses.scores import update_score
from grader.courses.terms import Terms
from grader.lti import roster
from grader.lti.launch import Role
from grader.lti.problems import CallFailed, Cause
from grader.store import class_queries, due, queries
from grader.store.database import Database
from grader.store.models import Assignment, Course, now

_RETRY = timedelta(minutes=2)
_PASSING = (Cause.UNREACHABLE, Cause.THROTTLED)


def read_due_roster(database: Database, course_id: int) -> None:
    with database.writing() as session:
        is_ours = due.postpone(session, Course.roster_due_at, course_id, now(), now() + _RETRY)
    if is_ours:
        _read_roster(database, course_id)


def mark_absences(database: Database, assignment_id: int) -> None:
    """Give 0 to students who submitted nothing: Moodle leaves a blank out of the average."""
    with database.writing() as session:
        if not due.postpone(
            session, Assignment.absences_due_at, assignment_id, now(), now() + _RETRY
        ):
            return
        course_id = session.get_one(Assignment, assignment_id).course_id
    if not _read_roster(database, course_id):
        return
    with database.writing() as session:
        assignment = session.get_one(Assignment, assignment_id)
        queries.lock(session, assignment)
        still_open = []
        for member in class_queries.members_of(session, course_id):
            if member.role == Role.STUDENT and member.is_enrolled and not assignment.archived_at:
                participant = participant_for(session, assignment, member)
                terms = Terms.of(participant)
                update_score(session, participant, terms)
                if terms.closes_at and not terms.has_closed(now()):
                    still_open.append(terms.closes_at)
        assignment.absences_due_at = min(still_open, default=None)


def _read_roster(database: Database, course_id: int) -> bool:
    """Read the roster, if there is one. Return False if it is worth trying again soon."""
    with database.reading() as session:
        course = session.get_one(Course, course_id)
        url = None if course.platform.removed_at else course.roster_url
        services = services_of(database, course.platform)
    members, failure = None, None
    try:
        members = roster.fetch_members(services, url) if url else None
    except CallFailed as error:
        failure = error.cause
    with database.writing() as session:
        course = session.get_one(Course, course_id)
        course.roster_problem = failure
        if failure not in _PASSING:
            course.roster_due_at = None
        if members is not None:
            _apply(session, course, members)
    return failure not in _PASSING


def _apply(session: Session, course: Course, listed: Sequence[roster.Member]) -> None:
    known = {member.user.lms_id: member for member in class_queries.members_of(session, course.id)}
    enrolled = {each.user_id for each in listed}
    for lms_id, member in known.items():
        member.is_enrolled = lms_id in enrolled
    for each in listed:
        member = known.get(each.user_id) or member_for(session, course, each.user_id, each.role)
        member.user.name, member.user.email = (
            each.name or member.user.name,
            each.email or member.user.email,
        )
        if not member.launched_at:  # Moodle's roster calls a non-editing teacher a learner
            member.role = each.role
    course.roster_read_at = now()
