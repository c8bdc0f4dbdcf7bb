"""Writes that change nothing, to find out whether writes succeed."""

import secrets

from sqlalchemy import delete, false, insert

from grader.store.database import Database
from grader.store.models import Submission, Ticket, now


def write_nothing(database: Database) -> None:
    """Each transaction takes one table's lock, so that neither can be part of a deadlock."""
    with database.writing() as session:
        session.execute(delete(Submission).where(false()))  # PostgreSQL can lock one table alone
    number = -1 - secrets.randbelow(2**31)  # or years of trials would use up a sequence
    with database.writing() as session:  # the commit has these pages to put on disk
        session.execute(insert(Ticket).values(id=number, kind="trial", expires_at=now()))
        session.execute(delete(Ticket).filter_by(id=number))
