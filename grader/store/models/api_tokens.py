"""What lets a program use the API."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.models.base import Row
from grader.store.models.courses import Course, Member


class ApiToken(Row):
    __tablename__ = "api_tokens"

    name: Mapped[str]
    #: The SHA-256 of its secret, which is shown once and never stored.
    digest: Mapped[str] = mapped_column(unique=True)
    scope: Mapped[str]
    shows_references: Mapped[bool]
    #: The course whose teachers see and revoke it. An administrator's marking token has none.
    course_id: Mapped[int | None] = mapped_column(ForeignKey("courses.id"), index=True)
    #: The teacher who made it, unless the administrator did.
    maker_id: Mapped[int | None] = mapped_column(ForeignKey("members.id"))
    #: Names the form that asked for it, so that sending that form again makes no other.
    form_digest: Mapped[str | None]
    revoked_at: Mapped[datetime | None]

    course: Mapped[Course | None] = relationship()
    maker: Mapped[Member | None] = relationship()
