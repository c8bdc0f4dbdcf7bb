"""A student's earlier attempts at a question, and what the teacher has replied on them."""

from collections.abc import Mapping
from typing import NamedTuple

from sqlalchemy.orm import Session

from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.grading.participant_rules import ParticipantRules
from grader.store.database import Database
from grader.store.light_rows import LightAttempt
from grader.store.queries import attempt_queries, flag_queries


class EarlierAttempt(NamedTuple):
    key: str
    number: int
    score: float | None
    #: Whether a teacher has marked one of its steps, or has dealt with one of its flags.
    has_reply: bool


class SentFlag(NamedTuple):
    note: str
    is_answered: bool


def earlier_attempts(
    session: Session, attempt: LightAttempt, own_rules: ParticipantRules
) -> list[EarlierAttempt]:
    """List the attempts before this one, the first first."""
    if attempt.number == 1:
        return []
    is_shown = not own_rules.marks_withheld
    return [
        EarlierAttempt(
            row.key,
            row.number,
            row.score if is_shown else None,
            is_shown and bool(row.overrides or row.hand_marks or row.has_resolved_flags),
        )
        for row in attempt_queries.attempts_before(session, attempt)
    ]


def get_flags(database: Database, signed_in: SignedInUsers, key: str) -> Mapping[str, SentFlag]:
    """Return the flags of one of the student's attempts, by step."""
    with database.reading() as session:
        attempt = access.own_attempt(session, signed_in, key)
        is_shown = not ParticipantRules.of(attempt.participant).marks_withheld
        return {
            flag.step: SentFlag(flag.text, is_shown and flag.resolved_at is not None)
            for flag in flag_queries.all_in_attempt(session, attempt)
        }
