"""Queries on the bytes of documents."""

from datetime import datetime

from sqlalchemy import Text, cast, delete, select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session

from grader.store.models import Assignment, Draft, QuestionVersion, StoredDocument, now


def put(session: Session, digest: str, content: bytes) -> None:
    dialect = sqlite if session.get_bind().dialect.name == "sqlite" else postgresql
    insert = dialect.insert(StoredDocument).values(digest=digest, content=content)
    session.execute(
        insert.on_conflict_do_update(index_elements=["digest"], set_={"uploaded_at": now()})
    )


def exists(session: Session, digest: str) -> bool:
    return session.scalar(select(StoredDocument.id).filter_by(digest=digest)) is not None


def content(session: Session, digest: str) -> bytes:
    return session.execute(select(StoredDocument.content).filter_by(digest=digest)).scalar_one()


def unused(session: Session, uploaded_before: datetime) -> list[str]:
    """List the digests that no draft, version or assignment names."""
    old = select(StoredDocument.digest).where(StoredDocument.uploaded_at < uploaded_before)
    digests = set(session.scalars(old))
    # Drafts come first, since a draft's file passes to a version.
    for column in (Draft.documents, QuestionVersion.documents, Assignment.documents):
        if digests:
            for files in session.scalars(select(column).where(cast(column, Text) != "{}")):
                digests -= {file["digest"] for file in files.values()}
    return sorted(digests)


def drop(session: Session, digest: str, uploaded_before: datetime) -> None:
    is_old = StoredDocument.uploaded_at < uploaded_before
    session.execute(delete(StoredDocument).filter_by(digest=digest).where(is_old))
