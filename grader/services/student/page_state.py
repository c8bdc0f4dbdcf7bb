"""What a student's open page asks the server: how much time is left, and what has been saved."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime

from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.grading import saved_answers, stored_marks
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.saved_answers import SavedAnswers
from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from grader.store.database import Database
from grader.store.light_rows import LightAttempt, LightParticipant
from grader.store.models import now


@dataclass(frozen=True)
class Clock:
    is_open: bool
    closes_at: datetime | None
    #: The participant, while they are taking an exam.
    candidate_id: int | None = None


@dataclass(frozen=True)
class PageState:
    clock: Clock
    saved: SavedAnswers
    #: The steps whose last text came too late.
    late: Collection[str]
    #: A page that shows an earlier submission, or another version, is out of date.
    submission: int
    version_id: int


def get_clock(database: Database, signed_in: SignedInUsers, assignment_key: str) -> Clock:
    with database.reading() as session:
        participant = access.own_participant(session, signed_in, assignment_key)
        own_rules = ParticipantRules.of(participant)
        return _clock(participant, own_rules, is_open=_is_open(participant, own_rules))


def get_state(database: Database, signed_in: SignedInUsers, key: str) -> PageState:
    with database.reading() as session:
        attempt = access.own_attempt(session, signed_in, key)
        own_rules = ParticipantRules.of(attempt.participant)
        attempts.require_opened(attempt.participant, own_rules)
        return _state(attempt, own_rules)


def save_and_get_state(database: Database, signed_in: SignedInUsers, form: AnswerForm) -> PageState:
    with attempts.working_on(database, signed_in, form) as saving:
        return _state(saving.attempt, saving.own_rules)


def _is_open(participant: LightParticipant, own_rules: ParticipantRules) -> bool:
    has_started = participant.started_at is not None or not own_rules.policy.is_exam
    return has_started and own_rules.has_opened(now()) and not own_rules.has_closed(now())


def _clock(participant: LightParticipant, own_rules: ParticipantRules, *, is_open: bool) -> Clock:
    is_candidate = is_open and own_rules.policy.is_exam
    return Clock(is_open, own_rules.closes_at, participant.id if is_candidate else None)


def _state(attempt: LightAttempt, own_rules: ParticipantRules) -> PageState:
    is_open = _is_open(attempt.participant, own_rules) and not attempt.solution_seen_at
    return PageState(
        _clock(attempt.participant, own_rules, is_open=is_open),
        saved_answers.current(attempt, own_rules),
        list(saved_answers.too_late(attempt, own_rules)),
        0 if own_rules.marks_withheld else stored_marks.submission_count(attempt.standing),
        attempt.version.id,
    )
