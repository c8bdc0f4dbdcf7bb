"""The queue of grades, which has one row for each participant.

Each change is one statement that tests its own condition, so no caller has to lock a grade.
"""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import (
    ColumnElement,
    Insert,
    Select,
    bindparam,
    case,
    delete,
    func,
    or_,
    select,
    update,
)
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session, joinedload

from grader.store.light_rows import AnyParticipant, LightGrade
from grader.store.models import (
    Assignment,
    Attempt,
    Base,
    Grade,
    Member,
    Moment,
    Participant,
    Platform,
    Submission,
    now,
)

PENDING, DELIVERED, REFUSED = "pending", "delivered", "refused"
#: A platform's grades go one at a time, as Canvas asks; but one that takes this long does not
#: hold up the rest.
STUCK = timedelta(seconds=2)
#: Moodle compares the timestamps of a student's grades in whole seconds, and they must rise.
SPACING = timedelta(seconds=1.05)
_ANY_FAILURES = 2**31 - 1

_grades, _participants, _platforms = (
    Base.metadata.tables[name] for name in ("grades", "participants", "platforms")
)
_AT, _STUCK_AT, _SPACED_AT = (bindparam(name, type_=Moment) for name in ("at", "stuck", "spaced"))
_NOW = bindparam("now", type_=Moment, callable_=now)
_AGAIN = {
    "state": PENDING,
    "revision": _grades.c.revision + 1,
    "failures": 0,
    "queued_at": _NOW,
    "due_at": _NOW,
}


def _putting(insert: sqlite.Insert | postgresql.Insert) -> Insert:
    score = insert.excluded.score
    return insert.inline().on_conflict_do_update(
        index_elements=[_grades.c.participant_id],
        set_={"score": score, **_AGAIN},
        where=_grades.c.score.is_distinct_from(score) | (_grades.c.state == REFUSED),
    )


def _has_passed(column: ColumnElement[Any], at: ColumnElement[Any] = _AT) -> ColumnElement[bool]:
    return or_(column.is_(None), column <= at)


def _sendable(platform_id: ColumnElement[int]) -> Select[Any]:
    """Select a platform's grades that may go now, in the order of their index.

    What holds for the whole platform is a value of its own, so that it is found once and not for
    each grade. A grade that has not failed yet gets its try even while the platform seems down.
    """
    platform, other = _platforms.alias(), _grades.alias()
    is_busy = select(other.c.id).where(
        other.c.leased_until > _AT,
        other.c.sent_at > _STUCK_AT,
        other.c.platform_id == platform.c.id,
    )
    most_failures = select(case((_has_passed(platform.c.retry_at), _ANY_FAILURES), else_=0)).where(
        platform.c.id == platform_id,
        platform.c.removed_at.is_(None),
        _has_passed(platform.c.paused_until),
        ~is_busy.exists(),
    )
    return (
        select(_grades.c.id)
        .where(
            _grades.c.state == PENDING,
            _grades.c.platform_id == platform_id,
            _grades.c.failures <= most_failures.correlate(_platforms).scalar_subquery(),
            _grades.c.due_at <= _AT,
            _has_passed(_grades.c.leased_until),
            _has_passed(_grades.c.sent_at, _SPACED_AT),
        )
        .order_by(_grades.c.failures, _grades.c.due_at)
        .limit(1)
        .correlate(_platforms)
    )


_PUT = {
    "sqlite": _putting(sqlite.insert(_grades)),
    "postgresql": _putting(postgresql.insert(_grades)),
}
_WITH_GRADES = select(_platforms.c.id).where(_sendable(_platforms.c.id).scalar_subquery() > 0)
_NEXT = _sendable(bindparam("platform")).with_for_update(of=_grades, skip_locked=True)
_TAKE = (
    update(_grades)
    .where(_grades.c.id == _NEXT.scalar_subquery())
    .values(sent_at=_AT)
    .returning(_grades.c.id)
)
_WITH_ADDRESS = (
    select(Grade)
    .where(Grade.id == bindparam("grade"))
    .options(
        joinedload(Grade.platform, innerjoin=True),
        joinedload(Grade.participant, innerjoin=True).options(
            joinedload(Participant.assignment, innerjoin=True),
            joinedload(Participant.member, innerjoin=True).joinedload(Member.user, innerjoin=True),
        ),
    )
)
_REFUSED_AGAIN = (
    update(_grades)
    .where(_grades.c.participant_id == bindparam("participant"), _grades.c.state == REFUSED)
    .values(_AGAIN)
)
#: It matches nothing once the lease has run out and another worker has taken over.
_LEASED = update(_grades).where(_grades.c.id == bindparam("grade"), _grades.c.sent_at == _AT)
_DELIVERED = _LEASED.values(
    state=case((_grades.c.revision == bindparam("sent"), DELIVERED), else_=_grades.c.state),
    leased_until=None,
    cause=None,
    detail=None,
)


def put(session: Session, participants: Sequence[AnyParticipant]) -> None:
    """Make each one's score the grade that waits for them, unless the LMS is getting it."""
    rows = [
        {
            "participant_id": each.id,
            "platform_id": each.assignment.course.platform_id,
            "score": each.score,
            "state": PENDING,
        }
        for each in participants
    ]
    if rows:
        connection = session.connection()
        connection.execute(_PUT[connection.dialect.name], rows)


def withdraw(session: Session, participant_ids: Sequence[int]) -> None:
    """Have the LMS clear these participants' grades. One that never left is just dropped."""
    if participant_ids:
        which = _grades.c.participant_id.in_(participant_ids) & _grades.c.score.is_not(None)
        session.connection().execute(delete(_grades).where(which, _grades.c.sent_at.is_(None)))
        _change(session, which, {"score": None, **_AGAIN})


def carries(grade: Grade | LightGrade | None, score: float) -> bool:
    """Whether the LMS has this score, or is getting it."""
    return grade is not None and grade.score == score and grade.state != REFUSED


def send_all_again(session: Session, assignment_id: int) -> int:
    """A withdrawal is not repeated, since a teacher may have filled that cell by now."""
    is_wanted = _grades.c.score.is_not(None) | (_grades.c.state != DELIVERED)
    return _change(session, _of_assignment(assignment_id) & is_wanted, _AGAIN)


def send_members_again(session: Session, member_id: int) -> None:
    """Send again those of a member's grades that have not arrived, even one that is under way."""
    own = select(_participants.c.id).filter_by(member_id=member_id)
    _change(session, _grades.c.participant_id.in_(own) & (_grades.c.state != DELIVERED), _AGAIN)


def send_refused_again(session: Session, participant_id: int) -> None:
    session.connection().execute(_REFUSED_AGAIN, {"participant": participant_id})


def give_up(session: Session, assignment_id: int) -> None:
    """Send none of an assignment's grades that still wait."""
    which = _of_assignment(assignment_id) & (_grades.c.state == PENDING)
    _change(session, which, {"state": REFUSED, "revision": _grades.c.revision + 1})


def _of_assignment(assignment_id: int) -> ColumnElement[bool]:
    own = select(_participants.c.id).filter_by(assignment_id=assignment_id)
    return _grades.c.participant_id.in_(own)


def _change(session: Session, which: ColumnElement[bool], values: dict[str, Any]) -> int:
    session.flush()  # as everywhere, a participant's row is locked before its grade's
    statement = update(_grades).where(which).values(values)
    return session.connection().execute(statement).rowcount


def platforms_with_grades(session: Session, at: datetime) -> list[int]:
    return list(session.connection().scalars(_WITH_GRADES, _times(at)))


def take_next(session: Session, platform_id: int, at: datetime, until: datetime) -> Grade | None:
    """Lease a platform's next grade: of those that have failed least, the first that was due.

    `at` becomes its timestamp, which also names the lease.
    """
    connection, asked = session.connection(), _times(at) | {"platform": platform_id}
    if connection.dialect.update_returning:
        taken = connection.scalar(_TAKE, asked | {"leased_until": until})
    elif taken := connection.scalar(_NEXT, asked):  # SQLite before 3.35
        _change(session, _grades.c.id == taken, {"sent_at": at, "leased_until": until})
    return session.scalar(_WITH_ADDRESS, {"grade": taken}) if taken else None


def renew_lease(session: Session, grade_id: int, at: datetime, until: datetime) -> None:
    session.connection().execute(_LEASED, {"grade": grade_id, "at": at, "leased_until": until})


def mark_delivered(
    session: Session, grade_id: int, at: datetime, revision: int, **columns: Any
) -> None:
    """End a lease. If a later score has been queued meanwhile, it goes on waiting."""
    lease = {"grade": grade_id, "at": at, "sent": revision}
    session.connection().execute(_DELIVERED, lease | columns)


def archived_before(session: Session, participant: Participant) -> Grade | None:
    """Find the last grade that went to a student's cell from an assignment that is archived."""
    query = select(Grade).join(Participant).join(Assignment).order_by(Grade.sent_at.desc())
    query = query.where(
        Participant.member_id == participant.member_id,
        Assignment.archived_at.is_not(None),
        Grade.sent_at.is_not(None),
    )
    column = participant.assignment.grade_service.get("lineitem")
    for grade in session.scalars(query):
        if grade.participant.assignment.grade_service.get("lineitem") == column:
            return grade
    return None


def first_submission_at(session: Session, participant_id: int) -> datetime | None:
    query = select(Submission.created_at).join(Attempt).filter_by(participant_id=participant_id)
    return session.scalar(query.order_by(Submission.id).limit(1))


def counts(session: Session, platform_id: int) -> dict[str, int]:
    query = select(Grade.state, func.count()).filter_by(platform_id=platform_id)
    return dict(session.execute(query.group_by(Grade.state)).all())


def waiting(session: Session, state: str) -> tuple[int, datetime | None]:
    """Count the grades of registered platforms in a state, and tell when the oldest was queued."""
    query = select(func.count(), func.min(Grade.queued_at)).join(Grade.platform)
    count, oldest = session.execute(
        query.where(Grade.state == state, Platform.removed_at.is_(None))
    ).one()
    return count, oldest


def _times(at: datetime) -> dict[str, Any]:
    return {"at": at, "stuck": at - STUCK, "spaced": at - SPACING}
