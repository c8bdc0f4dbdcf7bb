"""The worker's chores: what is due, across all platforms."""

from datetime import datetime
from functools import cache
from typing import Any

from sqlalchemy import Select, bindparam, delete, select, update
from sqlalchemy.orm import InstrumentedAttribute, Session

from grader.store.models import Moment, Participant, Ticket


def ids_due(session: Session, column: InstrumentedAttribute[Any], at: datetime) -> list[int]:
    """List the rows whose time in `column` has come."""
    return list(session.connection().scalars(_due(column), {"at": at}))


@cache
def _due(column: InstrumentedAttribute[Any]) -> Select[Any]:
    return select(column.class_.id).where(column <= bindparam("at", type_=Moment)).limit(200)


def unfinished_regrades(session: Session, at: datetime) -> list[int]:
    """List the assignments in which someone has waited too long for a regrade."""
    query = select(Participant.assignment_id).where(Participant.regrade_at <= at)
    return list(session.scalars(query.distinct()))


def postpone(
    session: Session, column: InstrumentedAttribute[Any], row_id: int, at: datetime, until: datetime
) -> bool:
    """Take a due job by putting its time off. Of several workers, one alone succeeds."""
    table: Any = column.class_
    taking = update(table).where(table.id == row_id, column <= at).values({column: until})
    return session.connection().execute(taking).rowcount > 0


def delete_expired_tickets(session: Session, at: datetime) -> None:
    session.execute(delete(Ticket).where(Ticket.expires_at < at))
