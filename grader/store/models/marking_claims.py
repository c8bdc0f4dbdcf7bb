"""Who is looking at which answer, so that two teachers are given different ones to mark."""

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.models.base import Row
from grader.store.models.courses import Member


class MarkingClaim(Row):
    """The answer that a teacher last opened in a step's queue. It lapses after some minutes."""

    __tablename__ = "marking_claims"

    item_id: Mapped[int] = mapped_column(ForeignKey("items.id"), index=True)
    step: Mapped[str]
    #: The teacher.
    member_id: Mapped[int] = mapped_column(ForeignKey("members.id"))
    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"))

    member: Mapped[Member] = relationship()
