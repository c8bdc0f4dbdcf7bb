"""The photos and PDFs that students send as answers."""

from sqlalchemy import ForeignKey, LargeBinary
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.models.attempts import Attempt
from grader.store.models.base import Row


class AnswerFile(Row):
    """A cleaned file. Its content never changes, and answers name it by its key."""

    __tablename__ = "answer_files"

    #: Random, and followed by the type, as in `…-pdf`. So a page can show it without a query.
    key: Mapped[str] = mapped_column(unique=True)
    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"), index=True)
    step: Mapped[str]
    #: Of the file as it was sent, to know it when it is sent again.
    digest: Mapped[str]
    media_type: Mapped[str]
    size: Mapped[int]
    # These come last, so that SQLite reaches the other columns without reading through them.
    thumbnail: Mapped[bytes | None] = mapped_column(LargeBinary, deferred=True, sort_order=2)
    content: Mapped[bytes] = mapped_column(LargeBinary, deferred=True, sort_order=3)

    attempt: Mapped[Attempt] = relationship()
