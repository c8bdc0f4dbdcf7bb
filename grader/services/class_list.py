"""Who an assignment's students are: the course's, until an archive keeps its own."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from sqlalchemy.orm import Session

from grader.lti.launch import Role
from grader.store import queries
from grader.store.models import Assignment, Course, Member, Participant, User
from grader.store.queries import class_queries, enrolments
from grader.store.queries.enrolments import Enrolment


class ListedStudent(NamedTuple):
    member: Member
    #: None for a student who has not come.
    participant: Participant | None


def class_of(session: Session, assignment: Assignment) -> list[ListedStudent]:
    """List the students whom the activity is for, and any others who have come."""
    known = {each.member_id: each for each in class_queries.participants_of(session, assignment.id)}
    return [
        ListedStudent(member, known.get(member.id))
        for member in students_of(session, assignment)
        if (_is_expected(known[member.id]) if member.id in known else member.is_enrolled)
    ]


def _is_expected(participant: Participant) -> bool:
    return not participant.is_excluded or participant.launched_at is not None


def students_of(session: Session, assignment: Assignment) -> list[Member]:
    """List everyone who is or was a student here, in the order in which they joined the course."""
    if not assignment.archived_at:
        return students_in_course(session, assignment.course_id)
    participants = class_queries.participants_of(session, assignment.id)
    kept = (member_of(each) for each in participants if each.archived_as)
    return sorted(kept, key=lambda member: member.id)


def students_in_course(session: Session, course_id: int) -> list[Member]:
    members = class_queries.members_of(session, course_id)
    return [member for member in members if member.role == Role.STUDENT]


def member_of(participant: Participant) -> Member:
    """For a student of an archive, return a row that is never stored: the member as they were."""
    member = participant.member
    if not participant.archived_as:
        return member
    return Member(id=member.id, user=member.user, role=Role.STUDENT, **participant.archived_as)


def keep_class(session: Session, assignment: Assignment) -> None:
    """Record the class of an assignment that is being archived."""
    students = enrolments.in_assignment(session, assignment, Role.STUDENT)
    changeover, kept = _changeover(students), {}
    for each in students:
        was_enrolled = _was_enrolled(each, changeover)
        if (was_enrolled and not each.is_excluded) or each.has_come:
            kept[each] = {"is_enrolled": was_enrolled, "groups": each.groups}
    enrolments.archive(session, assignment.id, kept)


def _changeover(students: Sequence[Enrolment]) -> datetime | None:
    """Return when most of those who came had left the course, if they have.

    An assignment is usually archived after the course's reset, when the roster is next year's.
    """
    came = [each for each in students if each.has_come]
    left = sorted(each.left_at for each in came if each.left_at and not each.is_enrolled)
    return left[len(came) // 2] if len(left) > len(came) // 2 else None


def _was_enrolled(student: Enrolment, before: datetime | None) -> bool:
    if before is None:
        return student.is_enrolled
    had_left = not student.is_enrolled and (student.left_at is None or student.left_at < before)
    return student.joined_at < before and not had_left


def member_for(session: Session, course: Course, lms_id: str, role: Role) -> Member:
    ids = {"platform_id": course.platform_id, "lms_id": lms_id}
    user = queries.find(session, User, **ids)
    member = user and queries.find(session, Member, course_id=course.id, user_id=user.id)
    return member or queries.add(
        session, Member(course=course, user=user or User(**ids), role=role)
    )


def participant_for(session: Session, assignment: Assignment, member: Member) -> Participant:
    found = queries.find(session, Participant, assignment_id=assignment.id, member_id=member.id)
    return found or queries.add(session, Participant(assignment=assignment, member=member))


def name_of(user: User) -> str:
    """An LMS may withhold names."""
    return user.name or user.email or user.lms_id
