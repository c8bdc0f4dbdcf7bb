"""What teachers have printed."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from grader.store.models.base import Json, Row


class PrintRun(Row):
    """All that decides the sheets and the key of an assignment, or of one question."""

    __tablename__ = "print_runs"

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), index=True)
    #: One of these two is set.
    assignment_id: Mapped[int | None] = mapped_column(ForeignKey("assignments.id"))
    question_id: Mapped[int | None] = mapped_column(ForeignKey("questions.id"))
    #: Counts the runs of its assignment or question, from 1.
    number: Mapped[int]

    #: The fields of its `SheetPlan`, which never changes.
    plan: Mapped[Json]
    #: The fields of each question's `Numbering`, by its salt. Empty until it is first opened.
    seeds: Mapped[Json] = mapped_column(default=dict, deferred=True)
    #: The id of the member who has each named sheet, by its number. Sheets are only ever added.
    students: Mapped[Json] = mapped_column(default=dict)
    #: The highest number among the sheets that were shown without names.
    copies: Mapped[int] = mapped_column(default=0)
    #: When its sheets were last shown. None for a run that an upgrade made, until they are.
    printed_at: Mapped[datetime | None]
