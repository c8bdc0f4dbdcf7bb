"""Row locks, for PostgreSQL. SQLite has one lock, which every writer takes.

To rule out deadlocks, each transaction takes what it needs in this order, whether by locking or by
writing, and several rows of one table in the order of their ids:

    course, user, member, assignment, participant, attempt, grade, platform

Whoever changes a participant's work holds their assignment, shared, and their own row. Whoever
holds an assignment exclusively may therefore write to all its participants and grades at once.
"""

from enum import Enum, auto

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

from grader.store.models import Row


class Lock(Enum):
    SHARED = auto()
    CHANGE = auto()
    #: This also waits for those who are adding a row that refers to it.
    DELETE = auto()


def take(
    session: Session, table: type[Row], which: ColumnElement[bool], lock: Lock = Lock.CHANGE
) -> list[int]:
    """Lock some rows, and return the ids of those that still match. Read them only afterwards."""
    query = select(table.id).where(which).order_by(table.id)
    locking = query.with_for_update(read=lock is Lock.SHARED, key_share=lock is Lock.CHANGE)
    return list(session.scalars(locking))
