"""Brings an attempt to the version that its item has moved to, with all that was done in it."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from typing import Any

from sqlalchemy.orm import Session

from grader.language import Message
from grader.questions.display.step_names import step_in_message
from grader.questions.model.findings import QuestionError
from grader.questions.model.givens import Derived
from grader.questions.model.values import Value
from grader.questions.question import Question
from grader.services.class_list import name_of
from grader.services.errors import Refused
from grader.services.grading import stored_marks
from grader.services.grading.renamed_steps import (
    VersionMove,
    is_set_aside,
    moves_after,
    present_id,
    still_aside,
)
from grader.services.grading.saved_answers import stamp_of, time_of
from grader.services.grading.scores_and_penalties import variant_of
from grader.services.library.question_versions import question_of
from grader.store import queries
from grader.store.models import AnswerFile, Attempt, EarlierText, Flag, now


def move_attempt(session: Session, attempt: Attempt) -> None:
    """Do as `catch_up`, for the attempt's flags, files and earlier texts too."""
    for move in catch_up(attempt):
        if move.steps or move.tokens:
            _move_flags(session, attempt, move)
            for each in queries.every(session, EarlierText, attempt_id=attempt.id):
                each.step, each.text = move.step(each.step), move.text(each.step, each.text)
            for file in queries.every(session, AnswerFile, attempt_id=attempt.id):
                file.step = move.step(file.step)
            session.flush()


def catch_up(attempt: Attempt) -> list[VersionMove]:
    """Alter an attempt in memory, and return the moves that it made. It must then be regraded.

    One that was drawn during the move, with numbers that the new version cannot take, stays behind.
    """
    item = attempt.item
    if attempt.version.id >= item.version.id:
        return []
    question = question_of(item.version)
    try:
        givens = carried_givens(attempt, question)
    except Refused:
        return []
    moves = moves_after(item.moves, attempt.version.id)
    _note_solution_seen(attempt)
    for move in moves:
        _rename(attempt, move)
    attempt.added = attempt.added | dict.fromkeys(_never_asked(attempt, moves, question))
    count = stored_marks.submission_count(attempt.standing)
    attempt.moves = [*attempt.moves, *(asdict(replace(each, sheets=count)) for each in moves)]
    attempt.givens, attempt.version = givens, item.version
    seen = [attempt.revealed.get(name) for name in question.model.asked]
    attempt.solution_seen_at = None if None in seen else time_of(max(filter(None, seen)))
    return moves


def carried_givens(attempt: Attempt, question: Question) -> dict[str, Value]:
    """Return an attempt's givens in the new version's units, with any new ones drawn."""
    old = question_of(attempt.version)
    _require_same_kinds(old, question)
    given = variant_of(attempt).given
    try:
        variant = question.variant(attempt.seed, {n: given[n] for n in _kept(old, question)})
    except QuestionError as error:
        reason = error.findings[0].words[0]
        message = Message(
            "The new version does not work with the numbers of {student}: {reason}",
            student=name_of(attempt.participant.member.user),
            reason=reason,
        )
        raise Refused(message) from None
    for step in question.model.steps:
        if step.options and not variant.right_option(step):
            message = Message(
                "In the new version, step {step} has no correct option for {student}.",
                step=step_in_message(question.model, step.id),
                student=name_of(attempt.participant.member.user),
            )
            raise Refused(message)
    return dict(variant.numbers)


def _kept(old: Question, new: Question) -> list[str]:
    """Name the givens whose values stay. Derived ones are worked out again."""
    return [
        name
        for name, given in new.model.givens.items()
        if name in old.model.givens and not isinstance(given.source, Derived)
    ]


def _require_same_kinds(old: Question, new: Question) -> None:
    for name in _kept(old, new):
        was, now = (question.model.givens[name].domain for question in (old, new))
        if (was.value_type.kind, was.unit.dimension) != (now.value_type.kind, now.unit.dimension):
            message = Message(
                "In the new version, {name} is a different kind of quantity, so students cannot "
                "keep their values for it. Rename it in the new version.",
                name=name,
            )
            raise Refused(message)


def _never_asked(attempt: Attempt, moves: Sequence[VersionMove], question: Question) -> list[str]:
    """Name the steps that are new to an attempt, and those that go before it submitted anything."""
    had = [*question_of(attempt.version).model.asked, *still_aside(moves_after(attempt.moves, 0))]
    known = {present_id(moves, name) for name in had}
    never_sent = [] if stored_marks.submission_count(attempt.standing) else still_aside(moves)
    return [n for n in (*question.model.asked, *still_aside(moves)) if n not in known] + never_sent


def _note_solution_seen(attempt: Attempt) -> None:
    if at := attempt.solution_seen_at:
        asked = question_of(attempt.version).model.asked
        attempt.revealed = dict.fromkeys(asked, stamp_of(at)) | attempt.revealed


def _rename(attempt: Attempt, move: VersionMove) -> None:
    attempt.draft = _renamed_texts(attempt.draft, move)
    attempt.late = _renamed_texts(attempt.late or {}, move) or None
    attempt.hints, attempt.overrides = move.renamed(attempt.hints), move.renamed(attempt.overrides)
    attempt.hand_marks = move.renamed(attempt.hand_marks)
    attempt.added, attempt.revealed = move.renamed(attempt.added), move.renamed(attempt.revealed)


def _renamed_texts(saved: Mapping[str, Sequence[Any]], move: VersionMove) -> dict[str, Any]:
    return move.renamed({n: [move.text(n, text), *rest] for n, (text, *rest) in saved.items()})


def _move_flags(session: Session, attempt: Attempt, move: VersionMove) -> None:
    """Store the flags anew, since two steps that swap ids would collide. A removal answers one."""
    flags = {each.step: each for each in queries.every(session, Flag, attempt_id=attempt.id)}
    if flags.keys().isdisjoint(move.steps):
        return
    for flag in flags.values():
        session.delete(flag)
    session.flush()
    session.add_all(
        Flag(
            attempt_id=attempt.id,
            step=step,
            text=flag.text,
            created_at=flag.created_at,
            resolved_at=flag.resolved_at or (now() if is_set_aside(step) else None),
        )
        for step, flag in move.renamed(flags).items()
    )
