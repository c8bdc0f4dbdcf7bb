"""Queries that serve any table, and those on a student's own work."""

from collections.abc import Collection
from functools import cache
from types import NoneType
from typing import Any, TypeVar

from sqlalchemy import (
    BigInteger,
    ColumnElement,
    Insert,
    ScalarResult,
    Select,
    bindparam,
    delete,
    func,
    insert,
    select,
)
from sqlalchemy.orm import Mapper, Session, joinedload

from grader.store.models import (
    Assignment,
    Attempt,
    Base,
    Item,
    Member,
    QuestionVersion,
    Row,
    StoredQuestion,
)

R = TypeVar("R", bound=Row)


def find(session: Session, table: type[R], **columns: Any) -> R | None:
    return _matching(session, table, columns).one_or_none()


def one(session: Session, table: type[R], **columns: Any) -> R:
    return _matching(session, table, columns).one()


def every(session: Session, table: type[R], **columns: Any) -> list[R]:
    return list(_matching(session, table, columns))


def _matching(session: Session, table: type[R], columns: dict[str, Any]) -> ScalarResult[R]:
    kinds = tuple((name, type(value)) for name, value in columns.items())
    return session.scalars(_selection(table.__mapper__, kinds), columns)  # type: ignore[arg-type]


@cache
def _selection(table: Mapper[Any], kinds: tuple[tuple[str, type], ...]) -> Select[Any]:
    """Build each query once. An id from an address may be too large for its column's own type."""
    wanted = {
        name: None
        if kind is NoneType
        else bindparam(name, type_=BigInteger if kind is int else None)
        for name, kind in kinds
    }
    return select(table.class_).filter_by(**wanted).order_by(table.c.id)


def add(session: Session, row: R) -> R:
    """Insert a row now, so that it has its id."""
    session.add(row)
    session.flush()
    return row


def insert_row(session: Session, table: type[Row], **columns: Any) -> None:
    """Insert a row that nothing in this session will read, at less cost than `add`."""
    session.connection().execute(_insertion(table.__tablename__), columns)


@cache
def _insertion(table_name: str) -> Insert:
    return insert(Base.metadata.tables[table_name]).inline()


def take(session: Session, table: type[R], **columns: Any) -> R | None:
    """Delete a row and return it. Of several who try at once, one alone gets it."""
    return session.scalar(delete(table).filter_by(**columns).returning(table))


def lock(session: Session, row: Row, *, shared: bool = False) -> None:
    """Make other writers that lock this row wait, and read it afresh. SQLite's writers all wait."""
    if session.get_bind().dialect.name != "sqlite":
        session.flush()
        columns = row.__table__.c.keys()
        session.refresh(row, columns, {"read": True} if shared else {"key_share": True})


def latest_version(
    session: Session, slug: str, author_id: int | None = None
) -> QuestionVersion | None:
    """Find an author's question or, without an author, a site-wide one."""
    found = _latest(
        session, (StoredQuestion.slug == slug) & (StoredQuestion.author_id == author_id)
    )
    return found[0] if found else None


def latest_versions(session: Session) -> list[QuestionVersion]:
    """List the site-wide questions."""
    return _latest(session, StoredQuestion.author_id.is_(None))


def latest_versions_for(session: Session, member: Member) -> list[QuestionVersion]:
    """List the questions of the site, of a member, of their course, and those shared with it."""
    of_platform = StoredQuestion.author.has(platform_id=member.course.platform_id)
    return _latest(
        session,
        StoredQuestion.author_id.is_(None)
        | (StoredQuestion.author_id == member.user_id)
        | (StoredQuestion.course_id == member.course_id)
        | (StoredQuestion.is_shared & of_platform),
    )


def _latest(session: Session, condition: ColumnElement[bool]) -> list[QuestionVersion]:
    latest = select(func.max(QuestionVersion.id)).join(StoredQuestion).where(condition)
    query = select(QuestionVersion).where(
        QuestionVersion.id.in_(latest.group_by(StoredQuestion.id))
    )
    with_question = query.options(joinedload(QuestionVersion.question))
    return list(session.scalars(with_question.order_by(QuestionVersion.question_id)))


def version_counts(session: Session, question_ids: Collection[int]) -> dict[int, int]:
    owner = QuestionVersion.question_id
    query = select(owner, func.count()).where(owner.in_(question_ids)).group_by(owner)
    return dict(session.execute(query).all())


def items_of(session: Session, assignment_id: int) -> list[Item]:
    query = select(Item).filter_by(assignment_id=assignment_id, is_removed=False)
    with_question = joinedload(Item.version).joinedload(QuestionVersion.question)
    return list(session.scalars(query.order_by(Item.position).options(with_question)))


def member_among(session: Session, user_ids: Collection[int], course_id: int) -> Member | None:
    query = select(Member).where(Member.course_id == course_id, Member.user_id.in_(user_ids))
    return session.scalar(query)


def best_scores(session: Session, participant_id: int) -> dict[int, float | None]:
    """Return the best score at each item that a participant has opened, by the item's id."""
    query = select(Attempt.item_id, func.max(Attempt.score)).filter_by(
        participant_id=participant_id
    )
    return dict(session.execute(query.group_by(Attempt.item_id)).all())


def assignments_from(session: Session, platform_id: int, origin: str) -> list[Assignment]:
    """List a platform's assignments whose activities are copies of each other, oldest first."""
    query = select(Assignment).filter_by(origin=origin, archived_at=None).order_by(Assignment.id)
    return list(session.scalars(query.where(Assignment.course.has(platform_id=platform_id))))
