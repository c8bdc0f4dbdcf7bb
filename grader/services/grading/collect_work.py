"""Marks what a student has saved, when an exam ends or a homework closes."""

import random
from collections.abc import Mapping, Sequence

from sqlalchemy.orm import Session

from grader.services.grading.assignment_score import update_score
from grader.services.grading.batches import turn
from grader.services.grading.deadlines import GRACE
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.saved_answers import collect_time
from grader.services.grading.submissions import MarkedSubmission, mark_unchecked, marks_of_unchecked
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Attempt, Participant, now
from grader.store.queries import due_jobs, participant_queries

#: Marks that were worked out before the lock was taken, by the attempt's id.
_Ahead = Mapping[int, MarkedSubmission | None]


def collect_overdue(database: Database) -> None:
    """Mark what is due, also for students who walked away. Each has a transaction of their own."""
    with database.reading() as session:
        overdue = due_jobs.ids_due(session, Participant.collect_at, now() - GRACE)
    random.shuffle(overdue)  # so that several workers seldom mark the same student
    for participant_id in overdue:
        if (ahead := _mark_ahead(database, participant_id)) is not None:
            with turn(database) as session:
                _collect_if_overdue(session, participant_id, ahead)


def collect(session: Session, participant: Participant) -> None:
    """End a running exam, or take in a homework: mark whatever was saved and is not marked yet."""
    lock_participant(session, participant)
    _collect(session, participant, participant_queries.attempts_of(session, participant.id), {})


def collect_if_over(session: Session, participant: Participant) -> None:
    if ParticipantRules.of(participant).has_closed(now()):
        collect(session, participant)


def lock_participant(session: Session, participant: Participant) -> None:
    queries.lock(session, participant.assignment, shared=True)
    queries.lock(session, participant)


def _mark_ahead(database: Database, participant_id: int) -> _Ahead | None:
    """Mark in memory, while nothing is locked. Return None if another worker has been first."""
    with database.reading() as session:
        participant = participant_queries.with_id(session, participant_id)
        if not (participant and participant.collect_at):
            return None
        if not (own_rules := _end(participant)):
            return {}
        attempts = participant_queries.attempts_of(session, participant_id)
        return {each.id: marks_of_unchecked(each, own_rules) for each in attempts}


def _collect_if_overdue(session: Session, participant_id: int, ahead: _Ahead) -> None:
    """The stored time is only a reminder. The rules of this moment decide."""
    if not (participant := participant_queries.with_id(session, participant_id)):
        return
    lock_participant(session, participant)
    attempts = participant_queries.attempts_of(session, participant_id)
    participant.collect_at = collect_time(participant, ParticipantRules.of(participant), attempts)
    if participant.collect_at and participant.collect_at <= now() - GRACE:
        _collect(session, participant, attempts, ahead)


def _collect(
    session: Session, participant: Participant, attempts: Sequence[Attempt], ahead: _Ahead
) -> None:
    if own_rules := _end(participant):
        marked = [mark_unchecked(session, each, own_rules, ahead.get(each.id)) for each in attempts]
        if own_rules.policy.is_exam or any(marked):
            update_score(session, participant, own_rules)


def _end(participant: Participant) -> ParticipantRules | None:
    """Note that the work is taken in, and return its rules, unless an exam is not running."""
    participant.collect_at = None
    own_rules = ParticipantRules.of(participant)
    if not own_rules.policy.is_exam:
        return own_rules
    if participant.finished_at or not participant.started_at:
        return None
    participant.is_timed_out = own_rules.has_closed(now())
    participant.finished_at = min(now(), own_rules.closes_at or now())
    return ParticipantRules.of(participant)
