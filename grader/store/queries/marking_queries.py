"""The attempts that a marking queue is made from, and the teachers' claims on them."""

from collections.abc import Collection
from datetime import datetime

from sqlalchemy import BigInteger, delete, literal, select
from sqlalchemy.orm import Session, defer, joinedload

from grader.store.models import Attempt, MarkingClaim, Member, Participant


def attempts_at(
    session: Session, item_id: int, among: Collection[int] | None = None
) -> list[Attempt]:
    """List the attempts that have a submission, each with its student, the oldest first."""
    query = select(Attempt).filter_by(item_id=item_id).where(Attempt.score.is_not(None))
    if among is not None:  # an id from a form may be too large for the column's own type
        query = query.where(Attempt.id.in_([literal(each, BigInteger) for each in among]))
    student = joinedload(Attempt.participant).joinedload(Participant.member).joinedload(Member.user)
    return list(session.scalars(query.options(student, defer(Attempt.draft)).order_by(Attempt.id)))


def claimed_by_others(
    session: Session, item_id: int, step: str, member_id: int, since: datetime
) -> set[int]:
    """Return the ids of the attempts that other teachers have open."""
    query = select(MarkingClaim.attempt_id).filter_by(item_id=item_id, step=step)
    query = query.where(MarkingClaim.member_id != member_id, MarkingClaim.created_at > since)
    return set(session.scalars(query))


def release(session: Session, item_id: int, step: str, member_id: int) -> None:
    session.execute(delete(MarkingClaim).filter_by(item_id=item_id, step=step, member_id=member_id))
