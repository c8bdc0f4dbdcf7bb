"""Queries on an assignment's questions, and on its copies."""

from sqlalchemy import select
from sqlalchemy.orm import Session, joinedload

from grader.store.models import Assignment, Item, QuestionVersion


def items_of(session: Session, assignment_id: int) -> list[Item]:
    query = select(Item).filter_by(assignment_id=assignment_id, is_removed=False)
    with_question = joinedload(Item.version).joinedload(QuestionVersion.question)
    return list(session.scalars(query.order_by(Item.position).options(with_question)))


def assignments_from(session: Session, platform_id: int, origin: str) -> list[Assignment]:
    """List a platform's assignments whose activities are copies of each other, oldest first."""
    query = select(Assignment).filter_by(origin=origin, archived_at=None).order_by(Assignment.id)
    return list(session.scalars(query.where(Assignment.course.has(platform_id=platform_id))))
