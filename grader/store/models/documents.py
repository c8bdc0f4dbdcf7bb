"""The bytes of the documents of questions and assignments."""

from datetime import datetime

from sqlalchemy import LargeBinary
from sqlalchemy.orm import Mapped, mapped_column

from grader.store.models.base import Row, now


class StoredDocument(Row):
    """A file, stored once. Versions, drafts and assignments name it by its digest."""

    __tablename__ = "documents"

    digest: Mapped[str] = mapped_column(unique=True)
    #: When it was last uploaded. Some days later, it is deleted if nothing names it.
    uploaded_at: Mapped[datetime] = mapped_column(default=now)
    content: Mapped[bytes] = mapped_column(LargeBinary, deferred=True, sort_order=2)
