"""Gives each teacher a different answer to mark."""

from collections.abc import Sequence
from datetime import timedelta

from grader.services.hand_marking.queued_answers import QueuedAnswer
from grader.services.teacher.teacher_context import TeacherContext
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Assignment, Attempt, MarkingClaim, Member, now
from grader.store.queries import locks, marking_queries

#: How long an answer is kept for the teacher who opened it.
CLAIM_LIFE = timedelta(minutes=10)


def claim(
    database: Database,
    context: TeacherContext,
    candidates: Sequence[QueuedAnswer],
    queue: Sequence[QueuedAnswer],
) -> QueuedAnswer | None:
    """Take the first candidate that no other teacher has open, in place of this teacher's last.

    The answers were read without a lock, so one that has been marked since is passed over.
    """
    if not candidates or context.assignment.archived_at:
        return next(iter(candidates), None)
    place = candidates[0].attempt.item_id, candidates[0].step_id, context.teacher.id
    with database.writing() as session:
        locks.take(session, Member, Member.id == context.teacher.id, locks.Lock.SHARED)
        locks.take(session, Assignment, Assignment.id == context.assignment.id)
        marking_queries.release(session, *place)
        theirs = marking_queries.claimed_by_others(session, *place, now() - CLAIM_LIFE)
        # The mark that they give may cover every answer with that text.
        taken = {each.fingerprint for each in queue if each.attempt.id in theirs and not each.mark}
        for each in candidates:
            if each.attempt.id in theirs or (each.fingerprint in taken and not each.mark):
                continue
            found = marking_queries.attempts_at(session, place[0], [each.attempt.id])
            if found and _marks_in(found[0], each) == _marks_in(each.attempt, each):
                ids = dict(zip(("item_id", "step", "member_id"), place, strict=True))
                queries.insert_row(session, MarkingClaim, **ids, attempt_id=each.attempt.id)
                return each
    return None


def _marks_in(attempt: Attempt, answer: QueuedAnswer) -> object:
    return attempt.hand_marks.get(answer.own_step_id)
