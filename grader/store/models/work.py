"""What students do, and the grades that it earns."""

from datetime import datetime
from typing import ClassVar

from sqlalchemy import BigInteger, ForeignKey, Index, UniqueConstraint, exists
from sqlalchemy.orm import Mapped, column_property, mapped_column, relationship

from grader.store.models.base import Json, Row, new_key, now
from grader.store.models.homework import Assignment, Item, QuestionVersion
from grader.store.models.platforms import Member, Platform


class Participant(Row):
    """A member of a course in one of its assignments."""

    __tablename__ = "participants"
    __table_args__ = (UniqueConstraint("assignment_id", "member_id"),)

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id"))
    member_id: Mapped[int] = mapped_column(ForeignKey("members.id"), index=True)
    #: When they first came through the LMS, which alone decides who may see an activity.
    launched_at: Mapped[datetime | None]
    #: LTI 1.1's name for their cell in the gradebook.
    result_id: Mapped[str | None]
    #: Their score on the whole assignment. Only `courses.scores` sets it.
    score: Mapped[float | None]

    #: Their extensions.
    extended_to: Mapped[datetime | None]
    extra_minutes: Mapped[int] = mapped_column(default=0)
    extra_tries: Mapped[int] = mapped_column(default=0)

    #: An exam's start and end, and while it runs, when the worker is to collect it.
    started_at: Mapped[datetime | None]
    finished_at: Mapped[datetime | None]
    collect_at: Mapped[datetime | None] = mapped_column(index=True)

    assignment: Mapped[Assignment] = relationship()
    member: Mapped[Member] = relationship()
    grade: Mapped["Grade | None"] = relationship(back_populates="participant")


class Attempt(Row):
    """One student's work on one variant."""

    __tablename__ = "attempts"
    __table_args__ = (UniqueConstraint("participant_id", "item_id", "number"),)

    key: Mapped[str] = mapped_column(unique=True, default=new_key)
    participant_id: Mapped[int] = mapped_column(ForeignKey("participants.id"))
    item_id: Mapped[int] = mapped_column(ForeignKey("items.id"), index=True)
    #: Counts this student's attempts at the item, from 1.
    number: Mapped[int]
    version_id: Mapped[int] = mapped_column(ForeignKey("question_versions.id"))
    seed: Mapped[int] = mapped_column(BigInteger)
    #: The values shown, each in the unit that the version gives it.
    givens: Mapped[Json]
    #: What was typed since the last submission, by step, and in which locale.
    draft: Mapped[Json] = mapped_column(default=dict)
    draft_locale: Mapped[str | None]
    #: For each hint taken at a cost, how many submissions came before it.
    hints: Mapped[Json] = mapped_column(default=dict)
    #: A teacher's own mark for a step: its `credit` and `comment`.
    overrides: Mapped[Json] = mapped_column(default=dict)
    solution_seen_at: Mapped[datetime | None]

    #: What its submissions come to under today's rules, and the best sheet's score. A regrade
    #: works both out again.
    standing: Mapped[Json] = mapped_column(default=dict)
    score: Mapped[float | None]

    participant: Mapped[Participant] = relationship()
    item: Mapped[Item] = relationship()
    version: Mapped[QuestionVersion] = relationship()

    has_open_flags: ClassVar[Mapped[bool]]


class Submission(Row):
    """A sheet of answers as typed. The database refuses to change or delete one."""

    __tablename__ = "submissions"
    __table_args__ = (UniqueConstraint("attempt_id", "number"),)

    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"))
    number: Mapped[int]
    answers: Mapped[Json]
    locale: Mapped[str]
    #: The steps that had no try left, and so kept their earlier answer.
    locked: Mapped[list[str]] = mapped_column(default=list)
    #: The marks and the score that it got at the time.
    marks: Mapped[Json]
    score: Mapped[float]


class Flag(Row):
    """A student's request that the teacher look at a step."""

    __tablename__ = "flags"
    __table_args__ = (UniqueConstraint("attempt_id", "step"),)

    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"))
    step: Mapped[str]
    text: Mapped[str]
    resolved_at: Mapped[datetime | None]

    attempt: Mapped[Attempt] = relationship()


Attempt.has_open_flags = column_property(
    exists().where(Flag.attempt_id == Attempt.id, Flag.resolved_at.is_(None)), deferred=True
)


class Grade(Row):
    """A participant's latest score on its way to the LMS. These rows are the queue."""

    __tablename__ = "grades"
    __table_args__ = (Index(None, "state", "platform_id", "failures", "due_at"),)

    participant_id: Mapped[int] = mapped_column(ForeignKey("participants.id"), unique=True)
    platform_id: Mapped[int] = mapped_column(ForeignKey("platforms.id"))
    score: Mapped[float]
    #: Goes up whenever it is queued, so that a worker can tell whether it sent the latest.
    revision: Mapped[int] = mapped_column(default=0)
    state: Mapped[str]
    queued_at: Mapped[datetime] = mapped_column(default=now)
    due_at: Mapped[datetime] = mapped_column(default=now)
    #: A worker is sending it until then at the latest.
    leased_until: Mapped[datetime | None] = mapped_column(index=True)
    #: The timestamp of the last message for it.
    sent_at: Mapped[datetime | None]
    failures: Mapped[int] = mapped_column(default=0)
    cause: Mapped[str | None]
    detail: Mapped[str | None]

    participant: Mapped[Participant] = relationship(back_populates="grade")
    platform: Mapped[Platform] = relationship()
