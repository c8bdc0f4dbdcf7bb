"""Ties a sign-in to a person. A row number does not: a restored database gives it out again."""

import hashlib
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta

from grader.store.database import Database
from grader.store.queries import identity_queries
from grader.store.queries.person_queries import ERASED

#: How far a launch's time in the database and in its cookie, which drops fractions, may differ.
_EARLIEST, _LATEST = timedelta(seconds=-1), timedelta(seconds=5)


def stamp_of(database: Database, user_id: int) -> str | None:
    """Return what marks this user alone. Backups and moves keep it, and erasure changes it."""
    with database.reading_columns() as connection:
        origin = identity_queries.origin(connection, user_id)
    if origin is None:
        return None
    lms_id, created_at = origin
    return hashlib.sha256(f"{created_at.isoformat()}/{lms_id}".encode()).hexdigest()[:24]


def arrived_at_any(database: Database, user_id: int, timestamps: Iterable[float]) -> bool:
    """Tell whether this database saw the user first arrive, or last launch, at one of these times.

    If so, a cookie that was made then for their row number was made for them.
    """
    with database.reading_columns() as connection:
        origin = identity_queries.origin(connection, user_id)
        if origin is None or origin[0].startswith(ERASED):
            return False
        arrivals = [origin[1], *identity_queries.last_launches(connection, user_id)]
    moments = [datetime.fromtimestamp(each, UTC) for each in timestamps]
    return any(_EARLIEST < moment - arrival < _LATEST for moment in moments for arrival in arrivals)
