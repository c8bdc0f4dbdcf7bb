"""The steps that students have asked a teacher to look at."""

from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.store.models import Attempt, Flag, Member, Participant, User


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
        .where(Participant.assignment_id == assignment_id, Flag.resolved_at.is_(None))
    )
    return [FlagRow(*row) for row in session.execute(query.order_by(Flag.id))]


def flags_of(session: Session, participant: Participant) -> list[Flag]:
    """List a student's flags, open or resolved."""
    query = select(Flag).join(Attempt).where(Attempt.participant_id == participant.id)
    return list(session.scalars(query.order_by(Flag.id)))
