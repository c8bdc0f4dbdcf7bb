"""The steps that students have asked a teacher to look at."""

from sqlalchemy import Select, select
from sqlalchemy.orm import Session, contains_eager

from grader.store.models import Attempt, Flag, Item, Participant


def open_flags(session: Session, assignment_id: int) -> list[Flag]:
    query = _flags().join(Item).where(Item.assignment_id == assignment_id, ~Item.is_removed)
    return list(session.scalars(query.where(Flag.resolved_at.is_(None))))


def flags_of(session: Session, participant: Participant) -> list[Flag]:
    return list(session.scalars(_flags().where(Attempt.participant_id == participant.id)))


def _flags() -> Select[Flag]:
    return select(Flag).join(Attempt).options(contains_eager(Flag.attempt)).order_by(Flag.id)
