"""Queries on questions: their versions, summaries and drafts."""

from collections.abc import Collection, Mapping
from datetime import datetime

from sqlalchemy import ColumnElement, delete, func, select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session, contains_eager, joinedload, undefer_group

from grader.store.models import (
    Draft,
    Member,
    QuestionVersion,
    RenamedFile,
    StoredQuestion,
    StoredSummary,
)
from grader.store.models.base import Json


def versions_by(session: Session, author_id: int | None) -> list[QuestionVersion]:
    """List every version of an author's questions, or of the site's, oldest first."""
    query = (
        select(QuestionVersion).join(StoredQuestion).where(StoredQuestion.author_id == author_id)
    )
    query = query.options(contains_eager(QuestionVersion.question))
    return list(session.scalars(query.order_by(QuestionVersion.id)))


def renamed_files_of(session: Session, author_id: int | None) -> list[RenamedFile]:
    query = select(RenamedFile).join(QuestionVersion).join(StoredQuestion)
    return list(session.scalars(query.where(StoredQuestion.author_id == author_id)))


def teachers_ids(session: Session) -> set[str]:
    return set(
        session.scalars(select(StoredQuestion.slug).where(StoredQuestion.author_id.is_not(None)))
    )


def whole_version(session: Session, version_id: int) -> QuestionVersion:
    """Read a version with its files and its question, for use after the session has closed."""
    whole = [undefer_group("source"), joinedload(QuestionVersion.question)]
    return session.get_one(QuestionVersion, version_id, options=whole)


def drop_drafts(session: Session, author_id: int, closed_before: datetime) -> None:
    session.execute(
        delete(Draft).filter_by(author_id=author_id).where(Draft.closed_at < closed_before)
    )


def summaries(session: Session, digests: Collection[str], recipe: str) -> dict[str, Json]:
    query = select(StoredSummary.digest, StoredSummary.fields).filter_by(recipe=recipe)
    return dict(session.execute(query.where(StoredSummary.digest.in_(digests))).all())


def put_summaries(session: Session, fields: Mapping[str, Json], recipe: str) -> None:
    """Store summaries by their digests. Writers take them in one order, and so cannot deadlock."""
    dialect = sqlite if session.get_bind().dialect.name == "sqlite" else postgresql
    insert = dialect.insert(StoredSummary)
    changes = {"recipe": insert.excluded.recipe, "fields": insert.excluded.fields}
    if rows := [
        {"digest": each, "recipe": recipe, "fields": fields[each]} for each in sorted(fields)
    ]:
        session.execute(insert.on_conflict_do_update(index_elements=["digest"], set_=changes), rows)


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
