"""Turns saved answers into submissions: when the student checks them, or a deadline comes."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy.orm import Session

from grader.services.grading import saved_answers, stored_marks
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.saved_answers import SavedAnswer, SavedAnswers, time_of
from grader.services.grading.scores_and_penalties import ScoreInputs, Scorer
from grader.services.library.question_versions import question_of
from grader.store import queries
from grader.store.light_rows import AnyAttempt
from grader.store.models import Submission


@dataclass
class _NewSubmission:
    """A submission before it is marked."""

    number: int
    answers: dict[str, Any]
    locale: str
    locales: dict[str, Any]
    locked: list[str]
    created_at: datetime
    tries_allowed: int | None


def store_submission(
    session: Session,
    attempt: AnyAttempt,
    own_rules: ParticipantRules,
    texts: SavedAnswers,
    locale: str,
    at: datetime,
) -> None:
    """Mark these texts, together with the last answers to the other steps."""
    before = stored_marks.score_from(attempt.standing)
    steps = question_of(attempt.version).model.steps
    answers = {name: SavedAnswer(*each) for name, each in before.typed.items() if each.text}
    answers.update(texts)
    submission = _NewSubmission(
        before.number + 1,
        {name: each.text for name, each in answers.items()},
        locale,
        {name: each.locale for name, each in answers.items()},
        [step.id for step in steps if before.tries_left(step, own_rules) == 0],
        at,
        own_rules.policy.tries and own_rules.policy.tries + own_rules.extra_tries,
    )
    after = Scorer(ScoreInputs.of(attempt, own_rules)).advance(before, submission)
    assert after.result
    attempt.standing, attempt.score = stored_marks.score_to_stored(after), after.best_score
    marked = {"marks": stored_marks.latest_marks(attempt.standing), "score": after.result.score}
    queries.insert_row(session, Submission, attempt_id=attempt.id, **vars(submission), **marked)


def mark_unchecked(session: Session, attempt: AnyAttempt, own_rules: ParticipantRules) -> bool:
    """Submit what was saved and never checked, as of its arrival. Tell whether there was any."""
    saved_answers.accept_in_time(session, attempt, own_rules)
    answers = saved_answers.unmarked(attempt, own_rules)
    unchecked = saved_answers.unchecked(attempt, own_rules).items()
    texts = {name: each for name, each in unchecked if not each.text} | answers
    # An exam's last submission counts, so there it also matters that an answer was cleared.
    if not (texts if own_rules.policy.is_exam else answers):
        return False
    last = max(texts.values(), key=lambda each: each.arrived_at or 0)
    at = min(filter(None, (time_of(last.arrived_at or 0), own_rules.closes_at)))
    store_submission(session, attempt, own_rules, texts, last.locale, at)
    return True
