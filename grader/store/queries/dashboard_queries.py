"""What the dashboard reads, as plain columns: a class has too many attempts to make objects of."""

from collections.abc import Iterator
from typing import NamedTuple

from pydantic_core import from_json
from sqlalchemy import Text, cast, func, select
from sqlalchemy.orm import Session, joinedload, selectinload

from grader.store.models import Assignment, Attempt, Item, Member, Participant
from grader.store.models.base import Json


class AttemptRow(NamedTuple):
    member_id: int
    version_id: int
    score: float | None
    #: As JSON.
    givens: str
    standing: Json
    overrides: Json
    has_seen_solution: bool


def attempts_at(session: Session, item_id: int) -> Iterator[AttemptRow]:
    """Yield the attempts at one item, oldest first.

    Reading their JSON is most of a dashboard's cost. It is done by a faster parser than the
    driver's, and row by row, so that the garbage collector never has all the standings to go over.
    """
    query = select(
        Participant.member_id,
        Attempt.version_id,
        Attempt.score,
        Attempt.solution_seen_at.is_not(None) | (cast(Attempt.revealed, Text) != "{}"),
        cast(Attempt.givens, Text),
        cast(Attempt.standing, Text),
        cast(Attempt.overrides, Text),
    ).join(Attempt.participant)
    query = query.where(Attempt.item_id == item_id).order_by(Attempt.id)
    for member, version, score, has_seen, givens, *texts in session.connection().execute(query):
        standing, overrides = map(from_json, texts)
        yield AttemptRow(member, version, score, givens, standing, overrides, has_seen)


def assignments_in_use(session: Session, course_id: int) -> list[Assignment]:
    """List a course's assignments that someone has entered, and that are not archived."""
    query = select(Assignment).filter_by(course_id=course_id, archived_at=None)
    query = query.where(Assignment.id.in_(select(Participant.assignment_id)))
    with_items = selectinload(Assignment.items).joinedload(Item.version)
    return list(session.scalars(query.order_by(Assignment.id).options(with_items)))


def assignment_scores(session: Session, course_id: int) -> list[tuple[int, int, float]]:
    """List the member, assignment and score of each participant in a course who has a score."""
    query = select(Participant.member_id, Participant.assignment_id, Participant.score)
    rows = session.execute(query.join(Member).where(Member.course_id == course_id))
    return [(member, assignment, score) for member, assignment, score in rows if score is not None]


def item_scores(session: Session, course_id: int) -> list[tuple[int, int, float]]:
    """List the member, item and best score of each question that was answered in a course."""
    query = select(Participant.member_id, Attempt.item_id, func.max(Attempt.score))
    query = query.join(Attempt.participant).join(Member).where(Member.course_id == course_id)
    rows = session.execute(query.group_by(Participant.member_id, Attempt.item_id))
    return [(member, item, score) for member, item, score in rows if score is not None]


def launched_by(session: Session, member_id: int) -> list[Participant]:
    query = select(Participant).filter_by(member_id=member_id).order_by(Participant.assignment_id)
    query = query.where(Participant.launched_at.is_not(None))
    return list(session.scalars(query.options(joinedload(Participant.assignment))))
