"""What a student does to an attempt: getting numbers, typing, submitting, asking for help."""

import secrets
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy.orm import Session

from grader.courses import access
from grader.courses.access import Viewer
from grader.courses.errors import Invalid, Refused
from grader.courses.library import question_of
from grader.courses.policy import Solutions
from grader.courses.scores import is_settled, update_score
from grader.courses.standing import Scorer, Standing
from grader.courses.terms import Terms
from grader.language import Message
from grader.store import queries, stand_ins, work_queries
from grader.store.database import Database
from grader.store.models import Attempt, Flag, Item, Participant, Submission, new_key, now

Answers = Mapping[str, str]

#: What is typed in an exam's last moment may take this long to arrive.
GRACE = timedelta(seconds=5)
LONGEST_NOTE = 1000


@dataclass(frozen=True)
class Form:
    """What a student's page sends."""

    key: str
    answers: Answers
    locale: str


@dataclass
class _Sheet:
    """A submission before it is marked."""

    number: int
    answers: dict[str, Any]
    locale: str
    locked: list[str]
    created_at: datetime


def draw_attempt(
    participant: Participant, item: Item, number: int, seed: int | None = None
) -> dict[str, Any]:
    """Return the columns of a new attempt."""
    seed = secrets.randbits(63) if seed is None else seed
    return {
        "key": new_key(),
        "participant_id": participant.id,
        "item_id": item.id,
        "number": number,
        "version_id": item.version.id,
        "seed": seed,
        "givens": dict(question_of(item.version).variant(seed).numbers),
    }


def submit(database: Database, viewer: Viewer, form: Form) -> None:
    with working_on(database, viewer, form.key) as (session, attempt, terms):
        take_sheet(session, attempt, terms, form)


def take_sheet(session: Session, attempt: Attempt, terms: Terms, form: Form) -> None:
    """Mark a sheet and store it; in an exam, only keep it. The same sheet again stores nothing."""
    if terms.policy.is_exam:
        _keep(attempt, terms, form)
        return
    typed, before = _for_steps(attempt, form.answers), Standing.from_stored(attempt.standing)
    sheet = _next_sheet(attempt, terms, before, typed, form.locale, now())
    attempt.draft = {}
    if _is_repeat(session, attempt, before, sheet):
        return
    _require_open(attempt, terms)
    _store(session, attempt, terms, before, sheet)
    if attempt.score != before.best_score or not is_settled(attempt.participant, terms):
        stand_ins.save(attempt)
        update_score(session, attempt.participant, terms)
        stand_ins.save(attempt.participant)


def store_sheet(
    session: Session, attempt: Attempt, terms: Terms, answers: Answers, locale: str, at: datetime
) -> None:
    before = Standing.from_stored(attempt.standing)
    sheet = _next_sheet(attempt, terms, before, answers, locale, at)
    _store(session, attempt, terms, before, sheet)


def keep_draft(database: Database, viewer: Viewer, form: Form) -> None:
    """Keep typed text without marking it."""
    with working_on(database, viewer, form.key) as (_, attempt, terms):
        _keep(attempt, terms, form)


def take_hint(database: Database, viewer: Viewer, form: Form, step_id: str) -> None:
    with working_on(database, viewer, form.key) as (_, attempt, terms):
        _require_open(attempt, terms)
        _keep(attempt, terms, form)
        if not (terms.policy.hints and _for_steps(attempt, {step_id: ""})):
            raise Refused(Message("This assignment gives no such hint."))
        attempt.hints = {step_id: attempt.standing.get("number", 0)} | attempt.hints


def flag_step(database: Database, viewer: Viewer, form: Form, step_id: str, note: str) -> None:
    """Ask the teacher to look at a step. Asking again replaces the note."""
    if len(note) > LONGEST_NOTE:
        raise Invalid(Message("A note can have at most {limit} characters.", limit=LONGEST_NOTE))
    with working_on(database, viewer, form.key) as (session, attempt, terms):
        _keep(attempt, terms, form)
        if not _for_steps(attempt, {step_id: ""}):
            raise access.not_found()
        flag = queries.find(session, Flag, attempt_id=attempt.id, step=step_id)
        flag = flag or Flag(attempt_id=attempt.id, step=step_id)
        flag.text, flag.resolved_at = note.replace("\0", "").strip(), None
        session.add(flag)


def reveal_solution(database: Database, viewer: Viewer, form: Form) -> None:
    """Show the solution from now on, which ends the attempt."""
    with working_on(database, viewer, form.key) as (_, attempt, terms):
        if not may_ask_for_solution(terms):
            raise Refused(Message("This assignment does not show the solution yet."))
        _keep(attempt, terms, form)
        attempt.solution_seen_at = attempt.solution_seen_at or now()


def draw_again(database: Database, viewer: Viewer, form: Form) -> str:
    """Return the key of an attempt with new numbers. Asking twice from one page starts only one."""
    with working_on(database, viewer, form.key) as (session, attempt, terms):
        if not may_draw_again(attempt, terms):
            raise Refused(Message("This assignment gives no new numbers."))
        _keep(attempt, terms, form)
        latest = work_queries.latest_attempt_key(session, attempt.participant.id, attempt.item_id)
        if latest != attempt.key:
            return latest
        drawn = draw_attempt(attempt.participant, attempt.item, attempt.number + 1)
        stand_ins.add(session, Attempt, **drawn)
        return str(drawn["key"])


def may_ask_for_solution(terms: Terms) -> bool:
    return terms.policy.solutions is Solutions.ON_REQUEST and not terms.is_sealed


def may_draw_again(attempt: Attempt, terms: Terms) -> bool:
    """A student who saw the solution, and then got more time or tries, needs new numbers."""
    if terms.policy.is_exam or terms.has_closed(now()):
        return False
    if terms.policy.new_numbers or terms.is_trial:
        return True
    if not (attempt.solution_seen_at and terms.policy.solutions is Solutions.WHEN_DONE):
        return False
    steps = question_of(attempt.version).model.steps
    return not Standing.from_stored(attempt.standing).is_finished(steps, terms)


def require_opened(participant: Participant, terms: Terms) -> None:
    if not terms.has_opened(now()):
        raise Refused(Message("This assignment is not open yet."))
    if terms.policy.is_exam and not participant.started_at:
        raise Refused(Message("You have not started this exam."))


@contextmanager
def working_on(
    database: Database, viewer: Viewer, key: str
) -> Iterator[tuple[Session, Attempt, Terms]]:
    """Two tabs, a double click and a regrade all take turns here."""
    with database.writing() as session:
        attempt = access.own_attempt(session, viewer, key, locked=True)
        terms = Terms.of(attempt.participant)
        require_opened(attempt.participant, terms)
        yield session, attempt, terms
        stand_ins.save(attempt)


def _next_sheet(
    attempt: Attempt, terms: Terms, before: Standing, answers: Answers, locale: str, at: datetime
) -> _Sheet:
    steps = question_of(attempt.version).model.steps
    locked = [step.id for step in steps if before.tries_left(step, terms) == 0]
    return _Sheet(before.number + 1, dict(answers), locale, locked, at)


def _is_repeat(session: Session, attempt: Attempt, before: Standing, sheet: _Sheet) -> bool:
    open_texts = ((name, t.text) for name, t in before.typed.items() if name not in sheet.locked)
    if any(sheet.answers.get(name, "") != text for name, text in open_texts):
        return False  # as is usual, and known without a query
    last = work_queries.latest_submission(session, attempt.id)
    return bool(last and last.answers == sheet.answers and set(last.locked) <= set(sheet.locked))


def _store(
    session: Session, attempt: Attempt, terms: Terms, before: Standing, sheet: _Sheet
) -> None:
    after = Scorer(attempt, terms).advance(before, sheet)
    assert after.result
    attempt.standing, attempt.score = after.to_stored(), after.best_score
    marked = {"marks": attempt.standing["marks"], "score": after.result.score}
    stand_ins.add(session, Submission, attempt_id=attempt.id, **vars(sheet), **marked)


def _require_open(attempt: Attempt, terms: Terms) -> None:
    if terms.has_closed(now()):
        raise Refused(Message("This assignment is closed."))
    if attempt.solution_seen_at:
        raise Refused(Message("You have seen the solution for these numbers."))


def _for_steps(attempt: Attempt, answers: Answers) -> dict[str, str]:
    asked = question_of(attempt.version).model.asked
    return {name: answers[name] for name in asked if name in answers}


def _keep(attempt: Attempt, terms: Terms, form: Form) -> None:
    """An exam's draft is what gets marked, so once the exam is over it stays as it is."""
    draft = attempt.draft | _for_steps(attempt, form.answers)
    is_over = attempt.participant.finished_at or terms.has_closed(now() - GRACE)
    if not (terms.policy.is_exam and is_over):
        attempt.draft, attempt.draft_locale = draft, form.locale
    elif any(text != attempt.draft.get(name, "") for name, text in draft.items()):
        raise Refused(Message("This exam is over."))
