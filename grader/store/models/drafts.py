"""Questions that are being written."""

import secrets
from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.models.base import Json, Row, new_key, now
from grader.store.models.questions import QuestionVersion


class Draft(Row):
    """A question's file and figures as its author last left them, sound or not."""

    __tablename__ = "drafts"

    key: Mapped[str] = mapped_column(unique=True, default=new_key)
    author_id: Mapped[int] = mapped_column(ForeignKey("users.id"), index=True)
    #: The version of the author's question that it goes on from. None until it is first saved.
    base_id: Mapped[int | None] = mapped_column(ForeignKey("question_versions.id"))
    #: The question that it began as a copy of.
    original_id: Mapped[int | None]

    #: Its title when it could last be read, for lists.
    title: Mapped[Json] = mapped_column(default=dict)
    text: Mapped[str] = mapped_column(deferred_group="source")
    assets: Mapped[Json] = mapped_column(deferred_group="source")
    #: The fields of each document's `DocumentFile`, by its file's name.
    documents: Mapped[Json] = mapped_column(
        deferred_group="source", default=dict, server_default="{}"
    )
    #: Counts its changes, so that a page that has missed one cannot write over it.
    revision: Mapped[int] = mapped_column(default=1)
    changed_at: Mapped[datetime] = mapped_column(default=now)
    #: The page that sent the last change, and how many changes that page had counted by then.
    page: Mapped[str | None]
    page_edits: Mapped[int] = mapped_column(default=0)
    #: When it was saved or discarded. It stays for a while, since a page may still send to it.
    closed_at: Mapped[datetime | None]
    #: Locks the text that its author's browser holds until the server has it.
    secret: Mapped[str] = mapped_column(default=lambda: secrets.token_hex(16))

    base: Mapped[QuestionVersion | None] = relationship()
