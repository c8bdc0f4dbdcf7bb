"""Copies a whole database, of either kind, into another."""

from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import LargeBinary, delete, func, insert, select
from sqlalchemy.orm import Session

from grader.store.database import Database
from grader.store.migrate import take_set_up_lock
from grader.store.models import Base, Ticket, now
from grader.store.queries.work_queries import PROGRESS, RESULT

_BATCH = 2000


@contextmanager
def leave_to_erase(session: Session) -> Iterator[None]:
    """Let this transaction delete submissions. The trigger that guards them looks for this row."""
    session.execute(insert(Ticket).values(kind="erasure", expires_at=now()))
    yield
    session.execute(delete(Ticket).filter_by(kind="erasure"))


def copy_all(source: Database, target: Database) -> dict[str, int]:
    """Replace all that `target` holds by `source` as it is at one instant; count the rows.

    Both have this release's schema. The target changes in one transaction, or not at all.
    """
    counts = {}
    with source.snapshot() as reader, target.writing() as writer:
        take_set_up_lock(writer)
        with leave_to_erase(writer):
            for table in reversed(Base.metadata.sorted_tables):
                if table is not Ticket.__table__:
                    writer.execute(delete(table))
        writer.execute(delete(Ticket))
        for table in Base.metadata.sorted_tables:
            query = select(table).order_by(table.c.id)
            if table is Ticket.__table__:  # long work stays with the processes that do it
                query = query.where(Ticket.kind.not_in((PROGRESS, RESULT)))
            holds_files = any(isinstance(column.type, LargeBinary) for column in table.c)
            rows = reader.execute(query.execution_options(yield_per=1 if holds_files else _BATCH))
            for batch in rows.mappings().partitions():
                writer.execute(insert(table), [dict(row) for row in batch])
            counts[table.name] = writer.execute(
                select(func.count()).select_from(table)
            ).scalar_one()
            if target.engine.name == "postgresql":
                following = select(func.coalesce(func.max(table.c.id), 0) + 1).scalar_subquery()
                writer.execute(
                    select(
                        func.setval(func.pg_get_serial_sequence(table.name, "id"), following, False)
                    )
                )
    return counts
