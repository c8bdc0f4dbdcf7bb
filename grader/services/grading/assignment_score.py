"""A participant's one score, which pages, exports and the LMS all get from here."""

import hashlib
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import TypeVar

from sqlalchemy.orm import Session

from grader.services.grading import stored_marks
from grader.services.grading.best_attempt import rank
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.replay_cache import ReplayCache
from grader.services.grading.saved_answers import collect_time
from grader.services.grading.scores_and_penalties import SubmissionLike
from grader.store.light_rows import AnyItem, AnyParticipant
from grader.store.models import Attempt, Item, Participant, User, now
from grader.store.queries import attempt_queries, erasures, grade_queue

_Item = TypeVar("_Item", bound=AnyItem)
#: The best score at each item that a participant has opened, by the item's id.
ItemScores = Mapping[int, float | None]


def items_for(
    participant: AnyParticipant, items: Sequence[_Item], pool_size: int, opened: Collection[int]
) -> list[_Item]:
    """Return a participant's questions. Of a pool, they keep any that they have opened."""

    def draw_order(item: AnyItem) -> tuple[bool, bytes]:
        question_id = item.first_question_id or item.version.question_id
        lot = f"{participant.assignment.key}/{participant.member_id}/{question_id}"
        return item.id not in opened, hashlib.sha256(lot.encode()).digest()

    drawn = sorted((item for item in items if item.is_pooled), key=draw_order)[:pool_size]
    return [item for item in items if not item.is_pooled or item in drawn]


def score_of(
    session: Session,
    participant: AnyParticipant,
    own_rules: ParticipantRules,
    items: Sequence[AnyItem],
    scores: ItemScores,
) -> float | None:
    """Weigh a participant's best scores into one, or return None if they are to have none."""
    if not (participant.finished_at or any(s is not None for s in scores.values())):
        return 0.0 if _is_absent(session, participant, own_rules) else None
    own = items_for(participant, items, own_rules.policy.pool_size, scores)
    earned = sum(item.weight * (scores.get(item.id) or 0.0) for item in own)
    return earned / (sum(item.weight for item in own) or 1.0)


def best_by_item(scores: Iterable[tuple[int, float | None]]) -> ItemScores:
    """Keep the best of the attempts' scores, each of which comes with its item's id."""
    return dict(sorted(scores, key=lambda pair: rank(pair[1], 0)))


def update_score(
    session: Session, participant: AnyParticipant, own_rules: ParticipantRules
) -> None:
    """Bring the score up to date, and queue its grade in this same transaction."""
    session.flush()
    participant.score = score_of(
        session, participant, own_rules, *attempt_queries.items_with_scores(session, participant)
    )
    queue_grades(session, [participant])


def is_settled(participant: AnyParticipant, own_rules: ParticipantRules) -> bool:
    """Whether `update_score` has nothing to do, so long as no attempt's score changes."""
    score = participant.score
    return score is not None and (
        not _sends_grade(own_rules) or grade_queue.carries(participant.grade, score)
    )


def rescore(
    session: Session,
    participant: Participant,
    items: Sequence[Item],
    attempts: Sequence[Attempt],
    submissions: Mapping[int, Sequence[SubmissionLike]],
    replays: ReplayCache,
) -> None:
    """Work out all that follows from a participant's submissions, in memory."""
    own_rules = ParticipantRules.of(participant)
    for attempt in attempts:
        replay = replays.of(attempt, own_rules, submissions[attempt.id])
        attempt.standing, attempt.score = replay.standing, replay.score
        attempt.waiting = stored_marks.waiting_count(replay.standing)
    participant.collect_at = collect_time(participant, own_rules, attempts)
    scores = best_by_item((attempt.item_id, attempt.score) for attempt in attempts)
    participant.score = score_of(session, participant, own_rules, items, scores)


def queue_grades(session: Session, participants: Sequence[AnyParticipant]) -> None:
    """Send each score to the LMS, and withdraw the grade of anyone who has lost theirs."""
    session.flush()
    live = [each for each in participants if not each.assignment.archived_at]
    grade_queue.put(
        session, [p for p in live if p.score is not None and _sends_grade(ParticipantRules.of(p))]
    )
    grade_queue.withdraw(session, [each.id for each in live if each.score is None])


def _sends_grade(own_rules: ParticipantRules) -> bool:
    return own_rules.policy.sends_grades and not (own_rules.is_ungraded or own_rules.marks_withheld)


def _is_absent(session: Session, participant: AnyParticipant, own_rules: ParticipantRules) -> bool:
    """Whether someone without a mark gets 0, which they keep only so long as its cause lasts."""
    assignment = participant.assignment
    if assignment.archived_at:
        return participant.score is not None
    if (
        not (own_rules.policy.zero_for_absent and own_rules.has_closed(now()))
        or participant.collect_at
        or participant.is_excluded
    ):
        return False
    # The LMS may hold the grade for work that was erased here.
    user = session.get_one(User, participant.member.user_id)
    erased = erasures.among(session, user.platform_id, [user.lms_id])
    return not any(at > assignment.created_at for at in erased.values())
