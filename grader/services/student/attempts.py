"""What a student does to an attempt: getting numbers, typing, submitting, asking for help."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from grader.language import Message
from grader.marking.open_answers import LONGEST_SAVED
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.errors import Invalid, Refused
from grader.services.grading import (
    paid_hints,
    regrading,
    renamed_steps,
    saved_answers,
    stored_marks,
)
from grader.services.grading.assignment_score import is_settled, update_score
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.policy import Solutions
from grader.services.grading.saved_answers import is_in_time, stamp_of
from grader.services.grading.submissions import mark_unchecked, store_submission
from grader.services.library.question_versions import question_of
from grader.services.student.answer_form import AnswerForm
from grader.services.student.held_files import with_held_files
from grader.services.student.step_checks import unchecked_inputs
from grader.store import queries
from grader.store.database import Database
from grader.store.light_rows import AnyItem, AnyParticipant, LightAttempt, LightParticipant
from grader.store.models import Attempt, Flag, Item, new_key, now
from grader.store.queries import attempt_queries

LONGEST_NOTE = 1000


class Saving(NamedTuple):
    """An attempt under its lock, with the form's texts saved in it."""

    session: Session
    attempt: LightAttempt
    own_rules: ParticipantRules
    #: Whether the form brought a text too late.
    is_late: bool


def draw_attempt(
    participant: AnyParticipant, item: AnyItem, number: int, seed: int | None = None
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


def submit(database: Database, signed_in: SignedInUsers, form: AnswerForm) -> None:
    """Mark what the page shows; in an exam, only save it."""
    with working_on(database, signed_in, form, checks=True) as saving:
        refusal = lateness(saving)
    if refusal:
        raise refusal


def keep_draft(database: Database, signed_in: SignedInUsers, form: AnswerForm) -> None:
    """Save typed text without marking it."""
    with working_on(database, signed_in, form) as saving:
        refusal = lateness(saving) if saving.own_rules.policy.is_exam else None
    if refusal:
        raise refusal


def take_hint(
    database: Database, signed_in: SignedInUsers, form: AnswerForm, step_id: str, number: int = 1
) -> None:
    """Pay for a step's hint with this number. Asking for the same one again costs nothing."""
    with working_on(database, signed_in, form) as (_, attempt, own_rules, _):
        step_id, _ = renamed_steps.as_of_now(attempt, form.version_id, step_id)
        if not is_in_time(attempt, own_rules, stamp_of(form.arrived_at), step_id):
            raise Refused(_why_closed(attempt, own_rules))
        asked = question_of(attempt.version).model.asked.get(step_id)
        paid = len(paid_hints.paid_for(attempt.hints, step_id))
        is_in_turn = asked and (number == 1 or number <= min(paid + 1, len(asked.hints)))
        if not (own_rules.policy.hints and is_in_turn):
            raise Refused(Message("This hint is not available in this assignment."))
        if number > paid:
            submissions = stored_marks.submission_count(attempt.standing)
            attempt.hints = paid_hints.with_one_more(attempt.hints, step_id, submissions)


def flag_step(
    database: Database, signed_in: SignedInUsers, form: AnswerForm, step_id: str, note: str
) -> None:
    """Ask the teacher to look at a step. Asking again replaces the note."""
    with working_on(database, signed_in, form) as (session, attempt, _, _):
        if len(note) > LONGEST_NOTE:
            message = Message("A note can have at most {limit} characters.", limit=LONGEST_NOTE)
            raise Invalid(message)
        step_id, _ = renamed_steps.as_of_now(attempt, form.version_id, step_id)
        if step_id not in question_of(attempt.version).model.asked:
            raise access.not_found()
        flag = queries.find(session, Flag, attempt_id=attempt.id, step=step_id)
        flag = flag or Flag(attempt_id=attempt.id, step=step_id)
        flag.text, flag.resolved_at = note.replace("\0", "").strip(), None
        session.add(flag)


def reveal_solution(database: Database, signed_in: SignedInUsers, form: AnswerForm) -> None:
    """Mark what is unchecked, and show the solution from now on, which ends the attempt."""
    with working_on(database, signed_in, form) as (session, attempt, own_rules, _):
        if not may_ask_for_solution(own_rules):
            raise Refused(Message("The solution is not available yet."))
        mark_unchecked(session, attempt, own_rules)
        attempt.solution_seen_at = attempt.solution_seen_at or now()


def draw_again(database: Database, signed_in: SignedInUsers, form: AnswerForm) -> str:
    """Return the key of an attempt with new numbers. Asking twice from one page starts only one."""
    with working_on(database, signed_in, form) as (session, attempt, own_rules, _):
        if not may_draw_again(attempt, own_rules):
            raise Refused(Message("This assignment does not allow new numbers."))
        mark_unchecked(session, attempt, own_rules)
        key = attempt_queries.latest_attempt_key(session, attempt.participant.id, attempt.item_id)
        if key == attempt.key:
            item = session.get_one(Item, attempt.item_id)
            drawn = draw_attempt(attempt.participant, item, attempt.number + 1)
            queries.insert_row(session, Attempt, **drawn)
            key = drawn["key"]
    return key


def may_ask_for_solution(own_rules: ParticipantRules) -> bool:
    return own_rules.policy.solutions is Solutions.ON_REQUEST and not own_rules.marks_withheld


def may_draw_again(attempt: LightAttempt, own_rules: ParticipantRules) -> bool:
    """A student who saw the solution, and then got more time or tries, needs new numbers."""
    if own_rules.policy.is_exam or own_rules.has_closed(now()):
        return False
    if own_rules.policy.new_numbers or own_rules.is_ungraded:
        return True
    if own_rules.policy.solutions is not Solutions.WHEN_DONE:
        return False
    seen = renamed_steps.with_solution_seen(attempt, question_of(attempt.version).model.steps)
    if not seen:
        return False
    return not stored_marks.score_from(attempt.standing).is_finished(seen, own_rules)


def require_opened(participant: LightParticipant, own_rules: ParticipantRules) -> None:
    if not own_rules.has_opened(now()):
        raise Refused(Message("This assignment is not open yet."))
    if own_rules.policy.is_exam and not participant.started_at:
        raise Refused(Message("You have not started this exam."))


def lateness(saving: Saving) -> Refused | None:
    """Return what to tell a student whose text came too late."""
    if not saving.is_late:
        return None
    message = Message(
        "{reason} Your last changes arrived too late to count. They are saved, and your teacher "
        "can accept them.",
        reason=_why_closed(saving.attempt, saving.own_rules),
    )
    return Refused(message)


@contextmanager
def working_on(
    database: Database, signed_in: SignedInUsers, form: AnswerForm, *, checks: bool = False
) -> Iterator[Saving]:
    """Save a form's texts, mark them if it `checks`, and let the caller do the rest.

    Two tabs, a double click and a regrade all take turns here. If the caller refuses its action,
    which it must do before changing anything, the texts are saved all the same.
    """
    refusal: Refused | None = None
    with database.writing() as session:
        attempt = _lock_attempt(session, signed_in, form.key)
        own_rules = ParticipantRules.of(attempt.participant)
        require_opened(attempt.participant, own_rules)
        number, score = stored_marks.submission_count(attempt.standing), attempt.score
        form = form.as_read_by_kinds(attempt).in_present_ids(attempt)
        form = _as_meant(form, attempt, own_rules, checks=checks)
        form = with_held_files(form, attempt, own_rules)
        _mark_if_due(session, attempt, own_rules, form)
        is_late, refusal = _save(session, attempt, own_rules, form)
        if checks and not (own_rules.policy.is_exam or refusal):
            _check(session, attempt, own_rules, form)
        if is_collected(attempt, own_rules):  # while this form waited for its turn
            mark_unchecked(session, attempt, own_rules)
        number, score = _follow_marks(session, attempt, own_rules, number, score)
        try:
            yield Saving(session, attempt, own_rules, is_late)
        except Refused as error:
            refusal = error
        _follow_marks(session, attempt, own_rules, number, score)
        _watch_deadline(attempt, own_rules)
    if refusal:
        raise refusal


def _lock_attempt(session: Session, signed_in: SignedInUsers, key: str) -> LightAttempt:
    attempt = access.own_attempt(session, signed_in, key, locked=True)
    if not attempt.participant.regrade_at:
        return attempt
    # A change for the whole class has yet to reach this student.
    regrading.catch_up(session, attempt.participant.assignment.id, [attempt.participant.id])
    session.expire_all()
    return access.own_attempt(session, signed_in, key, locked=True)


def _as_meant(
    form: AnswerForm, attempt: LightAttempt, own_rules: ParticipantRules, *, checks: bool
) -> AnswerForm:
    """Settle what a whole form means by its gaps.

    A check takes them as blanks. An exam ignores them, since the page may be an old one.
    """
    if not form.is_whole_form:
        return form
    if own_rules.policy.is_exam:
        return replace(form, answers={name: text for name, text in form.answers.items() if text})
    checked = form.to_check.ids if form.to_check else question_of(attempt.version).model.asked
    blanks = dict.fromkeys(checked, "") if checks else {}
    return replace(form, answers=blanks | dict(form.answers))


def _save(
    session: Session, attempt: LightAttempt, own_rules: ParticipantRules, form: AnswerForm
) -> tuple[bool, Refused | None]:
    """Save a form's changes. Tell whether one came too late, and why any could not be kept."""
    known = {
        *question_of(attempt.version).model.asked,
        *renamed_steps.still_aside(renamed_steps.moves_after(attempt.moves, 0)),
    }
    changes = [
        each for each in form.changes(saved_answers.current(attempt, own_rules)) if each[0] in known
    ]
    limits = {name: _longest_text(attempt, name) for name, _ in changes}
    fitting = [(step, saved) for step, saved in changes if len(saved.text) <= limits[step]]
    saved_answers.save(session, attempt, own_rules, fitting)
    refusal = None
    if len(fitting) < len(changes):
        refusal = Invalid(
            Message(
                "An answer can have at most {limit} characters. The answer that is too long "
                "was not saved. Your other answers were saved.",
                limit=next(limits[each[0]] for each in changes if each not in fitting),
            )
        )
    late = saved_answers.too_late(attempt, own_rules)
    return any(step in late for step, _ in changes), refusal


def _longest_text(attempt: LightAttempt, step_id: str) -> int:
    """A step that a new version has set aside may have been of any kind."""
    asked = question_of(attempt.version).model.asked.get(step_id)
    return asked.step.marker.longest_text if asked else LONGEST_SAVED


def _mark_if_due(
    session: Session, attempt: LightAttempt, own_rules: ParticipantRules, form: AnswerForm
) -> None:
    """What was on time is marked as on time, even if the worker has not come to it yet."""
    if own_rules.policy.is_exam or not own_rules.is_late(form.arrived_at):
        return
    due_at = saved_answers.collect_time(attempt.participant, own_rules, [attempt])
    if due_at and due_at < form.arrived_at:
        mark_unchecked(session, attempt, own_rules)


def _check(
    session: Session, attempt: LightAttempt, own_rules: ParticipantRules, form: AnswerForm
) -> None:
    """Spend tries only on what the page showed. The same submission again stores nothing."""
    if not is_in_time(attempt, own_rules, stamp_of(form.arrived_at)):
        return
    unchecked = saved_answers.unchecked(attempt, own_rules)
    shown = {
        name: each
        for name, each in unchecked.items()
        if each.text == form.answers.get(name, "") and name not in attempt.revealed
    }
    steps = question_of(attempt.version).model.steps
    if chosen := form.to_check:
        shown = {name: each for name, each in shown.items() if name in chosen.ids}
        submitted = stored_marks.submitted_texts(attempt.standing)
        texts = {name: text for name, (text, _) in submitted.items()}
        if not shown or (not chosen.is_alone and unchecked_inputs(steps, shown, unchecked, texts)):
            return
    checked = [step.id for step in steps if not chosen or step.id in chosen.ids]
    saved_answers.note_left_empty(attempt, checked, form.locale, stamp_of(form.arrived_at))
    if shown or not stored_marks.submission_count(attempt.standing):
        store_submission(session, attempt, own_rules, shown, form.locale, form.arrived_at)


def is_collected(attempt: LightAttempt, own_rules: ParticipantRules) -> bool:
    if own_rules.policy.is_exam:
        return attempt.participant.finished_at is not None
    return attempt.solution_seen_at is not None or own_rules.has_closed(now())


def _follow_marks(
    session: Session,
    attempt: LightAttempt,
    own_rules: ParticipantRules,
    number: int,
    score: float | None,
) -> tuple[int, float | None]:
    """Update the student's score if a submission has been stored since `number` and `score`."""
    is_marked = stored_marks.submission_count(attempt.standing) != number
    if is_marked and (attempt.score != score or not is_settled(attempt.participant, own_rules)):
        update_score(session, attempt.participant, own_rules)
    return stored_marks.submission_count(attempt.standing), attempt.score


def _watch_deadline(attempt: LightAttempt, own_rules: ParticipantRules) -> None:
    """Have the worker come back for answers that stay unchecked."""
    participant = attempt.participant
    if at := saved_answers.collect_time(participant, own_rules, [attempt]):
        participant.collect_at = min(at, participant.collect_at or at)


def _why_closed(attempt: LightAttempt, own_rules: ParticipantRules) -> Message:
    if own_rules.policy.is_exam:
        return Message("This exam is over.")
    if (attempt.solution_seen_at or attempt.revealed) and not own_rules.has_closed(now()):
        return Message("You have seen the solution for these numbers.")
    return Message("This assignment is closed.")
