"""Keeps a course's members in step with the LMS, and gives absent students their 0."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from functools import partial

from sqlalchemy.orm import Session

from grader.lti import roster
from grader.lti.errors import CallFailed, Cause
from grader.lti.launch import Role
from grader.lti.vendors.registry import vendor_at
from grader.services.grading import regrading
from grader.services.grading.batches import in_batches
from grader.services.grading.deadlines import LAST_LOOK
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.lms import activity_roster, move_from_lti_1_1
from grader.services.lms.platforms import services_of
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Assignment, Course, Member, User, now
from grader.store.queries import class_queries, due_jobs, enrolments, erasures

_RETRY = timedelta(minutes=2)
_PASSING = (Cause.UNREACHABLE, Cause.THROTTLED)


def read_due_roster(database: Database, course_id: int) -> None:
    with database.writing() as session:
        is_ours = due_jobs.postpone(session, Course.roster_due_at, course_id, now(), now() + _RETRY)
    if not (is_ours and _read_roster(database, course_id)):
        return
    with database.reading() as session:
        wanted = queries.every(session, Assignment, course_id=course_id, is_roster_wanted=True)
    try:
        for assignment in wanted:
            _read_activity(database, assignment.id)
    except CallFailed:
        with database.writing() as session:
            session.get_one(Course, course_id).roster_due_at = now() + _RETRY


def mark_absences(database: Database, assignment_id: int) -> None:
    """Give 0 to students who submitted nothing: Moodle leaves a blank out of the average."""
    start = now()
    with database.writing() as session:
        if not due_jobs.postpone(
            session, Assignment.absences_due_at, assignment_id, start, start + _RETRY
        ):
            return
        assignment = session.get_one(Assignment, assignment_id)
    if not _read_roster(database, assignment.course_id):
        return
    try:
        is_shut = not _read_activity(database, assignment_id)
    except CallFailed:
        return
    if not activity_roster.is_last_look(assignment, start):
        with database.reading() as session:
            assignment = session.get_one(Assignment, assignment_id)
            students = _expected(session, assignment, is_shut=is_shut)
        in_batches(database, students, partial(_flag_unscored, assignment_id))
        regrading.finish(database, assignment_id)
    with database.writing() as session:
        assignment = session.get_one(Assignment, assignment_id)
        queries.lock(session, assignment)
        if assignment.absences_due_at == start + _RETRY:  # or else a change has set it anew
            assignment.absences_due_at = _next_closing(session, assignment, start)


def _expected(session: Session, assignment: Assignment, *, is_shut: bool) -> list[int]:
    """While the LMS lists nobody for an activity, only its last list says who had to come.

    Students' launches keep that list up to date. If none came, an old one may be from before the
    teacher restricted the activity.
    """
    students = enrolments.in_assignment(session, assignment, Role.STUDENT)
    read_at = assignment.roster_read_at
    if read_at and read_at < now() - activity_roster.LIFE and not any(s.has_come for s in students):
        read_at = None
    return [
        each.member_id
        for each in students
        if each.is_enrolled
        and (not is_shut or each.has_come or (read_at and each.joined_at <= read_at))
    ]


def _flag_unscored(assignment_id: int, session: Session, member_ids: Sequence[int]) -> None:
    """The regrade decides who is absent, as it does after any change."""
    ids = enrolments.take_part(session, assignment_id, member_ids, Role.STUDENT)
    unscored = class_queries.unscored(session, assignment_id, ids)
    class_queries.ask_for_regrade(session, assignment_id, now() + regrading.PATIENCE, unscored)


def _next_closing(session: Session, assignment: Assignment, after: datetime) -> datetime | None:
    times = [
        ParticipantRules.of(each).closes_at
        for each in class_queries.extended(session, assignment.id)
    ]
    if closing := activity_roster.closing_of(assignment):
        times += [closing - LAST_LOOK, closing]
    return min((at for at in times if at and at > after), default=None)


def _read_roster(database: Database, course_id: int) -> bool:
    """Read the roster, if there is one. Return False if it is worth trying again soon."""
    with database.reading() as session:
        course = session.get_one(Course, course_id)
        url = None if course.platform.removed_at else course.roster_url
        services = services_of(database, course.platform)
    members, failure, asked_at = None, None, now()
    try:
        members = roster.fetch_members(services, url) if url else None
    except CallFailed as error:
        failure = error.cause
    if members is not None:
        _apply(database, course, members, asked_at)
    with database.writing() as session:
        course = session.get_one(Course, course_id)
        course.roster_problem = failure
        if failure not in _PASSING:
            course.roster_due_at = None
        if members is not None:
            course.roster_read_at = now()
    return failure not in _PASSING


def _read_activity(database: Database, assignment_id: int) -> bool:
    """Learn whom an activity is for, if the LMS can tell. Return False if it is for nobody now.

    Raise if it is worth trying again soon.
    """
    with database.reading() as session:
        assignment = session.get_one(Assignment, assignment_id)
        course = assignment.course
        services = services_of(database, course.platform)
        url = None if course.platform.removed_at or course.roster_problem else course.roster_url
    if not (url and assignment.link_id and services.vendor.lists_by_activity):
        return True
    try:
        is_open = activity_roster.read(database, services, url, assignment)
    except CallFailed as error:
        if error.cause in _PASSING:
            raise
        is_open = True  # as far as we can know
    with database.writing() as session:
        assignment = session.get_one(Assignment, assignment_id)
        assignment.is_roster_wanted = False
        if is_open:
            assignment.roster_read_at = now()
    return is_open


def _apply(
    database: Database, course: Course, listed: Sequence[roster.RosterMember], asked_at: datetime
) -> None:
    if course.moved_from:
        new_ids = {each.old_user_id or each.user_id: each.user_id for each in listed}
        move_from_lti_1_1.bring_listed(database, course.id, new_ids)
    lms_ids = {each.user_id for each in listed}
    with database.reading() as session:
        known = class_queries.members_of(session, course.id)
        gone = [each.id for each in known if each.is_enrolled and each.user.lms_id not in lms_ids]
    in_batches(database, gone, partial(enrolments.drop, at=asked_at))
    # In one order, since two courses may be adding the same people.
    in_batches(database, sorted(listed, key=lambda each: each.user_id), partial(_enrol, course))


def _enrol(course: Course, session: Session, listed: Sequence[roster.RosterMember]) -> None:
    """Someone who was erased comes back only by launching."""
    users, members = enrolments.take_known(session, course, [each.user_id for each in listed])
    newcomers = [each.user_id for each in listed if each.user_id not in users]
    erased = erasures.among(session, course.platform_id, newcomers)
    hides_assistants = vendor_at(course.platform.auth_url).lists_assistants_as_students
    for each in listed:
        if each.user_id in erased:
            continue
        user = users.get(each.user_id) or User(platform_id=course.platform_id, lms_id=each.user_id)
        user.name, user.email = each.name or user.name, each.email or user.email
        member = members.get(user.id) or Member(course_id=course.id, user=user)
        member.is_enrolled = True
        member.is_listed_as_student = hides_assistants and each.role is Role.STUDENT
        # Moodle's roster calls a non-editing teacher a learner, so a launch knows better.
        if not member.launched_at or each.role is Role.PREVIEW:
            member.role = each.role
        session.add(member)
