"""An exam's start and end, and a homework's deadline. Their clock is the server's."""

from sqlalchemy.orm import Session

from grader.language import Message
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.errors import Refused
from grader.services.grading.assignment_score import update_score
from grader.services.grading.participant_rules import GRACE, ParticipantRules
from grader.services.grading.saved_answers import collect_time
from grader.services.grading.submissions import mark_unchecked
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Attempt, Participant, now
from grader.store.queries import due_jobs


def start_exam(database: Database, signed_in: SignedInUsers, key: str) -> None:
    with database.writing() as session:
        participant = access.participant_in(session, signed_in, key)
        _lock(session, participant)
        own_rules = ParticipantRules.of(participant)
        if participant.started_at or not own_rules.policy.is_exam:
            return
        if not own_rules.has_opened(now()) or own_rules.has_closed(now()):
            raise Refused(Message("This exam cannot be started now."))
        participant.started_at = now()
        participant.collect_at = ParticipantRules.of(participant).closes_at


def hand_in(database: Database, signed_in: SignedInUsers, key: str) -> None:
    with database.writing() as session:
        participant = access.participant_in(session, signed_in, key)
        if ParticipantRules.of(participant).policy.is_exam:
            collect(session, participant)


def collect_overdue(database: Database) -> None:
    """Mark what is due, also for students who walked away. Each has a transaction of their own."""
    with database.reading() as session:
        overdue = due_jobs.ids_due(session, Participant.collect_at, now() - GRACE)
    for participant_id in overdue:
        with database.writing() as session:
            participant = queries.find(session, Participant, id=participant_id)
            if participant and _is_overdue(session, participant):
                collect(session, participant)


def collect(session: Session, participant: Participant) -> None:
    """End a running exam, or take in a homework: mark whatever was saved and is not marked yet."""
    _lock(session, participant)
    participant.collect_at = None
    own_rules = ParticipantRules.of(participant)
    if own_rules.policy.is_exam:
        if participant.finished_at or not participant.started_at:
            return
        participant.is_timed_out = own_rules.has_closed(now())
        participant.finished_at = min(now(), own_rules.closes_at or now())
        own_rules = ParticipantRules.of(participant)
    attempts = queries.every(session, Attempt, participant_id=participant.id)
    marked = [mark_unchecked(session, attempt, own_rules) for attempt in attempts]
    if own_rules.policy.is_exam or any(marked):
        update_score(session, participant, own_rules)


def collect_if_over(session: Session, participant: Participant) -> None:
    if ParticipantRules.of(participant).has_closed(now()):
        collect(session, participant)


def _lock(session: Session, participant: Participant) -> None:
    queries.lock(session, participant.assignment, shared=True)
    queries.lock(session, participant)


def _is_overdue(session: Session, participant: Participant) -> bool:
    """The stored time is only a reminder. The terms of this moment decide."""
    _lock(session, participant)
    attempts = queries.every(session, Attempt, participant_id=participant.id)
    participant.collect_at = collect_time(participant, ParticipantRules.of(participant), attempts)
    return participant.collect_at is not None and participant.collect_at <= now() - GRACE
