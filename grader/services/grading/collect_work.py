"""Marks what a student has saved, when an exam ends or a homework closes."""

from sqlalchemy.orm import Session

from grader.services.grading.assignment_score import update_score
from grader.services.grading.deadlines import GRACE
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.saved_answers import collect_time
from grader.services.grading.submissions import mark_unchecked
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Attempt, Participant, now
from grader.store.queries import due_jobs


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
    lock_participant(session, participant)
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


def lock_participant(session: Session, participant: Participant) -> None:
    queries.lock(session, participant.assignment, shared=True)
    queries.lock(session, participant)


def _is_overdue(session: Session, participant: Participant) -> bool:
    """The stored time is only a reminder. The rules of this moment decide."""
    lock_participant(session, participant)
    attempts = queries.every(session, Attempt, participant_id=participant.id)
    participant.collect_at = collect_time(participant, ParticipantRules.of(participant), attempts)
    return participant.collect_at is not None and participant.collect_at <= now() - GRACE
