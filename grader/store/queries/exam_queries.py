"""Queries for watching an exam: last contacts, saved answers, and the time that was added."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import bindparam, select, update
from sqlalchemy.orm import Session

from grader.store.models import Attempt, Event, Item, Moment, Participant

_AT = bindparam("at", type_=Moment)
_CONTACT = (
    update(Participant)
    .where(Participant.id == bindparam("participant"))
    .where(Participant.contact_at.is_(None) | (Participant.contact_at < _AT))
    .values(contact_at=_AT)
)


def note_contacts(session: Session, times: Mapping[int, datetime]) -> None:
    """Wait for no row, and so for no deadlock. A row that is locked gets the next contact."""
    free = select(Participant.id).where(Participant.id.in_(times))
    ids = session.scalars(free.with_for_update(key_share=True, skip_locked=True)).all()
    if ids:
        session.connection().execute(_CONTACT, [{"participant": n, "at": times[n]} for n in ids])


def drafts_of(session: Session, participant_ids: Collection[int]) -> Sequence[Any]:
    """Return `participant_id`, `item_id` and `draft` for each question that they have opened."""
    query = select(Attempt.participant_id, Attempt.item_id, Attempt.draft).join(Item)
    query = query.where(Attempt.participant_id.in_(participant_ids), ~Item.is_removed)
    return session.execute(query.order_by(Attempt.id)).all()


def latest_events(
    session: Session,
    assignment_id: int,
    actions: Collection[str],
    *,
    after: int = 0,
    limit: int | None = None,
) -> list[Event]:
    query = select(Event).filter_by(assignment_id=assignment_id).where(Event.action.in_(actions))
    query = query.where(Event.id > after).order_by(Event.id.desc())
    return list(session.scalars(query.limit(limit)))
