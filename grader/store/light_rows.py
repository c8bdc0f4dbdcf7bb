"""The rows that a student's requests use, without the ORM, which adds a fifth to their cost.

Each class has some columns of a model, under the same names and types. To use another column in a
student's request, add its field here. Only an attempt and a participant can be changed, and their
changes are saved as the ORM's are. Code that serves both kinds of row takes an `Any…` type.
"""

from dataclasses import dataclass
from datetime import datetime

from grader.store import models
from grader.store.light_row_base import LightRow, WritableLightRow
from grader.store.models.base import Json


@dataclass(frozen=True, eq=False)
class LightPlatform(LightRow):
    model = models.Platform

    removed_at: datetime | None


@dataclass(frozen=True, eq=False)
class LightCourse(LightRow):
    model = models.Course

    key: str
    time_zone: str | None
    platform_id: int
    platform: LightPlatform


@dataclass(frozen=True, eq=False)
class LightAssignment(LightRow):
    model = models.Assignment

    key: str
    title: str
    origin: str
    policy: Json
    documents: Json
    opens_at: datetime | None
    due_at: datetime | None
    closes_at: datetime | None
    released_at: datetime | None
    archived_at: datetime | None
    is_on_hold: bool
    lms_dates: Json
    created_at: datetime
    course: LightCourse


@dataclass(frozen=True, eq=False)
class LightMember(LightRow):
    model = models.Member

    role: str
    user_id: int


@dataclass(frozen=True, eq=False)
class LightGrade(LightRow):
    model = models.Grade

    score: float | None
    state: str


@dataclass(eq=False)
class LightParticipant(WritableLightRow):
    model = models.Participant

    member_id: int
    launched_at: datetime | None
    score: float | None
    extended_to: datetime | None
    extra_minutes: int
    extra_tries: int
    lms_dates: Json | None
    started_at: datetime | None
    finished_at: datetime | None
    collect_at: datetime | None
    regrade_at: datetime | None
    is_excluded: bool
    device_key: str
    member: LightMember
    grade: LightGrade | None
    assignment: LightAssignment


@dataclass(frozen=True, eq=False)
class LightVersion(LightRow):
    model = models.QuestionVersion

    digest: str
    question_id: int

    def whole(self) -> models.QuestionVersion:
        return self._session.get_one(models.QuestionVersion, self.id)


@dataclass(frozen=True, eq=False)
class LightItem(LightRow):
    """An item in the list of an assignment's questions."""

    model = models.Item

    weight: float
    is_pooled: bool
    first_question_id: int | None
    version: LightVersion


@dataclass(frozen=True, eq=False)
class LightAttemptItem(LightRow):
    """An item as an attempt at it needs it."""

    model = models.Item

    dropped: list[str]
    accepted_texts: Json
    rubric_points: Json
    is_removed: bool
    moves: list[Json]


@dataclass(eq=False)
class LightAttempt(WritableLightRow):
    model = models.Attempt

    key: str
    item_id: int
    number: int
    seed: int
    givens: Json
    draft: Json
    late: Json | None
    hints: Json
    overrides: Json
    hand_marks: Json
    solution_seen_at: datetime | None
    moves: list[Json]
    added: Json
    revealed: Json
    standing: Json
    score: float | None
    waiting: int
    created_at: datetime
    has_open_flags: bool
    version: LightVersion
    item: LightAttemptItem
    participant: LightParticipant


AnyAttempt = models.Attempt | LightAttempt
AnyItem = models.Item | LightItem
AnyParticipant = models.Participant | LightParticipant
AnyVersion = models.QuestionVersion | LightVersion
