"""A participant's one score, which pages, exports and the LMS all get from here."""

import hashlib
from collections.abc import Collection, Iterable, Mapping, Sequence

from sqlalchemy.orm import Session

from grader.courses.replays import Replays
from grader.courses.saved_answers import collect_time
from grader.courses.standing import Sent
from grader.courses.terms import Terms
from grader.store import class_queries, grade_queue, queries, work_queries
from grader.store.models import Assignment, Attempt, Item, Participant, Submission, now

#: The best score at each item that a participant has opened, by the item's id.
ItemScores = Mapping[int, float | None]


def items_for(
    participant: Participant, items: Sequence[Item], pool_size: int, opened: Collection[int]
) -> list[Item]:
    """Return a participant's questions. Of a pool, they keep any that they have opened."""

    def rank(item: Item) -> tuple[bool, bytes]:
        lot = f"{participant.assignment.key}/{participant.member_id}/{item.version.question_id}"
        return item.id not in opened, hashlib.sha256(lot.encode()).digest()

    drawn = sorted((item for item in items if item.is_pooled), key=rank)[:pool_size]
    return [item for item in items if not item.is_pooled or item in drawn]


def score_of(
    participant: Participant, terms: Terms, items: Sequence[Item], scores: ItemScores
) -> float | None:
    """Weigh a participant's best scores into one, or return None if they are to have none yet."""
    is_absent = terms.policy.zero_for_absent and terms.has_closed(now())
    # A grade that was sent is never withdrawn, only replaced.
    if not (
        is_absent
        or participant.finished_at
        or any(s is not None for s in scores.values())
        or participant.score is not None
    ):
        return None
    own = items_for(participant, items, terms.policy.pool_size, scores)
    earned = sum(item.weight * (scores.get(item.id) or 0.0) for item in own)
    return earned / (sum(item.weight for item in own) or 1.0)


def best_by_item(scores: Iterable[tuple[int, float | None]]) -> ItemScores:
    """Keep the best of the attempts' scores, each of which comes with its item's id."""
    return dict(sorted(scores, key=lambda pair: -1 if pair[1] is None else pair[1]))


def update_score(session: Session, participant: Participant, terms: Terms) -> None:
    """Bring the score up to date, and queue its grade in this same transaction."""
    session.flush()
    participant.score = score_of(
        participant, terms, *work_queries.items_with_scores(session, participant)
    )
    _queue_grades(session, [participant])


def is_settled(participant: Participant, terms: Terms) -> bool:
    """Whether `update_score` has nothing to do, so long as no attempt's score changes."""
    score = participant.score
    return score is not None and (
        not _sends_grade(terms) or grade_queue.carries(participant.grade, score)
    )


def regrade(session: Session, assignment: Assignment, replays: Replays) -> None:
    """Mark every sheet again under the assignment's present rules, dates and versions."""
    queries.lock(session, assignment)
    items = queries.items_of(session, assignment.id)
    attempts = class_queries.attempts_by_participant(session, assignment.id)
    sheets = class_queries.sheets_by_attempt(session, assignment.id)
    participants = class_queries.participants_of(session, assignment.id)
    with session.no_autoflush:
        for participant in participants:
            _regrade(participant, items, attempts[participant.id], sheets, replays)
    _queue_grades(session, participants)


def regrade_one(session: Session, participant: Participant) -> None:
    queries.lock(session, participant)
    attempts = queries.every(session, Attempt, participant_id=participant.id)
    sheets = {each.id: queries.every(session, Submission, attempt_id=each.id) for each in attempts}
    items = queries.items_of(session, participant.assignment_id)
    _regrade(participant, items, attempts, sheets, Replays())
    _queue_grades(session, [participant])


def _regrade(
    participant: Participant,
    items: Sequence[Item],
    attempts: Sequence[Attempt],
    sheets: Mapping[int, Sequence[Sent]],
    replays: Replays,
) -> None:
    terms = Terms.of(participant)
    for attempt in attempts:
        _, attempt.standing, attempt.score = replays.of(attempt, terms, sheets[attempt.id])
    participant.collect_at = collect_time(participant, terms, attempts)
    scores = best_by_item((attempt.item_id, attempt.score) for attempt in attempts)
    participant.score = score_of(participant, terms, items, scores)


def _sends_grade(terms: Terms) -> bool:
    return terms.policy.sends_grades and not (terms.is_trial or terms.is_sealed)


def _queue_grades(session: Session, participants: Sequence[Participant]) -> None:
    session.flush()
    graded = [p for p in participants if p.score is not None and _sends_grade(Terms.of(p))]
    grade_queue.put(session, graded)
