"""Hands a choice of questions from a new window to the frame that opened it.

An LMS takes the choice only in its own frame. It goes through the database, because a browser or
the LMS's headers may cut the link between the two windows.
"""

from datetime import timedelta

from grader.services.lms.deep_linking import PICKING
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Ticket, now

_KIND = "choice"
_LIFE = timedelta(minutes=5)


def note_frame(database: Database, picking_key: str, frame: str) -> None:
    """Record that a frame waits for the answer to this request to pick questions."""
    with database.writing() as session:
        ticket = queries.one(session, Ticket, kind=PICKING, key=picking_key)
        ticket.details = ticket.details | {"frame": frame}


def leave_for_frame(database: Database, picking_key: str, url: str, message: str) -> bool:
    """Keep the signed choice for the frame that waits for it. Tell whether there is one."""
    with database.writing() as session:
        request = queries.one(session, Ticket, kind=PICKING, key=picking_key)
        if not (frame := request.details.get("frame")):
            return False
        queries.lock(session, request)
        choice = queries.find(session, Ticket, kind=_KIND, key=frame)
        choice = choice or Ticket(kind=_KIND, key=frame)
        choice.details, choice.expires_at = {"url": url, "JWT": message}, now() + _LIFE
        session.add(choice)
    return True


def waiting_for(database: Database, frame: str) -> dict[str, str] | None:
    """Return the `url` and the `JWT` that the frame is to post, once the teacher has chosen."""
    with database.reading() as session:
        choice = queries.find(session, Ticket, kind=_KIND, key=frame)
        return dict(choice.details) if choice and choice.expires_at > now() else None
