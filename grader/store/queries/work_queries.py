"""A teacher's long work, which is kept as tickets: one for its progress, and one for its result."""

from datetime import datetime

from sqlalchemy import delete, select, update
from sqlalchemy.orm import Session

from grader.store.models import Ticket
from grader.store.models.base import Json

PROGRESS, RESULT = "work", "work-result"


def unexpired(session: Session, at: datetime) -> list[Ticket]:
    query = select(Ticket).where(Ticket.kind == PROGRESS, Ticket.expires_at > at)
    return list(session.scalars(query.order_by(Ticket.id)))


def note_progress(session: Session, key: str, details: Json, expires_at: datetime) -> None:
    changing = update(Ticket).filter_by(kind=PROGRESS, key=key)
    session.execute(changing.values(details=details, expires_at=expires_at))


def forget_result(session: Session, key: str) -> None:
    session.execute(delete(Ticket).filter_by(kind=RESULT, key=key))


def forget_results(session: Session) -> None:
    """Any result may name any student."""
    session.execute(delete(Ticket).filter_by(kind=RESULT))
