"""Brings a change of an assignment to each of its participants, a few at a time.

The change's own transaction only flags them, with `begin`. Whoever made it then calls `finish`.
A student who comes meanwhile is caught up first, and if the process dies the worker does the rest.
"""

import time
from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy.orm import Session

from grader.progress import ProgressReport, Stage, report
from grader.services.grading import assignment_score, collect_work, move_to_version
from grader.services.grading.batches import turn
from grader.services.grading.deadlines import LAST_LOOK, closing_time
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.policy import Policy
from grader.services.grading.replay_cache import ReplayCache
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Assignment, Participant, now
from grader.store.queries import assignment_queries, class_queries, due_jobs, locks
from grader.store.queries.locks import Lock

#: One transaction takes on so many participants at most, and no further one after so long.
BATCH = 4
_TURN_SECONDS = 0.02
#: After this long, the worker joins in; in a large class, only after so long for each participant.
PATIENCE, _PATIENCE_FOR_EACH = timedelta(seconds=30), timedelta(seconds=0.15)


def begin(session: Session, assignment: Assignment) -> None:
    """Note that an assignment's questions, rules or dates have changed, or that it has ended."""
    queries.lock(session, assignment)
    policy = Policy.from_stored(assignment.policy)
    closing = closing_time(policy, assignment.due_at, assignment.closes_at)
    ends = closing and closing - LAST_LOOK, assignment.released_at
    gives_zeros = policy.zero_for_absent and not assignment.archived_at
    assignment.absences_due_at = min(filter(None, ends), default=None) if gives_zeros else None
    patience = _PATIENCE_FOR_EACH * class_queries.count_participants(session, assignment.id)
    class_queries.ask_for_regrade(session, assignment.id, now() + max(patience, PATIENCE))


def finish(database: Database, assignment_id: int, replays: ReplayCache | None = None) -> None:
    """Catch up everyone who is flagged. Any number of processes may do so at once."""
    total = 0
    while flagged := _flagged(database, assignment_id):
        total, ids = max(total, len(flagged)), flagged[:BATCH]
        report(ProgressReport(Stage.REGRADE, total - len(flagged), total))
        prepared = replays or ReplayCache()  # a new one for each batch keeps memory small
        _prepare_batch(database, assignment_id, ids, prepared)
        while ids:
            with turn(database) as session:
                ids = catch_up(session, assignment_id, ids, prepared, _TURN_SECONDS)


def finish_overdue(database: Database) -> None:
    with database.reading() as session:
        unfinished = due_jobs.unfinished_regrades(session, now())
    for assignment_id in unfinished:
        finish(database, assignment_id)


def catch_up(
    session: Session,
    assignment_id: int,
    participant_ids: Sequence[int],
    replays: ReplayCache | None = None,
    seconds: float = float("inf"),
) -> list[int]:
    """Regrade those of these who are still flagged: at least one, in the time. Return the rest."""
    replays, stop = replays or ReplayCache(), time.monotonic() + seconds
    locks.take(session, Assignment, Assignment.id == assignment_id, Lock.SHARED)
    is_flagged = Participant.id.in_(participant_ids) & Participant.regrade_at.is_not(None)
    ids, done = locks.take(session, Participant, is_flagged), []
    items = assignment_queries.items_of(session, assignment_id)
    attempts = class_queries.attempts_by_participant(session, assignment_id, ids)
    submissions = class_queries.submissions_by_attempt(session, assignment_id, ids)
    for participant in class_queries.participants_of(session, assignment_id, ids):
        for attempt in attempts[participant.id]:
            move_to_version.move_attempt(session, attempt)
        with session.no_autoflush:
            was_resumed = resume_exam(participant)
            assignment_score.rescore(
                session, participant, items, attempts[participant.id], submissions, replays
            )
        has_ended_again = was_resumed and ParticipantRules.of(participant).has_closed(now())
        if has_ended_again or _is_stopped(participant):
            collect_work.collect(session, participant)
        participant.regrade_at = None
        done.append(participant)
        if time.monotonic() > stop:
            break
    assignment_score.queue_grades(session, done)
    return ids[len(done) :]


def regrade_now(session: Session, participant: Participant) -> None:
    """Follow a change that concerns one participant, within its own transaction."""
    participant.regrade_at = now()
    catch_up(session, participant.assignment_id, [participant.id])


def resume_exam(participant: Participant) -> bool:
    """Undo the end of an exam, if the clock ended it at a time that has since moved."""
    assignment, ended_at = participant.assignment, participant.finished_at
    is_final = assignment.released_at or assignment.archived_at
    if is_final or not (ended_at and participant.is_timed_out):
        return False
    participant.finished_at = None
    if ParticipantRules.of(participant).closes_at == ended_at:
        participant.finished_at = ended_at
        return False
    participant.is_timed_out = False
    return True


def _is_stopped(participant: Participant) -> bool:
    """Whether an archive or a release has ended work that is still to be collected."""
    assignment = participant.assignment
    if assignment.archived_at:
        return participant.collect_at is not None
    if not (assignment.released_at and participant.started_at) or participant.finished_at:
        return False
    return (
        participant.started_at <= assignment.released_at
        and not ParticipantRules.of(participant).is_ungraded
    )


def _flagged(database: Database, assignment_id: int) -> list[int]:
    with database.reading() as session:
        return class_queries.awaiting_regrade(session, assignment_id)


def _prepare_batch(
    database: Database, assignment_id: int, ids: Sequence[int], replays: ReplayCache
) -> None:
    """Mark some participants' submissions while nothing is locked."""
    with database.snapshot() as session, session.no_autoflush:
        attempts = class_queries.attempts_by_participant(session, assignment_id, ids)
        submissions = class_queries.submissions_by_attempt(session, assignment_id, ids)
        for participant in class_queries.participants_of(session, assignment_id, ids):
            resume_exam(participant)
            own_rules = ParticipantRules.of(participant)
            for attempt in attempts[participant.id]:
                move_to_version.catch_up(attempt)
                replays.of(attempt, own_rules, submissions[attempt.id])
