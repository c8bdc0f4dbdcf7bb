"""A course's results, a page at a time."""

from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager

from grader.store.models import Member, Participant


def participants_after(
    session: Session, course_id: int, role: str, assignment_id: int | None, after: int, limit: int
) -> list[Participant]:
    """List those of a role, and each archive's class, by id: a newcomer never shifts a page."""
    query = select(Participant).join(Member).where(Member.course_id == course_id)
    has_role = (Member.role == role) & Participant.assignment.has(archived_at=None)
    is_for_them = ~Participant.is_excluded | Participant.launched_at.is_not(None)
    query = query.where(is_for_them)
    query = query.where(has_role | Participant.archived_as.is_not(None), Participant.id > after)
    if assignment_id is not None:
        query = query.where(Participant.assignment_id == assignment_id)
    with_user = contains_eager(Participant.member).joinedload(Member.user)
    return list(session.scalars(query.options(with_user).order_by(Participant.id).limit(limit)))
