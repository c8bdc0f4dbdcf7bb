"""Questions, their versions, and what the library knows about them."""

from datetime import datetime

from sqlalchemy import ForeignKey, Index, UniqueConstraint, text
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.models.base import Json, Row
from grader.store.models.courses import User

_SITE_WIDE = text("author_id IS NULL")


class StoredQuestion(Row):
    """A teacher's question or, without an author and a course, one for the whole site."""

    __tablename__ = "questions"
    __table_args__ = (
        UniqueConstraint("author_id", "slug"),
        Index(None, "slug", unique=True, sqlite_where=_SITE_WIDE, postgresql_where=_SITE_WIDE),
    )

    #: The `id` of its file. Each author has their own.
    slug: Mapped[str]
    #: Whether it follows the bank that ships with each release. An imported one does not.
    is_from_bank: Mapped[bool] = mapped_column(default=False)

    author_id: Mapped[int | None] = mapped_column(ForeignKey("users.id"))
    #: The course in which it was written, whose other teachers may use and copy it.
    course_id: Mapped[int | None] = mapped_column(ForeignKey("courses.id"), index=True)
    #: Whether all the teachers of its author's platform may.
    is_shared: Mapped[bool] = mapped_column(default=False)
    #: Lists leave out an archived question. It keeps its name, and works wherever it is named.
    archived_at: Mapped[datetime | None]
    tags: Mapped[list[str]] = mapped_column(default=list, server_default="[]")
    #: The question that it was copied from. If that is deleted, its own original takes its place.
    original_id: Mapped[int | None]

    author: Mapped[User | None] = relationship()


class QuestionVersion(Row):
    """A question's file and figures at one time. It never changes: an edit makes a new one."""

    __tablename__ = "question_versions"

    question_id: Mapped[int] = mapped_column(ForeignKey("questions.id"), index=True)
    digest: Mapped[str]
    text: Mapped[str] = mapped_column(deferred_group="source")
    assets: Mapped[Json] = mapped_column(deferred_group="source")
    #: The fields of each document's `DocumentFile`, by its file's name.
    documents: Mapped[Json] = mapped_column(
        deferred_group="source", default=dict, server_default="{}"
    )

    question: Mapped[StoredQuestion] = relationship()


class StoredSummary(Row):
    """What lists show of a version. A row that is missing is made again from the version."""

    __tablename__ = "question_summaries"

    digest: Mapped[str] = mapped_column(unique=True)
    #: How it was made. One that was made in another way counts as missing.
    recipe: Mapped[str]
    #: The fields of its `QuestionSummary`.
    fields: Mapped[Json]


class RenamedFile(Row):
    """A file that was stored under another id than its own, so that it is known if it returns."""

    __tablename__ = "renamed_files"

    version_id: Mapped[int] = mapped_column(ForeignKey("question_versions.id"), index=True)
    #: The id and the digest that it came with.
    slug: Mapped[str]
    digest: Mapped[str]
