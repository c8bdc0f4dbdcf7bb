"""Queries on a whole class. Each is scoped to an assignment or a course; none is per student."""

from collections import defaultdict
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session, joinedload

from grader.store.models import Attempt, Member, Participant, Submission


def members_of(session: Session, course_id: int) -> list[Member]:
    query = select(Member).filter_by(course_id=course_id).options(joinedload(Member.user))
    return list(session.scalars(query.order_by(Member.id)))


def participants_of(session: Session, assignment_id: int) -> list[Participant]:
    query = select(Participant).filter_by(assignment_id=assignment_id).order_by(Participant.id)
    related = joinedload(Participant.member).joinedload(Member.user), joinedload(Participant.grade)
    return list(session.scalars(query.options(*related)))


def attempts_by_participant(session: Session, assignment_id: int) -> dict[int, list[Attempt]]:
    query = select(Attempt).join(Participant).where(Participant.assignment_id == assignment_id)
    grouped = defaultdict(list)
    for attempt in session.scalars(query.order_by(Attempt.id)):
        grouped[attempt.participant_id].append(attempt)
    return grouped


def sheets_by_attempt(session: Session, assignment_id: int) -> dict[int, list[Any]]:
    """Return what was sent, without the marks that it got, which are slow to read."""
    names = "attempt_id number answers locale locales locked created_at tries_allowed"
    query = select(*(getattr(Submission, name) for name in names.split())).join(Attempt)
    query = query.join(Participant).where(Participant.assignment_id == assignment_id)
    grouped = defaultdict(list)
    for sheet in session.execute(query.order_by(Submission.id)):
        grouped[sheet.attempt_id].append(sheet)
    return grouped
