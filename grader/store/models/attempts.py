"""What students do on a question."""

from datetime import datetime
from typing import ClassVar

from sqlalchemy import JSON, BigInteger, ForeignKey, UniqueConstraint, exists
from sqlalchemy.orm import Mapped, column_property, mapped_column, relationship

from grader.store.models.assignments import Item
from grader.store.models.base import Json, Row, new_key
from grader.store.models.participants import Participant
from grader.store.models.questions import QuestionVersion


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
    #: Each step's latest text, checked or not, as `grading.saved_answers` stores it.
    draft: Mapped[Json] = mapped_column(default=dict)
    #: The same for texts that came too late, until the teacher has decided. None if there is none.
    late: Mapped[Json | None] = mapped_column(JSON(none_as_null=True))
    #: The hints taken at a cost. See `services/grading/paid_hints.py`.
    hints: Mapped[Json] = mapped_column(default=dict)
    #: A teacher's own mark for a step: its `credit` and `comment`.
    overrides: Mapped[Json] = mapped_column(default=dict)
    #: The rubric lines that a teacher ticked for each answer: see `grading.hand_marks`.
    hand_marks: Mapped[Json] = mapped_column(default=dict, server_default="{}")
    #: When the whole solution was shown. A version with a further step opens the attempt again.
    solution_seen_at: Mapped[datetime | None]

    #: Each move to a later version, as `grading.version_moves` stores it.
    moves: Mapped[list[Json]] = mapped_column(JSON, default=list, server_default="[]")
    #: For each step that a move added, how many submissions came before the student was shown it.
    #: None until then.
    added: Mapped[Json] = mapped_column(default=dict, server_default="{}")
    #: When each step's solution was shown in an earlier version, in milliseconds since 1970.
    revealed: Mapped[Json] = mapped_column(default=dict, server_default="{}")

    #: What its submissions come to under today's rules, and the best submission's score. A regrade
    #: works both out again.
    standing: Mapped[Json] = mapped_column(default=dict)
    score: Mapped[float | None]
    #: How many answers in that standing wait for a teacher's mark.
    waiting: Mapped[int] = mapped_column(default=0, server_default="0")

    participant: Mapped[Participant] = relationship()
    item: Mapped[Item] = relationship()
    version: Mapped[QuestionVersion] = relationship()

    has_open_flags: ClassVar[Mapped[bool]]


class Submission(Row):
    """A question's answers as typed. The database refuses to change or delete one."""

    __tablename__ = "submissions"
    __table_args__ = (UniqueConstraint("attempt_id", "number"),)

    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"))
    number: Mapped[int]
    answers: Mapped[Json]
    #: The language of the page that sent it, and of each answer that has one of its own.
    locale: Mapped[str]
    locales: Mapped[Json] = mapped_column(default=dict, server_default="{}")
    #: The steps that had no try left, and so kept their earlier answer.
    locked: Mapped[list[str]] = mapped_column(default=list)
    #: The student's limit of tries at the time. None if there was none, or it is not known.
    tries_allowed: Mapped[int | None]
    #: The marks and the score that it got at the time.
    marks: Mapped[Json]
    score: Mapped[float]


class EarlierText(Row):
    """A text that was saved and never submitted: it was replaced, or turned down as late."""

    __tablename__ = "earlier_texts"

    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"), index=True)
    step: Mapped[str]
    #: As JSON, since PostgreSQL's text cannot hold every character.
    text: Mapped[str] = mapped_column(JSON)
    locale: Mapped[str]
    typed_at: Mapped[datetime]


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
