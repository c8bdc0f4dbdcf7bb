"""How many answers wait for a teacher's mark. Those to a removed question wait for nobody."""

from collections.abc import Collection

from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import InstrumentedAttribute, Session

from grader.store.models import Attempt, Item


def in_assignment(session: Session, assignment_id: int) -> dict[int, int]:
    """Count them by the participant's id."""
    return _counts(session, Attempt.participant_id, Item.assignment_id == assignment_id)


def of_participants(session: Session, participant_ids: Collection[int]) -> dict[int, int]:
    """Count them by the participant's id."""
    return _counts(session, Attempt.participant_id, Attempt.participant_id.in_(participant_ids))


def by_item(session: Session, participant_id: int) -> dict[int, int]:
    """Count one participant's by the item's id."""
    return _counts(session, Attempt.item_id, Attempt.participant_id == participant_id)


def _counts(
    session: Session, key: InstrumentedAttribute[int], which: ColumnElement[bool]
) -> dict[int, int]:
    query = select(key, func.sum(Attempt.waiting)).join(Attempt.item).group_by(key)
    rows = session.execute(query.where(which, Attempt.waiting > 0, ~Item.is_removed))
    return dict(rows.all())
