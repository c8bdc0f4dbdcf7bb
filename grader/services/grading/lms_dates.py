"""The dates that come from the LMS, as they are stored, and the dates that hold for a student.

An assignment's `lms_dates` has those that the LMS gave the class. Where the assignment follows the
LMS, they are copied to its own dates by a `Change`; None stands for one that is to be removed.
A participant's `lms_dates` replace the class's for that student; None stands for "no such date".
"""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

from grader.services.grading.policy import Policy
from grader.store.light_rows import AnyParticipant, LightAssignment
from grader.store.models import Assignment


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


def are_from_lms(participant: AnyParticipant, policy: Policy) -> bool:
    """Whether the LMS has set any of the dates that hold for a student."""
    assignment = participant.assignment
    if not (policy.follows_lms_dates and (participant.lms_dates or assignment.lms_dates)):
        return False
    sent = from_stored(assignment.lms_dates).items()
    return bool(participant.lms_dates) or any(at == getattr(assignment, name) for name, at in sent)
