"""Learns whom an activity is for, where the LMS has restricted it to some of the course."""

from collections.abc import Collection, Sequence
from datetime import timedelta
from functools import partial

from sqlalchemy.orm import Session

from grader.lti import roster
from grader.lti.launch import Role
from grader.lti.services import Services
from grader.lti.vendors.standard import Vendor
from grader.services.grading import regrading
from grader.services.grading.batches import in_batches
from grader.services.grading.participant_rules import ParticipantRules
from grader.store.database import Database
from grader.store.models import Assignment, Course, Participant, now
from grader.store.queries import class_queries, enrolments
from grader.store.queries.enrolments import Enrolment

#: While students open an activity, it is read this often. It may list nobody at other times.
_LIFE = timedelta(minutes=10)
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
    due_at = read_at + _LIFE if read_at else now()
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
    if _is_shut(students, admitted, {each.id for each in members if each.launched_at}):
        return False
    changed = [
        each.member_id for each in students if each.is_excluded == (each.member_id in admitted)
    ]
    in_batches(database, changed, partial(note_access, assignment.id, admitted))
    if changed:
        regrading.finish(database, assignment.id)
    return True


def _is_shut(students: Sequence[Enrolment], admitted: set[int], launched: set[int]) -> bool:
    """Moodle lists who can open the activity now, so no student outside its dates.

    It still lists non-editing teachers, who pass for students until they first launch.
    """
    listed = {each.member_id for each in students} & admitted
    return not listed or (any(each.has_come for each in students) and not listed & launched)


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
