"""The rows that are about one person."""

from datetime import datetime
from typing import Any

from sqlalchemy import Select, delete, exists, func, or_, select, update
from sqlalchemy.orm import Session

from grader.store.copy_database import leave_to_erase
from grader.store.models import (
    AnswerFile,
    ApiToken,
    Assignment,
    Attempt,
    Draft,
    EarlierText,
    Event,
    Flag,
    Grade,
    MarkingClaim,
    Member,
    Participant,
    StoredQuestion,
    Submission,
    User,
    new_key,
)
from grader.store.queries import erasures, locks, work_queries
from grader.store.queries.grade_queue import PENDING
from grader.store.queries.locks import Lock

#: How the LMS id of an erased user starts.
ERASED = "erased:"
_SECRETS = ("digest", "device_key")
#: These only repeat another column.
_COPIES = ("thumbnail",)


def search(session: Session, text: str) -> list[User]:
    named = (
        func.lower(column).contains(text.lower(), autoescape=True)
        for column in (User.name, User.email)
    )
    return list(
        session.scalars(
            select(User).where(or_(User.lms_id == text, *named)).order_by(User.id).limit(50)
        )
    )


def rows_about(session: Session, user_id: int) -> dict[str, list[dict[str, Any]]]:
    """Return each table's rows on a person, without the secrets that guard them."""
    conditions = {User: User.id == user_id, Member: Member.user_id == user_id, **_own(user_id)}
    conditions[Event] = conditions[Event] | (Event.user_id == user_id)
    conditions[StoredQuestion] = StoredQuestion.author_id == user_id
    found = {}
    for table, condition in conditions.items():
        columns = [each for each in table.__table__.c if each.name not in (*_SECRETS, *_COPIES)]
        rows = session.execute(select(*columns).where(condition).order_by(table.id)).mappings()
        found[table.__tablename__] = [dict(row) for row in rows]
    return found


def erase(session: Session, user_id: int) -> None:
    """Delete a person's work, and all that names them.

    Questions that they wrote and changes that they made as a teacher stay, since other people's
    marks rest on those. They belong to a user without a name from then on.
    """
    if not locks.take(session, User, (User.id == user_id) & ~User.lms_id.startswith(ERASED)):
        return
    own = Participant.member_id.in_(locks.take(session, Member, Member.user_id == user_id))
    # Also those that they have not opened, where a teacher may be giving them an extension.
    courses = select(Member.course_id).filter_by(user_id=user_id)
    locks.take(session, Assignment, Assignment.course_id.in_(courses), Lock.SHARED)
    locks.take(session, Participant, own, Lock.DELETE)
    erasures.note(session, session.get_one(User, user_id))
    work_queries.forget_results(session)
    with leave_to_erase(session):
        for table, condition in _own(user_id).items():
            session.execute(delete(table).where(condition))
    session.execute(
        update(Member)
        .filter_by(user_id=user_id)
        .values(role="guest", is_enrolled=False, groups=[], launched_at=None)
    )
    make_nameless(session, user_id)


def make_nameless(session: Session, user_id: int) -> None:
    session.execute(
        update(User).filter_by(id=user_id).values(lms_id=ERASED + new_key(), name=None, email=None)
    )


def absent_since(session: Session, at: datetime) -> list[int]:
    """List the users who have not come since then, and for whom no grade is on its way."""
    came = exists().where(Member.user_id == User.id, Member.launched_at >= at)
    worked = exists(
        select(Submission.id)
        .join(Attempt)
        .join(Participant)
        .join(Member)
        .where(Member.user_id == User.id, Submission.created_at >= at)
    )
    waits = exists(
        select(Grade.id)
        .join(Participant)
        .join(Member)
        .where(Member.user_id == User.id, Grade.state == PENDING)
    )
    query = select(User.id).where(
        User.created_at < at, ~User.lms_id.startswith(ERASED), ~came, ~worked, ~waits
    )
    return list(session.scalars(query.limit(1000)))


def _own(user_id: int) -> dict[Any, Any]:
    """Select a person's rows in each table, in an order in which they can be deleted."""
    members: Select[Any] = select(Member.id).filter_by(user_id=user_id)
    participants = select(Participant.id).where(Participant.member_id.in_(members))
    attempts = select(Attempt.id).where(Attempt.participant_id.in_(participants))
    return {
        Submission: Submission.attempt_id.in_(attempts),
        EarlierText: EarlierText.attempt_id.in_(attempts),
        AnswerFile: AnswerFile.attempt_id.in_(attempts),
        Flag: Flag.attempt_id.in_(attempts),
        MarkingClaim: MarkingClaim.attempt_id.in_(attempts) | MarkingClaim.member_id.in_(members),
        Attempt: Attempt.participant_id.in_(participants),
        Grade: Grade.participant_id.in_(participants),
        Participant: Participant.member_id.in_(members),
        Event: Event.about_id.in_(members),
        Draft: Draft.author_id == user_id,
        ApiToken: ApiToken.maker_id.in_(members),
    }
