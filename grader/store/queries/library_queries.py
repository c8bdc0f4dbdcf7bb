"""Queries on many versions, summaries or drafts at once."""

from collections.abc import Collection, Mapping
from datetime import datetime

from sqlalchemy import delete, select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session, contains_eager, joinedload, undefer_group

from grader.store.models import Draft, QuestionVersion, RenamedFile, StoredQuestion, StoredSummary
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
