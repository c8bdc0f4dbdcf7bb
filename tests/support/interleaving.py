"""Runs one service in the middle of another, on PostgreSQL, to show what their locks do."""

import re
import time
from concurrent.futures import ThreadPoolExecutor
from threading import current_thread

from sqlalchemy import event, text

_TAKES_LOCKS = re.compile(r"\b(INSERT|UPDATE|DELETE|FOR SHARE)\b")
_WAITING = text(
    "SELECT count(*) FROM pg_stat_activity "
    "WHERE datname = current_database() AND wait_event_type = 'Lock'"
)


def interleave(database, first, second, after):
    """Stop `first` after so many locking statements, until `second` has ended or waits for it.

    Return each one's exception, or None if `first` has fewer such statements.
    """
    own, seen, started = current_thread(), [], []

    def pause(_connection, _cursor, statement, *_):
        if current_thread() is own and _TAKES_LOCKS.search(statement):
            seen.append(statement)
            if len(seen) == after:
                started.append(other.submit(second))
                while not (started[0].done() or _is_anyone_waiting(database)):
                    time.sleep(0.005)

    failure = None
    with ThreadPoolExecutor(1) as other:
        event.listen(database.engine, "after_cursor_execute", pause)
        try:
            first()
        except Exception as error:  # noqa: BLE001
            failure = error
    event.remove(database.engine, "after_cursor_execute", pause)
    return (failure, started[0].exception()) if started else None


def _is_anyone_waiting(database):
    with database.reading() as session:
        return session.scalar(_WAITING) > 0
