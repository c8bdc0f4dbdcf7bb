"""Turns saved answers into submissions: when the student checks them, or a deadline comes."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from grader.services.grading import saved_answers, stored_marks
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.saved_answers import SavedAnswer, SavedAnswers, time_of
from grader.services.grading.scores_and_penalties import ScoreInputs, Scorer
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


class MarkedSubmission(NamedTuple):
    #: All that its marks follow from: the inputs, the attempt's standing before it, and itself.
    basis: tuple[ScoreInputs, dict[str, Any], _NewSubmission]
    standing: dict[str, Any]
    best_score: float | None
    score: float


def store_submission(
    session: Session,
    attempt: AnyAttempt,
    own_rules: ParticipantRules,
    texts: SavedAnswers,
    locale: str,
    at: datetime,
) -> None:
    """Mark these texts, together with the last answers to the other steps."""
    _store(session, attempt, _marked(attempt, own_rules, texts, locale, at))


def mark_unchecked(
    session: Session,
    attempt: AnyAttempt,
    own_rules: ParticipantRules,
    ahead: MarkedSubmission | None = None,
) -> bool:
    """Submit what was saved and never checked, as of its arrival. Tell whether there was any."""
    saved_answers.accept_in_time(session, attempt, own_rules)
    if marked := marks_of_unchecked(attempt, own_rules, ahead):
        _store(session, attempt, marked)
    return marked is not None


def marks_of_unchecked(
    attempt: AnyAttempt, own_rules: ParticipantRules, ahead: MarkedSubmission | None = None
) -> MarkedSubmission | None:
    """Store nothing. `ahead` is an earlier result, which is used if nothing has changed since."""
    unchecked = saved_answers.unchecked(attempt, own_rules).items()
    texts = {name: each for name, each in unchecked if not each.text or each.is_to_be_marked}
    # An exam's last submission counts, so there it also matters that an answer was cleared.
    if not any(own_rules.policy.is_exam or each.text for each in texts.values()):
        return None
    last = max(texts.values(), key=lambda each: each.arrived_at or 0)
    at = min(filter(None, (time_of(last.arrived_at or 0), own_rules.closes_at)))
    return _marked(attempt, own_rules, texts, last.locale, at, ahead)


def _marked(
    attempt: AnyAttempt,
    own_rules: ParticipantRules,
    texts: SavedAnswers,
    locale: str,
    at: datetime,
    ahead: MarkedSubmission | None = None,
) -> MarkedSubmission:
    before, inputs = stored_marks.score_from(attempt.standing), ScoreInputs.of(attempt, own_rules)
    answers = {name: SavedAnswer(*each) for name, each in before.typed.items() if each.text}
    answers.update(texts)
    submission = _NewSubmission(
        before.number + 1,
        {name: each.text for name, each in answers.items()},
        locale,
        {name: each.locale for name, each in answers.items()},
        [s.id for s in inputs.question.model.steps if before.tries_left(s, own_rules) == 0],
        at,
        own_rules.policy.tries and own_rules.policy.tries + own_rules.extra_tries,
    )
    basis = inputs, attempt.standing, submission
    if ahead and ahead.basis == basis:
        return ahead
    after = Scorer(inputs).advance(before, submission)
    assert after.result
    standing = stored_marks.score_to_stored(after)
    return MarkedSubmission(basis, standing, after.best_score, after.result.score)


def _store(session: Session, attempt: AnyAttempt, marked: MarkedSubmission) -> None:
    *_, submission = marked.basis
    attempt.standing, attempt.score = marked.standing, marked.best_score
    attempt.waiting = stored_marks.waiting_count(marked.standing)
    marks = {"marks": stored_marks.latest_marks(marked.standing), "score": marked.score}
    queries.insert_row(session, Submission, attempt_id=attempt.id, **vars(submission), **marks)
