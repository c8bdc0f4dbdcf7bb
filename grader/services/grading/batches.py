"""Work on a whole class is done a few students at a time, so that none waits long for a lock."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from sqlalchemy.orm import Session

from grader.store.database import Conflict, Database

T = TypeVar("T")

#: How many people one transaction takes on, where it marks nothing.
_BATCH = 50
_RETRIES = 3


@contextmanager
def turn(database: Database) -> Iterator[Session]:
    """Open one of many transactions, and afterwards leave room for the writers who waited."""
    with database.writing() as session:
        start = time.monotonic()
        yield session
    time.sleep((time.monotonic() - start) / 2)


def in_batches(
    database: Database, things: Sequence[T], work: Callable[[Session, Sequence[T]], None]
) -> None:
    """Give each batch a turn, and another if someone else has just added one of its rows."""
    for start in range(0, len(things), _BATCH):
        for retries_left in range(_RETRIES, -1, -1):
            try:
                with turn(database) as session:
                    work(session, things[start : start + _BATCH])
                break
            except Conflict:
                if not retries_left:
                    raise
