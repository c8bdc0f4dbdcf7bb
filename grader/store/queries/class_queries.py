"""Queries on a whole class. Each is scoped to an assignment or a course; none is per student."""

from collections import defaultdict
from collections.abc import Collection
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Text, cast, exists, func, select, update
from sqlalchemy.orm import Session, joinedload

from grader.store.models import Attempt, Member, Participant, Submission

#: The ids of some of an assignment's participants, or None for all.
Among = Collection[int] | None


def members_of(session: Session, course_id: int) -> list[Member]:
    query = select(Member).filter_by(course_id=course_id).options(joinedload(Member.user))
    return list(session.scalars(query.order_by(Member.id)))


def participants_of(session: Session, assignment_id: int, among: Among = None) -> list[Participant]:
    query = select(Participant).where(_within(assignment_id, among)).order_by(Participant.id)
    related = joinedload(Participant.member).joinedload(Member.user), joinedload(Participant.grade)
    return list(session.scalars(query.options(*related)))


def attempts_by_participant(
    session: Session, assignment_id: int, among: Among = None
) -> dict[int, list[Attempt]]:
    query = select(Attempt).join(Participant).where(_within(assignment_id, among))
    grouped = defaultdict(list)
    for attempt in session.scalars(query.order_by(Attempt.id)):
        grouped[attempt.participant_id].append(attempt)
    return grouped


def submissions_by_attempt(
    session: Session, assignment_id: int, among: Among = None
) -> dict[int, list[Any]]:
    """Return what was sent, without the marks that it got, which are slow to read."""
    names = "attempt_id number answers locale locales locked created_at tries_allowed"
    query = select(*(getattr(Submission, name) for name in names.split())).join(Attempt)
    query = query.join(Participant).where(_within(assignment_id, among))
    grouped = defaultdict(list)
    for submission in session.execute(query.order_by(Submission.id)):
        grouped[submission.attempt_id].append(submission)
    return grouped


def extended(session: Session, assignment_id: int) -> list[Participant]:
    """List those who may have more time than the class."""
    has_more = Participant.extended_to.is_not(None) | (Participant.extra_minutes > 0)
    has_more |= Participant.lms_dates.is_not(None)
    query = select(Participant).filter_by(assignment_id=assignment_id).where(has_more)
    return list(session.scalars(query.options(joinedload(Participant.member))))


def with_lms_dates(session: Session, assignment_id: int) -> list[Participant]:
    query = select(Participant).filter_by(assignment_id=assignment_id)
    return list(session.scalars(query.where(Participant.lms_dates.is_not(None))))


def count_running(session: Session, assignment_id: int, role: str) -> int:
    """Count those of a role who have started the exam, and not ended it."""
    query = select(func.count(Participant.id)).filter_by(assignment_id=assignment_id).join(Member)
    is_running = Participant.started_at.is_not(None) & Participant.finished_at.is_(None)
    return session.execute(query.where(Member.role == role, is_running)).scalar_one()


def count_participants(session: Session, assignment_id: int) -> int:
    query = select(func.count(Participant.id)).filter_by(assignment_id=assignment_id)
    return session.execute(query).scalar_one()


def count_rows(session: Session, assignment_id: int) -> int:
    """Count an assignment's participants, attempts and submissions together."""
    counts = (func.count(each.id.distinct()) for each in (Participant, Attempt, Submission))
    query = select(*counts).select_from(Participant).outerjoin(Attempt).outerjoin(Submission)
    return sum(session.execute(query.where(Participant.assignment_id == assignment_id)).one())


def has_work(session: Session, assignment_id: int, role: str) -> bool:
    """Whether anyone of this role has started the exam, typed an answer or seen a solution."""
    worked = exists().where(
        Attempt.participant_id == Participant.id,
        (cast(Attempt.standing, Text) != "{}")
        | (cast(Attempt.draft, Text) != "{}")
        | (cast(Attempt.revealed, Text) != "{}")
        | Attempt.solution_seen_at.is_not(None),
    )
    query = select(Participant.id).filter_by(assignment_id=assignment_id).join(Member)
    query = query.where(Member.role == role, Participant.started_at.is_not(None) | worked)
    return session.scalar(query.limit(1)) is not None


def ask_for_regrade(
    session: Session, assignment_id: int, at: datetime, among: Among = None
) -> None:
    session.execute(update(Participant).where(_within(assignment_id, among)).values(regrade_at=at))


def unscored(session: Session, assignment_id: int, among: Among) -> list[int]:
    query = select(Participant.id).where(_within(assignment_id, among), Participant.score.is_(None))
    return list(session.scalars(query))


def awaiting_regrade(session: Session, assignment_id: int) -> list[int]:
    query = select(Participant.id).filter_by(assignment_id=assignment_id)
    query = query.where(Participant.regrade_at.is_not(None)).order_by(Participant.id)
    return list(session.scalars(query))


def _within(assignment_id: int, among: Among) -> ColumnElement[bool]:
    own = Participant.assignment_id == assignment_id
    return own if among is None else own & Participant.id.in_(among)
