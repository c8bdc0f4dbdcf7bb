"""Who is signed in: their membership, and what tells them from another user of the same id."""

from collections.abc import Collection
from datetime import datetime

from sqlalchemy import Connection, bindparam, select
from sqlalchemy.orm import Session

from grader.store.models import Member, User

_ORIGIN = select(User.lms_id, User.created_at).where(User.id == bindparam("user_id"))


def origin(connection: Connection, user_id: int) -> tuple[str, datetime] | None:
    """Return the user's id in the LMS, and when their row was made."""
    row = connection.execute(_ORIGIN, {"user_id": user_id}).first()
    return (row.lms_id, row.created_at) if row else None


def last_launches(connection: Connection, user_id: int) -> list[datetime]:
    """Return when the user last launched, in each of their courses."""
    return [
        at for at in connection.scalars(select(Member.launched_at).filter_by(user_id=user_id)) if at
    ]


def member_among(session: Session, user_ids: Collection[int], course_id: int) -> Member | None:
    query = select(Member).where(Member.course_id == course_id, Member.user_id.in_(user_ids))
    return session.scalar(query)
