"""The statements that every student's work repeats. They are built once, without the ORM."""

from collections.abc import Collection, Sequence
from typing import Any

from sqlalchemy import Row, bindparam, exists, func, select
from sqlalchemy.orm import Session

from grader.store.light_rows import AnyParticipant, LightAttempt, LightItem, LightParticipant
from grader.store.models import (
    Attempt,
    Base,
    Flag,
)
from grader.store.models.base import Json

_assignments, _attempts, _courses, _grades, _items = (
    Base.metadata.tables[name] for name in ("assignments", "attempts", "courses", "grades", "items")
)
_members, _participants, _platforms, _versions = (
    Base.metadata.tables[name]
    for name in ("members", "participants", "platforms", "question_versions")
)

_WITH_SURROUNDINGS = (
    _participants.join(_assignments)
    .join(_courses)
    .join(_platforms)
    .join(_members, _members.c.id == _participants.c.member_id)
    .outerjoin(_grades, _grades.c.participant_id == _participants.c.id)
)
# As a plain join, PostgreSQL may go through the whole class to find the one member.
_MEMBER_ID = (
    select(_members.c.id)
    .join(_assignments, _assignments.c.course_id == _members.c.course_id)
    .where(_assignments.c.key == bindparam("key"), _members.c.user_id == bindparam("user_id"))
    .correlate(None)
    .scalar_subquery()
)
_PARTICIPANT_IN = (
    select(*LightParticipant.columns())
    .select_from(_WITH_SURROUNDINGS)
    .where(_assignments.c.key == bindparam("key"), _participants.c.member_id == _MEMBER_ID)
)
_ATTEMPT_BY_KEY = (
    select(*LightAttempt.columns())
    .select_from(
        _WITH_SURROUNDINGS.join(_attempts, _attempts.c.participant_id == _participants.c.id)
        .join(_items, _items.c.id == _attempts.c.item_id)
        .join(_versions, _versions.c.id == _attempts.c.version_id)
    )
    .where(_attempts.c.key == bindparam("key"))
)
_LOCKED_ATTEMPT = _ATTEMPT_BY_KEY.suffix_with(
    "FOR SHARE OF assignments, items FOR NO KEY UPDATE OF participants, attempts",
    dialect="postgresql",
)
_LATEST_KEY = (
    select(_attempts.c.key)
    .filter_by(participant_id=bindparam("participant_id"), item_id=bindparam("item_id"))
    .order_by(_attempts.c.number.desc())
    .limit(1)
)
_DRAFTS = (
    select(_attempts.c.item_id, _attempts.c.key, _attempts.c.draft)
    .filter_by(participant_id=bindparam("participant_id"))
    .order_by(_attempts.c.number)
)
_BEFORE = (
    select(
        *_attempts.c["key", "number", "score", "overrides", "hand_marks"],
        exists()
        .where(Flag.attempt_id == _attempts.c.id, Flag.resolved_at.is_not(None))
        .label("has_resolved_flags"),
    )
    .where(
        _attempts.c.participant_id == bindparam("participant_id"),
        _attempts.c.item_id == bindparam("item_id"),
        _attempts.c.number < bindparam("number"),
    )
    .order_by(_attempts.c.number)
)
_OWN_AT_ITEM = (_attempts.c.participant_id == bindparam("participant_id")) & (
    _attempts.c.item_id == _items.c.id
)
_ITEMS_WITH_SCORES = (
    select(func.count(_attempts.c.id), func.max(_attempts.c.score), *LightItem.columns())
    .select_from(_items.join(_versions).outerjoin(_attempts, _OWN_AT_ITEM))
    .where(_items.c.assignment_id == bindparam("assignment_id"), ~_items.c.is_removed)
    .group_by(_items.c.id, _versions.c.id)
    .order_by(_items.c.position)
)


def own_participant(
    session: Session, user_ids: Collection[int], key: str
) -> LightParticipant | None:
    """Find whichever of these users takes part in an assignment."""
    for user_id in user_ids:
        if found := LightParticipant.first(session, _PARTICIPANT_IN, key=key, user_id=user_id):
            return found
    return None


def own_attempt(
    session: Session, user_ids: Collection[int], key: str, *, locked: bool = False
) -> LightAttempt | None:
    """Find the attempt, if it belongs to one of these users.

    `locked` takes its assignment (shared), its participant and itself, as `queries.lock` does.
    """
    attempt = LightAttempt.first(session, _LOCKED_ATTEMPT if locked else _ATTEMPT_BY_KEY, key=key)
    if locked and not attempt:
        # PostgreSQL drops the row if the change that it waited for gave it another version.
        attempt = LightAttempt.first(session, _LOCKED_ATTEMPT, key=key)
    return attempt if attempt and attempt.participant.member.user_id in user_ids else None


def latest_attempt_key(session: Session, participant_id: int, item_id: int) -> str:
    ids = {"participant_id": participant_id, "item_id": item_id}
    return str(session.connection().execute(_LATEST_KEY, ids).scalar_one())


def drafts(session: Session, participant_id: int) -> list[tuple[int, str, Json]]:
    """Return the item's id, the key and the saved answers of each attempt, oldest first."""
    rows = session.connection().execute(_DRAFTS, {"participant_id": participant_id})
    return [(item_id, key, draft) for item_id, key, draft in rows]


def attempts_before(session: Session, attempt: LightAttempt) -> Sequence[Row[*tuple[Any, ...]]]:
    """Return a few columns of the same student's earlier attempts at the same item."""
    place = {"participant_id": attempt.participant.id, "item_id": attempt.item_id}
    return session.connection().execute(_BEFORE, place | {"number": attempt.number}).all()


def items_with_scores(
    session: Session, participant: AnyParticipant
) -> tuple[list[LightItem], dict[int, float | None]]:
    """Return an assignment's items, and the best score at each that was opened."""
    ids = {"participant_id": participant.id, "assignment_id": participant.assignment.id}
    items, scores = [], {}
    for attempts, score, *values in session.connection().execute(_ITEMS_WITH_SCORES, ids).all():
        item = LightItem.build(session, iter(values))
        assert item
        items.append(item)
        if attempts:
            scores[item.id] = score
    return items, scores


def best_scores(session: Session, participant_id: int) -> dict[int, float | None]:
    """Return the best score at each item that a participant has opened, by the item's id."""
    query = select(Attempt.item_id, func.max(Attempt.score))
    query = query.filter_by(participant_id=participant_id)
    return dict(session.execute(query.group_by(Attempt.item_id)).all())
