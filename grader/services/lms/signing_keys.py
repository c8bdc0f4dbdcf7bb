"""The keys that the tool signs with, and their rotation."""

from datetime import datetime, timedelta

from sqlalchemy.orm import Session

from grader.lti.signing import ToolKey
from grader.store import queries
from grader.store.database import Database
from grader.store.models import SigningKey, now

#: A new key is published this long before it signs, for platforms that cache the key set.
NOTICE = timedelta(days=1)


def make_first_key(session: Session) -> None:
    if not queries.every(session, SigningKey):
        _add(session, now())


def signing_key(session: Session) -> ToolKey:
    keys = queries.every(session, SigningKey)
    current = next((key for key in reversed(keys) if key.signs_from <= now()), keys[0])
    return ToolKey(current.kid, current.pem)


def current_key(database: Database) -> ToolKey:
    with database.reading() as session:
        return signing_key(session)


def published_keys(database: Database) -> list[ToolKey]:
    with database.reading() as session:
        return [ToolKey(key.kid, key.pem) for key in queries.every(session, SigningKey)]


def rotate(database: Database, *, at_once: bool) -> datetime:
    """Add a key, and return when it starts to sign. Only `at_once` withdraws the current one."""
    with database.writing() as session:
        current = signing_key(session)
        for key in queries.every(session, SigningKey):
            if at_once or key.kid != current.kid:
                session.delete(key)
        return _add(session, now() if at_once else now() + NOTICE).signs_from


def _add(session: Session, signs_from: datetime) -> SigningKey:
    key = ToolKey.generate()
    return queries.add(session, SigningKey(kid=key.kid, pem=key.pem, signs_from=signs_from))
