"""Queries on an assignment's questions, and on its copies."""

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session, joinedload

from grader.store.models import Assignment, Course, Item, Platform, QuestionVersion


def items_of(session: Session, assignment_id: int) -> list[Item]:
    query = select(Item).filter_by(assignment_id=assignment_id, is_removed=False)
    with_question = joinedload(Item.version).joinedload(QuestionVersion.question)
    return list(session.scalars(query.order_by(Item.position).options(with_question)))


def assignments_from(session: Session, platform: Platform, origin: str) -> list[Assignment]:
    """List a school's assignments whose activities are copies of each other, oldest first."""
    query = select(Assignment).filter_by(origin=origin, archived_at=None).order_by(Assignment.id)
    return list(session.scalars(query.where(_of_school(platform))))


def assignments_keyed(session: Session, platform: Platform, key: str) -> list[Assignment]:
    return list(session.scalars(select(Assignment).filter_by(key=key).where(_of_school(platform))))


def _of_school(platform: Platform) -> ColumnElement[bool]:
    """A school is several platforms where its deployments were registered one by one."""
    if platform.school_id is None:
        return Assignment.course.has(platform_id=platform.id)
    names = ("issuer", "client_id", "jwks_url", "school_id")
    same = select(Platform.id).filter_by(**{name: getattr(platform, name) for name in names})
    return Assignment.course.has(Course.platform_id.in_(same))
