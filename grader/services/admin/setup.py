"""Readies a database for use: its schema, its secrets and the bank's questions."""

import secrets

from grader.services.library.question_versions import store_bank
from grader.services.lms.signing_keys import make_first_key
from grader.store import queries
from grader.store.database import Database
from grader.store.migrate import migrate, take_set_up_lock
from grader.store.models import Secret

_COOKIE_SECRET = "cookies"


def set_up(database: Database) -> None:
    """Do whatever is not yet done. It is safe to run at every start, from several processes."""
    migrate(database)
    with database.writing() as session:
        take_set_up_lock(session)
        if not queries.find(session, Secret, name=_COOKIE_SECRET):
            session.add(Secret(name=_COOKIE_SECRET, value=secrets.token_hex(32)))
        make_first_key(session)
        store_bank(session)


def cookie_secret(database: Database) -> str:
    """Return the key that signs cookies."""
    with database.reading() as session:
        return queries.one(session, Secret, name=_COOKIE_SECRET).value
