"""A member's part in an assignment, and the grade that it earns."""

import secrets
from datetime import datetime

from sqlalchemy import JSON, ForeignKey, Index, UniqueConstraint, false
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.models.assignments import Assignment
from grader.store.models.base import Json, Row, now
from grader.store.models.courses import Member
from grader.store.models.platforms import Platform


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
    #: Their score on the whole assignment. Only `grading.assignment_score` sets it.
    score: Mapped[float | None]
    #: Set from a change for the whole class until it has reached them: see `grading.regrading`.
    regrade_at: Mapped[datetime | None] = mapped_column(index=True)
    #: For the students of an archive: their member's `is_enrolled` and `groups` at the time.
    archived_as: Mapped[Json | None] = mapped_column(JSON(none_as_null=True))
    #: Whether the LMS has restricted the activity to other students.
    is_excluded: Mapped[bool] = mapped_column(default=False, server_default=false())

    #: Their extensions.
    extended_to: Mapped[datetime | None]
    extra_minutes: Mapped[int] = mapped_column(default=0)
    extra_tries: Mapped[int] = mapped_column(default=0)
    #: The dates that the LMS gives them, where those differ from the class's.
    lms_dates: Mapped[Json | None] = mapped_column(JSON(none_as_null=True))

    #: An exam's start and end.
    started_at: Mapped[datetime | None]
    finished_at: Mapped[datetime | None]
    #: When their page last reached the server during it, to within a few seconds.
    contact_at: Mapped[datetime | None]
    #: Whether the clock ended it. More time then lets it go on.
    is_timed_out: Mapped[bool] = mapped_column(default=False, server_default=false())
    #: When the worker is to end their exam, or to mark what they have typed and not checked.
    collect_at: Mapped[datetime | None] = mapped_column(index=True)
    #: Encrypts the answers that wait on their device. Only their own pages hold it.
    device_key: Mapped[str] = mapped_column(default=lambda: secrets.token_hex(16))

    assignment: Mapped[Assignment] = relationship()
    member: Mapped[Member] = relationship()
    grade: Mapped["Grade | None"] = relationship(back_populates="participant")


class Grade(Row):
    """A participant's latest score on its way to the LMS. These rows are the queue."""

    __tablename__ = "grades"
    __table_args__ = (Index(None, "state", "platform_id", "failures", "due_at"),)

    participant_id: Mapped[int] = mapped_column(ForeignKey("participants.id"), unique=True)
    platform_id: Mapped[int] = mapped_column(ForeignKey("platforms.id"))
    #: None withdraws the grade that the LMS has.
    score: Mapped[float | None]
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

    #: Kept only where a score would replace a teacher's grade: those of our scores that the LMS
    #: may hold. There are several while replies go missing. None if it is not known.
    lms_scores: Mapped[list[float] | None] = mapped_column(
        JSON(none_as_null=True), default=list, server_default="[]"
    )
    #: Kept only there too: whether the LMS has been told that the student has submitted work.
    has_submitted: Mapped[bool] = mapped_column(default=False, server_default=false())

    participant: Mapped[Participant] = relationship(back_populates="grade")
    platform: Mapped[Platform] = relationship()
