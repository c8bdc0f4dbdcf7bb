"""Assignments, the questions that are set in them, and the log of their changes."""

from datetime import datetime

from sqlalchemy import JSON, ForeignKey, UniqueConstraint, false
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.models.base import Json, Row, new_key
from grader.store.models.courses import Course, User
from grader.store.models.questions import QuestionVersion


class Assignment(Row):
    __tablename__ = "assignments"
    __table_args__ = (UniqueConstraint("course_id", "link_id"),)

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"))
    key: Mapped[str] = mapped_column(unique=True, default=new_key)
    title: Mapped[str]
    #: The fields of its `Policy`.
    policy: Mapped[Json] = mapped_column(default=dict)
    #: The documents that open beside all its questions: see `library.assignment_documents`.
    documents: Mapped[Json] = mapped_column(default=dict, server_default="{}")

    opens_at: Mapped[datetime | None]
    due_at: Mapped[datetime | None]
    closes_at: Mapped[datetime | None]
    #: Whether it stays shut until it is given an opening time, as the copy of an exam does.
    is_on_hold: Mapped[bool] = mapped_column(default=False, server_default=false())
    #: When the teacher let an exam's marks be seen.
    released_at: Mapped[datetime | None]
    #: When the worker is next to look for absent students, to give them 0.
    absences_due_at: Mapped[datetime | None] = mapped_column(index=True)
    archived_at: Mapped[datetime | None]
    #: The dates that the LMS sent at a teacher's last launch: see `grading.lms_dates`.
    lms_dates: Mapped[Json] = mapped_column(default=dict, server_default="{}")
    #: The dates that were changed here and have not reached the LMS, and when to send them.
    unsent_dates: Mapped[list[str]] = mapped_column(default=list, server_default="[]")
    dates_due_at: Mapped[datetime | None] = mapped_column(index=True)

    #: The LMS's id of its activity. None until that is first launched, and once archived.
    link_id: Mapped[str | None]
    #: The activity's custom parameters, as last applied or turned down. Its copies have the same.
    origin: Mapped[str] = mapped_column(default="", index=True)
    #: Those of a later launch, if they differ. They wait for a teacher.
    lms_change: Mapped[Json | None] = mapped_column(JSON(none_as_null=True))
    #: Where grades go, as of the last launch.
    grade_service: Mapped[Json] = mapped_column(default=dict)
    #: Whether to ask whom the activity is for, with the course's roster; and when the LMS told.
    is_roster_wanted: Mapped[bool] = mapped_column(default=False, server_default=false())
    roster_read_at: Mapped[datetime | None]

    course: Mapped[Course] = relationship()
    items: Mapped[list["Item"]] = relationship(
        order_by="Item.position", back_populates="assignment"
    )


class Item(Row):
    """A question's place in an assignment."""

    __tablename__ = "items"

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id"), index=True)
    position: Mapped[int]
    #: The version that new attempts get.
    version_id: Mapped[int] = mapped_column(ForeignKey("question_versions.id"))
    #: The question that it began with, once a copy has replaced that. Pools are still drawn by it.
    first_question_id: Mapped[int | None]
    weight: Mapped[float] = mapped_column(default=1.0)
    #: Whether it is one of those from which each student gets some.
    is_pooled: Mapped[bool] = mapped_column(default=False)
    #: The steps that count for nobody.
    dropped: Mapped[list[str]] = mapped_column(default=list)
    #: For each step, the texts that a teacher accepts too, each as the fields of an `AcceptedText`.
    accepted_texts: Mapped[Json] = mapped_column(default=dict, server_default="{}")
    #: For each step, the points that a teacher has given to lines of its rubric, by their ids.
    rubric_points: Mapped[Json] = mapped_column(default=dict, server_default="{}")
    #: Each move to a later version, as `grading.version_moves` stores it.
    moves: Mapped[list[Json]] = mapped_column(JSON, default=list, server_default="[]")
    #: A question taken out of the assignment keeps the work done on it.
    is_removed: Mapped[bool] = mapped_column(default=False)

    assignment: Mapped[Assignment] = relationship(back_populates="items")
    version: Mapped[QuestionVersion] = relationship()


class Event(Row):
    """What was changed in an assignment."""

    __tablename__ = "events"

    assignment_id: Mapped[int] = mapped_column(ForeignKey("assignments.id"), index=True)
    #: None for a change that came from the LMS, which does not say who made it.
    user_id: Mapped[int | None] = mapped_column(ForeignKey("users.id"))
    action: Mapped[str]
    #: The student whom it concerns, and with whose data it is erased.
    about_id: Mapped[int | None] = mapped_column(ForeignKey("members.id"), index=True)
    details: Mapped[Json] = mapped_column(default=dict)

    user: Mapped[User | None] = relationship()
