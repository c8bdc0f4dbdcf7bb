"""The steps that students have asked a teacher to look at."""

from typing import NamedTuple

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from grader.store.light_rows import LightAttempt
from grader.store.models import Attempt, Flag, Member, Participant, User

_IS_OPEN = Flag.resolved_at.is_(None)
_OPEN_IN_ATTEMPT = select(Flag.step, Flag.text).where(Flag.attempt_id == bindparam("id"), _IS_OPEN)


class FlagRow(NamedTuple):
    member_id: int
    user: User
    attempt_key: str
    item_id: int
    step: str
    text: str


def open_in_assignment(session: Session, assignment_id: int) -> list[FlagRow]:
    """List the flags that wait, oldest first."""
    query = (
        select(Member.id, User, Attempt.key, Attempt.item_id, Flag.step, Flag.text)
        .select_from(Flag)
        .join(Flag.attempt)
        .join(Attempt.participant)
        .join(Participant.member)
        .join(Member.user)
        .where(Participant.assignment_id == assignment_id, _IS_OPEN)
    )
    return [FlagRow(*row) for row in session.execute(query.order_by(Flag.id))]


def open_in_attempt(session: Session, attempt: LightAttempt) -> dict[str, str]:
    """Return the student's note on each step that waits for the teacher."""
    if not attempt.has_open_flags:
        return {}
    return dict(session.connection().execute(_OPEN_IN_ATTEMPT, {"id": attempt.id}).all())


def all_in_attempt(session: Session, attempt: LightAttempt) -> list[Flag]:
    return list(session.scalars(select(Flag).filter_by(attempt_id=attempt.id)))


def flags_of(session: Session, participant: Participant) -> list[Flag]:
    """List a student's flags, open or resolved."""
    query = select(Flag).join(Attempt).where(Attempt.participant_id == participant.id)
    return list(session.scalars(query.order_by(Flag.id)))
