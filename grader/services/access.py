"""Who may reach what. Every service starts here, from the users signed in at a browser."""

from collections.abc import Collection

from sqlalchemy.orm import Session

from grader.language import Message
from grader.lti.launch import Role
from grader.services.errors import Forbidden, NotFound
from grader.store import queries
from grader.store.light_rows import LightAttempt, LightParticipant
from grader.store.models import Assignment, Course, Member, Participant
from grader.store.queries import attempt_queries, identity_queries, locks

#: The ids of the users signed in at one browser: at most one for each platform.
SignedInUsers = Collection[int]


def not_found() -> NotFound:
    return NotFound(
        Message(
            "This page does not exist, or you do not have access to it. Open the activity from "
            "your course."
        )
    )


def own_attempt(
    session: Session, signed_in: SignedInUsers, key: str, *, locked: bool = False
) -> LightAttempt:
    attempt = (
        attempt_queries.own_attempt(session, signed_in, key, locked=locked)
        if key.isalnum()
        else None
    )
    if (
        attempt is None
        or attempt.item.is_removed
        or attempt.participant.assignment.course.platform.removed_at
    ):
        raise not_found()
    return attempt


def own_participant(session: Session, signed_in: SignedInUsers, key: str) -> LightParticipant:
    """Find the signed-in user's part in an assignment.

    A student reaches only what they have launched, since the LMS may hide an activity.
    """
    found = attempt_queries.own_participant(session, signed_in, key) if key.isalnum() else None
    if found is None or found.launched_at is None or found.assignment.course.platform.removed_at:
        raise not_found()
    return found


def participant_in(session: Session, signed_in: SignedInUsers, key: str) -> Participant:
    """Return the whole row of `own_participant`, locked so that it can be changed."""
    own = own_participant(session, signed_in, key)
    locks.take(session, Assignment, Assignment.id == own.assignment.id, locks.Lock.SHARED)
    if not locks.take(session, Participant, Participant.id == own.id):  # erased meanwhile
        raise not_found()
    return session.get_one(Participant, own.id)


def taught_assignment(
    session: Session, signed_in: SignedInUsers, key: str
) -> tuple[Assignment, Member]:
    assignment = queries.find(session, Assignment, key=key) if key.isalnum() else None
    if assignment is None:
        raise not_found()
    return assignment, _teacher(_member(session, signed_in, assignment.course))


def member_of(session: Session, signed_in: SignedInUsers, course_key: str) -> Member:
    course = queries.find(session, Course, key=course_key) if course_key.isalnum() else None
    return _member(session, signed_in, course)


def teacher_of(session: Session, signed_in: SignedInUsers, course_key: str) -> Member:
    return _teacher(member_of(session, signed_in, course_key))


def editor_of(session: Session, signed_in: SignedInUsers, course_key: str) -> Member:
    return require_editor(teacher_of(session, signed_in, course_key))


def is_assistant(member: Member) -> bool:
    return member.role == Role.TEACHER and (member.is_assistant or member.is_listed_as_student)


def may_edit(member: Member) -> bool:
    """Whether they may change rules, questions and tokens. Any teacher may mark and help."""
    is_limited = is_assistant(member) and not member.course.assistants_may_edit
    return member.role == Role.TEACHER and not is_limited


def require_editor(teacher: Member) -> Member:
    if not may_edit(teacher):
        message = Message(
            "As an assistant, you cannot make this change. A teacher can allow it on the "
            "“Assistants” page."
        )
        raise Forbidden(message)
    return teacher


def _member(session: Session, signed_in: SignedInUsers, course: Course | None) -> Member:
    member = identity_queries.member_among(session, signed_in, course.id) if course else None
    if member is None or member.course.platform.removed_at:
        raise not_found()
    return member


def _teacher(member: Member) -> Member:
    if member.role != Role.TEACHER:
        raise Forbidden(Message("This page is for the teachers of the course."))
    return member
