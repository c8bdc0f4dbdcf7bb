"""What the library knows about questions besides their versions."""

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from grader.store.models.base import Json, Row


class StoredSummary(Row):
    """What lists show of a version. A row that is missing is made again from the version."""

    __tablename__ = "question_summaries"

    digest: Mapped[str] = mapped_column(unique=True)
    #: How it was made. One that was made in another way counts as missing.
    recipe: Mapped[str]
    #: The fields of its `Summary`.
    fields: Mapped[Json]


class RenamedFile(Row):
    """A file that was stored under another id than its own, so that it is known if it returns."""

    __tablename__ = "renamed_files"

    version_id: Mapped[int] = mapped_column(ForeignKey("question_versions.id"), index=True)
    #: The id and the digest that it came with.
    slug: Mapped[str]
    digest: Mapped[str]
