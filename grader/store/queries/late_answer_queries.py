"""The texts that came too late, across a class."""

from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager

from grader.store.models import Attempt, Item, Member, Participant


def attempts_with_late_texts(session: Session, assignment_id: int) -> list[Attempt]:
    with_user = contains_eager(Attempt.participant).joinedload(Participant.member)
    query = (
        select(Attempt)
        .join(Participant)
        .join(Item, Item.id == Attempt.item_id)
        .where(Item.assignment_id == assignment_id, ~Item.is_removed, Attempt.late.is_not(None))
        .order_by(Item.position, Attempt.number)
        .options(with_user.joinedload(Member.user))
    )
    return list(session.scalars(query))
