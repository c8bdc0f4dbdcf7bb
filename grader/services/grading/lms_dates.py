"""The dates that come from the LMS, as they are stored, and the dates that hold for a student.

An assignment's `lms_dates` has those that the LMS gave the class. Where the assignment follows the
LMS, they are copied to its own dates by a `Change`; None stands for one that is to be removed.
A participant's `lms_dates` replace the class's for that student; None stands for "no such date".
"""

from collections.abc import Mapping
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

from grader.services.grading.policy import Policy
from grader.store.light_rows import AnyParticipant, LightAssignment
from grader.store.models import Assignment


class DateSource(StrEnum):
    HERE = "here"
    LMS = "lms"
    #: Some dates are the LMS's, and the others were set here.
    BOTH = "both"
    #: The LMS's, with an extension from here on top.
    LMS_EXTENDED = "lms-extended"


class Dates(NamedTuple):
    opens_at: datetime | None
    due_at: datetime | None
    closes_at: datetime | None

    @classmethod
    def of_class(cls, assignment: Assignment | LightAssignment) -> "Dates":
        return cls(assignment.opens_at, assignment.due_at, assignment.closes_at)

    @classmethod
    def of(cls, participant: AnyParticipant, policy: Policy) -> "Dates":
        """Return a student's dates, before any extension that was given here."""
        dates = cls.of_class(participant.assignment)
        if not (participant.lms_dates and policy.follows_lms_dates):
            return dates
        opens_at, due_at, closes_at = dates._replace(**from_stored(participant.lms_dates))
        return cls(opens_at, due_at, closes_at and max(closes_at, due_at or closes_at))


def to_stored(dates: Mapping[str, datetime | None]) -> dict[str, str | None]:
    return {name: at.isoformat() if at else None for name, at in dates.items()}


def from_stored(stored: Mapping[str, str | None]) -> dict[str, datetime | None]:
    return {name: datetime.fromisoformat(at) if at else None for name, at in stored.items()}


def differing(assignment: Assignment) -> dict[str, datetime | None]:
    """Return the LMS's dates for the class that are not the assignment's."""
    sent = from_stored(assignment.lms_dates or {})
    return {name: at for name, at in sent.items() if at != getattr(assignment, name)}


def are_waiting(assignment: Assignment) -> bool:
    return bool(differing(assignment)) and Policy.from_stored(assignment.policy).follows_lms_dates


def source_of(participant: AnyParticipant, policy: Policy, *, is_extended: bool) -> DateSource:
    """Tell where the dates that hold for a student were set."""
    assignment, own = participant.assignment, participant.lms_dates or {}
    if not (policy.follows_lms_dates and (own or assignment.lms_dates)):
        return DateSource.HERE
    sent = from_stored(assignment.lms_dates)
    are_sent = [
        name in own or at == sent.get(name)
        for name, at in Dates.of(participant, policy)._asdict().items()
        if at
    ]
    if not any(are_sent):
        return DateSource.HERE
    if is_extended:
        return DateSource.LMS_EXTENDED
    return DateSource.LMS if all(are_sent) else DateSource.BOTH
