"""What an administrator's monitoring is told of the whole installation."""

from typing import NamedTuple

from grader.store.database import Database
from grader.store.models import now
from grader.store.queries import grade_queue


class QueueStatus(NamedTuple):
    pending: int
    refused: int
    #: How long the oldest pending grade has waited.
    oldest_seconds: float


def get_queue(database: Database) -> QueueStatus:
    with database.reading() as session:
        pending, oldest = grade_queue.waiting(session, grade_queue.PENDING)
        refused, _ = grade_queue.waiting(session, grade_queue.REFUSED)
    return QueueStatus(pending, refused, (now() - oldest).total_seconds() if oldest else 0.0)
