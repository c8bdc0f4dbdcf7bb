"""What a student's open page asks the server: how much time is left, and what has been saved."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime

from grader.services import access
from grader.services.access import Viewer
from grader.services.grading import saved_answers
from grader.services.grading.participant_rules import Terms
from grader.services.grading.saved_answers import Texts
from grader.services.student import attempts
from grader.services.student.answer_form import Form
from grader.store.database import Database
from grader.store.models import Attempt, Participant, now


@dataclass(frozen=True)
class Clock:
    is_open: bool
    closes_at: datetime | None


@dataclass(frozen=True)
class PageState:
    clock: Clock
    saved: Texts
    #: The steps whose last text came too late.
    late: Collection[str]
    #: A page that shows an earlier submission, or another version, is out of date.
    submission: int
    version_id: int


def see_clock(database: Database, viewer: Viewer, assignment_key: str) -> Clock:
    with database.reading() as session:
        participant = access.own_participant(session, viewer, assignment_key)
        terms = Terms.of(participant)
        return Clock(_is_open(participant, terms), terms.closes_at)


def see_state(database: Database, viewer: Viewer, key: str) -> PageState:
    with database.reading() as session:
        attempt = access.own_attempt(session, viewer, key)
        terms = Terms.of(attempt.participant)
        attempts.require_opened(attempt.participant, terms)
        return _state(attempt, terms)


def save_and_see(database: Database, viewer: Viewer, form: Form) -> PageState:
    with attempts.working_on(database, viewer, form) as saving:
        return _state(saving.attempt, saving.terms)


def _is_open(participant: Participant, terms: Terms) -> bool:
    has_started = participant.started_at is not None or not terms.policy.is_exam
    return has_started and terms.has_opened(now()) and not terms.has_closed(now())


def _state(attempt: Attempt, terms: Terms) -> PageState:
    is_open = _is_open(attempt.participant, terms) and not attempt.solution_seen_at
    return PageState(
        Clock(is_open, terms.closes_at),
        saved_answers.current(attempt, terms),
        list(saved_answers.too_late(attempt, terms)),
        0 if terms.is_sealed else attempt.standing.get("number", 0),
        attempt.version.id,
    )
