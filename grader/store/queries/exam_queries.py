"""Queries for watching an exam: last contacts, saved answers, and the time that was added."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import bindparam, insert, select, update
from sqlalchemy.orm import Session

from grader.store.models import Assignment, Attempt, Event, Item, Member, Moment, Participant

_AT = bindparam("at", type_=Moment)
_CONTACT = (
    update(Participant)
    .where(Participant.id == bindparam("participant"))
    .where(Participant.contact_at.is_(None) | (Participant.contact_at < _AT))
    .values(contact_at=_AT)
)
#: The columns of a participant that more time changes.
_TIMES = ("extra_minutes", "extended_to", "finished_at", "is_timed_out", "collect_at", "regrade_at")
_NEW_TIMES = update(Participant).where(Participant.id == bindparam("participant"))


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


def times_in(session: Session, assignment: Assignment, role: str) -> dict[int, Any]:
    """For each member of a role, return a value that changes whenever their own times do."""
    own = (Participant.member_id == Member.id) & (Participant.assignment_id == assignment.id)
    columns = (getattr(Participant, name) for name in ("id", "started_at", "lms_dates", *_TIMES))
    query = select(Member.id, *columns).outerjoin(Participant, own)
    query = query.where(Member.course_id == assignment.course_id, Member.role == role)
    return {row[0]: row for row in session.connection().execute(query)}


def store_times(session: Session, students: Sequence[Participant]) -> None:
    """Store the times that were changed in another session, with a row for any who had none."""
    known, new = [], []
    for each in students:
        times = {name: getattr(each, name) for name in _TIMES}
        if each.id:
            known.append(times | {"participant": each.id})
        else:
            ids = {"assignment_id": each.assignment_id, "member_id": each.member_id}
            new.append(times | ids | {"is_timed_out": False})
    for statement, rows in ((_NEW_TIMES, known), (insert(Participant), new)):
        if rows:
            session.connection().execute(statement, rows)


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
