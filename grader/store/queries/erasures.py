"""Knows an erased person again by their id in the LMS, without keeping that id."""

import hmac
import secrets
from collections.abc import Iterable, Mapping
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.store import queries
from grader.store.models import Secret, User
from grader.store.models.courses import Erasure

_SALT = "erasures"


def note(session: Session, user: User) -> None:
    salt = queries.find(session, Secret, name=_SALT)
    salt = salt or queries.add(session, Secret(name=_SALT, value=secrets.token_hex(32)))
    session.add(Erasure(digest=_digest(salt, user.platform_id, user.lms_id)))


def among(session: Session, platform_id: int, lms_ids: Iterable[str]) -> dict[str, datetime]:
    """Tell which of these people have been erased, and when last."""
    if (salt := queries.find(session, Secret, name=_SALT)) is None:
        return {}
    ids = {_digest(salt, platform_id, lms_id): lms_id for lms_id in lms_ids}
    found = select(Erasure).where(Erasure.digest.in_(ids)).order_by(Erasure.id)
    return {ids[each.digest]: each.created_at for each in session.scalars(found)}


def carry_over(session: Session, old_id: int, new_id: int, new_ids: Mapping[str, str]) -> None:
    """Know an old platform's erased people on a new one too, given the new id for each old one."""
    erased = {new_ids[lms_id]: at for lms_id, at in among(session, old_id, new_ids).items()}
    if not erased:
        return
    salt, known = queries.one(session, Secret, name=_SALT), among(session, new_id, erased)
    for lms_id, at in erased.items():
        if lms_id not in known or known[lms_id] < at:
            session.add(Erasure(digest=_digest(salt, new_id, lms_id), created_at=at))


def _digest(salt: Secret, platform_id: int, lms_id: str) -> str:
    return hmac.new(salt.value.encode(), f"{platform_id}/{lms_id}".encode(), "sha256").hexdigest()
