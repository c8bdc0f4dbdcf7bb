"""Dynamic registration, through a link that works once."""

import hashlib
import secrets
from datetime import timedelta

from grader.language import Message
from grader.lti.errors import CallFailed
from grader.lti.platforms import ToolAddresses
from grader.lti.registration import register
from grader.services.errors import Forbidden, Refused
from grader.services.lms.platforms import add_platform
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Platform, Ticket, now

_KIND = "registration"
LINK_DAYS = 7


def invite(database: Database, name: str | None) -> str:
    """Return the code of a new link. Only its hash is stored."""
    code = secrets.token_urlsafe(24)
    expires_at = now() + timedelta(days=LINK_DAYS)
    with database.writing() as session:
        session.add(
            Ticket(kind=_KIND, key=_hashed(code), details={"name": name}, expires_at=expires_at)
        )
    return code


def check_invitation(database: Database, code: str) -> None:
    with database.reading() as session:
        _valid(queries.find(session, Ticket, kind=_KIND, key=_hashed(code)))


def register_platform(
    database: Database, code: str, configuration_url: str, token: str | None, tool: ToolAddresses
) -> None:
    """Use the link up, and register. If the platform's part fails, the link works again."""
    with database.writing() as session:
        ticket = _valid(queries.take(session, Ticket, kind=_KIND, key=_hashed(code)))
    try:
        registration = register(configuration_url, token, tool)
    except CallFailed:
        with database.writing() as session:
            session.add(
                Ticket(
                    kind=_KIND, key=ticket.key, details=ticket.details, expires_at=ticket.expires_at
                )
            )
        raise
    with database.reading() as session:
        # Otherwise the holder of a link could put their own keys in another school's place.
        if queries.every(
            session, Platform, issuer=registration.issuer, client_id=registration.client_id
        ):
            raise Refused(Message("This platform is already registered with this client ID."))
    add_platform(database, registration, ticket.details["name"])


def _valid(ticket: Ticket | None) -> Ticket:
    if ticket is None or ticket.expires_at < now():
        message = Message(
            "This registration link is incomplete, has been used, or has expired. The "
            "administrator of stepgrader can create a new one with “grader platform invite”."
        )
        raise Forbidden(message)
    return ticket


def _hashed(code: str) -> str:
    return hashlib.sha256(code.encode()).hexdigest()
