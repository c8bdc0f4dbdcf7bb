"""The tables. A change here needs a migration; a test compares the two."""

from grader.store.models.answer_files import AnswerFile
from grader.store.models.api_tokens import ApiToken
from grader.store.models.assignments import Assignment, Event, Item
from grader.store.models.attempts import Attempt, EarlierText, Flag, Submission
from grader.store.models.base import Base, Moment, Row, new_key, now
from grader.store.models.courses import Course, Erasure, Member, User
from grader.store.models.credentials import Secret, SigningKey, Ticket
from grader.store.models.documents import StoredDocument
from grader.store.models.drafts import Draft
from grader.store.models.marking_claims import MarkingClaim
from grader.store.models.participants import Grade, Participant
from grader.store.models.platforms import Platform
from grader.store.models.print_runs import PrintRun
from grader.store.models.questions import (
    QuestionVersion,
    RenamedFile,
    StoredQuestion,
    StoredSummary,
)

__all__ = [
    "AnswerFile",
    "ApiToken",
    "Assignment",
    "Attempt",
    "Base",
    "Course",
    "Draft",
    "EarlierText",
    "Erasure",
    "Event",
    "Flag",
    "Grade",
    "Item",
    "MarkingClaim",
    "Member",
    "Moment",
    "Participant",
    "Platform",
    "PrintRun",
    "QuestionVersion",
    "RenamedFile",
    "Row",
    "Secret",
    "SigningKey",
    "StoredDocument",
    "StoredQuestion",
    "StoredSummary",
    "Submission",
    "Ticket",
    "User",
    "new_key",
    "now",
]  # fmt: skip
