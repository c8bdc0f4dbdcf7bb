"""Learns whom an activity is for, where the LMS has restricted it to some of the course."""

from collections.abc import Collection, Sequence
from datetime import datetime, timedelta
from functools import partial

from sqlalchemy.orm import Session

from grader.lti import roster
from grader.lti.launch import Role
from grader.lti.services import Services
from grader.lti.vendors.standard import Vendor
from grader.services.grading import regrading
from grader.services.grading.batches import in_batches
from grader.services.grading.deadlines import LAST_LOOK, closing_time
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.policy import Policy
from grader.store.database import Database
from grader.store.models import Assignment, Course, Participant, now
from grader.store.queries import class_queries, enrolments
from grader.store.queries.enrolments import Enrolment

#: While students open an activity, it is read this often. It may list nobody at other times.
LIFE = timedelta(minutes=10)
#: The reading that follows an activity's closing may come this much later.
_CLOSING_DELAY = timedelta(minutes=15)


def plan_reading(vendor: Vendor, course: Course, assignment: Assignment | None, role: Role) -> bool:
    """At a launch, set when the course's roster is due. Tell whether the activity's is wanted."""
    if not (course.roster_url and vendor.lists_by_activity):
        return False
    read_at = assignment.roster_read_at if assignment else None
    if role is Role.TEACHER:
        if read_at is None:
            course.roster_due_at = now()
        return True
    is_planned = assignment and assignment.is_roster_wanted and course.roster_due_at
    if role is not Role.STUDENT or is_planned or course.roster_problem:
        return False
    due_at = read_at + LIFE if read_at else now()
    course.roster_due_at = min(course.roster_due_at or due_at, due_at)
    return True


def read(database: Database, services: Services, url: str, assignment: Assignment) -> bool:
    """Exclude the students whom the LMS does not list. Return False if the list tells nothing."""
    listed = {each.user_id for each in roster.fetch_members(services, url, assignment.link_id)}
    with database.reading() as session:
        members = class_queries.members_of(session, assignment.course_id)
        students = enrolments.in_assignment(session, assignment, Role.STUDENT)
    students = [each for each in students if each.is_enrolled]
    admitted = {each.id for each in members if each.user.lms_id in listed}
    launched = {each.id for each in members if each.launched_at}
    if _is_shut(services.vendor, assignment, students, admitted, launched):
        return False
    changed = [
        each.member_id for each in students if each.is_excluded == (each.member_id in admitted)
    ]
    in_batches(database, changed, partial(note_access, assignment.id, admitted))
    if changed:
        regrading.finish(database, assignment.id)
    return True


def closing_of(assignment: Assignment) -> datetime | None:
    """Return the class's closing time, unless the release of the marks has taken its place."""
    if assignment.released_at:
        return None
    policy = Policy.from_stored(assignment.policy)
    return closing_time(policy, assignment.due_at, assignment.closes_at)


def is_last_look(assignment: Assignment, at: datetime | None) -> bool:
    closing = closing_of(assignment)
    return bool(closing and at and closing - LAST_LOOK <= at < closing)


def _is_shut(
    vendor: Vendor,
    assignment: Assignment,
    students: Sequence[Enrolment],
    admitted: set[int],
    launched: set[int],
) -> bool:
    """Moodle lists who can open the activity now, so no student outside its dates.

    It still lists non-editing teachers, who pass for students until they first launch. So a list
    of people who have never launched is believed only for want of a better one at the closing.
    """
    listed = {each.member_id for each in students} & admitted
    if not listed:
        return True
    if listed & launched or len(listed) == len(students):
        return False
    if any(each.has_come for each in students):
        return True
    if not vendor.lists_assistants_as_students or assignment.released_at:
        return False
    closing = closing_of(assignment)
    is_early = closing is None or now() < closing - LAST_LOOK
    return is_early or is_last_look(assignment, assignment.roster_read_at)


def note_access(
    assignment_id: int, admitted: Collection[int], session: Session, member_ids: Sequence[int]
) -> None:
    ids = enrolments.take_part(session, assignment_id, member_ids, Role.STUDENT)
    for each in class_queries.participants_of(session, assignment_id, ids):
        is_excluded = each.member_id not in admitted
        if is_excluded or not _has_missed_it(each):
            each.is_excluded, each.regrade_at = is_excluded, now() + regrading.PATIENCE


def _has_missed_it(participant: Participant) -> bool:
    """One who is let in only after the closing was not absent, unless they had their 0 before."""
    has_closed = ParticipantRules.of(participant).has_closed(now() - _CLOSING_DELAY)
    return has_closed and participant.grade is None
