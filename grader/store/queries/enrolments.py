"""Changes to who is in a course or an assignment, for many people at a time."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import insert, select, update
from sqlalchemy.orm import Session

from grader.store.models import Assignment, Course, Member, Participant, User
from grader.store.models.base import Json
from grader.store.queries import locks
from grader.store.queries.locks import Lock


@dataclass(frozen=True, eq=False)
class Enrolment:
    """A member of a course, and whether they have opened one of its assignments."""

    member_id: int
    participant_id: int | None
    has_come: bool
    #: Whether the LMS has restricted that assignment to others.
    is_excluded: bool
    is_enrolled: bool
    joined_at: datetime
    left_at: datetime | None
    groups: list[str]


def take_known(
    session: Session, course: Course, lms_ids: Collection[str]
) -> tuple[dict[str, User], dict[int, Member]]:
    """Lock and return these users by their LMS id, and their places in a course by user id."""
    user_ids = locks.take(
        session, User, (User.platform_id == course.platform_id) & User.lms_id.in_(lms_ids)
    )
    in_course = (Member.course_id == course.id) & Member.user_id.in_(user_ids)
    locks.take(session, Member, in_course)
    return (
        {each.lms_id: each for each in session.scalars(select(User).where(User.id.in_(user_ids)))},
        {each.user_id: each for each in session.scalars(select(Member).where(in_course))},
    )


def drop(session: Session, member_ids: Collection[int], at: datetime) -> None:
    locked = Member.id.in_(locks.take(session, Member, Member.id.in_(member_ids)))
    session.execute(update(Member).where(locked).values(is_enrolled=False, left_at=at))


def take_part(
    session: Session, assignment_id: int, member_ids: Collection[int], role: str
) -> list[int]:
    """Make participants of the members who still have a role. Lock and list them."""
    has_role = Member.id.in_(member_ids) & (Member.role == role)
    member_ids = locks.take(session, Member, has_role, Lock.SHARED)
    is_live = (Assignment.id == assignment_id) & Assignment.archived_at.is_(None)
    if not locks.take(session, Assignment, is_live, Lock.SHARED):
        return []
    own = (Participant.assignment_id == assignment_id) & Participant.member_id.in_(member_ids)
    missing = set(member_ids) - set(session.scalars(select(Participant.member_id).where(own)))
    session.add_all(Participant(assignment_id=assignment_id, member_id=n) for n in sorted(missing))
    return locks.take(session, Participant, own)


def in_assignment(session: Session, assignment: Assignment, role: str) -> list[Enrolment]:
    own = (Participant.member_id == Member.id) & (Participant.assignment_id == assignment.id)
    query = select(
        Member.id,
        Participant.id,
        Participant.launched_at.is_not(None),
        Participant.is_excluded.is_(True),
        Member.is_enrolled,
        Member.created_at,
        Member.left_at,
        Member.groups,
    ).outerjoin(Participant, own)
    query = query.where(Member.course_id == assignment.course_id, Member.role == role)
    return [Enrolment(*row) for row in session.execute(query.order_by(Member.id))]


def archive(session: Session, assignment_id: int, states: Mapping[Enrolment, Json]) -> None:
    """Store each one's `archived_as`, with a new participant for any who had none."""
    known, new = [], []
    for each, state in states.items():
        if each.participant_id:
            known.append({"id": each.participant_id, "archived_as": state})
        else:
            ids = {"assignment_id": assignment_id, "member_id": each.member_id}
            new.append(ids | {"archived_as": state})
    if known:
        session.execute(update(Participant), known)
    if new:
        session.execute(insert(Participant), new)
