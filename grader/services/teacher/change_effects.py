"""What a change does to a student besides moving their score. The teacher must confirm each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import IntEnum, StrEnum
from math import inf

from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.policy import Solutions
from grader.store.models import Attempt, Participant

_NEVER = datetime.max.replace(tzinfo=UTC)


class Effect(StrEnum):
    ENDS_EXAM = "ends-exam"
    SHORTENS_EXAM = "shortens-exam"
    RESUMES_EXAM = "resumes-exam"
    OPENS_EXAM = "opens-exam"
    CLOSES = "closes"
    REMOVES_WORK = "removes-work"
    TAKES_TRIES = "takes-tries"
    SHOWS_SOLUTIONS = "shows-solutions"
    REOPENS_AFTER_SOLUTION = "reopens-after-solution"


class _Solutions(IntEnum):
    HIDDEN = 0
    ONCE_FINISHED = 1
    AT_ONCE = 2


@dataclass(frozen=True)
class Situation:
    """What one student can do at one moment."""

    own_rules: ParticipantRules
    has_come: bool
    is_open: bool
    is_sitting: bool
    solutions: _Solutions
    #: The ids of the items that count, and at which they have typed something.
    worked_on: frozenset[int]
    has_seen_solution: bool

    @classmethod
    def of(cls, student: Participant, attempts: Sequence[Attempt], at: datetime) -> "Situation":
        own_rules = ParticipantRules.of(student)
        is_open = own_rules.has_opened(at) and not own_rules.has_closed(at)
        worked = (each for each in attempts if each.draft or each.standing)
        return cls(
            own_rules,
            student.launched_at is not None,
            is_open,
            is_open and student.started_at is not None,
            _solutions(own_rules, at),
            frozenset(each.item_id for each in worked if not each.item.is_removed),
            any(each.solution_seen_at for each in attempts),
        )


def effects(before: Situation, after: Situation, at: datetime) -> Iterator[Effect]:
    was, now = before.own_rules, after.own_rules
    closes = now.has_closed(at) and not was.has_closed(at)
    if before.is_sitting and not after.is_sitting:
        yield Effect.ENDS_EXAM
    elif before.is_sitting and (now.closes_at or _NEVER) < (was.closes_at or _NEVER):
        yield Effect.SHORTENS_EXAM
    elif after.is_sitting and not before.is_sitting:
        yield Effect.RESUMES_EXAM
    elif was.policy.is_exam and after.is_open and not was.has_opened(at):
        yield Effect.OPENS_EXAM
    elif closes or (before.is_open and before.worked_on and not after.is_open):
        yield Effect.CLOSES
    if before.is_open and before.worked_on - after.worked_on:
        yield Effect.REMOVES_WORK
    if after.is_open and after.worked_on and (now.policy.tries or inf) < (was.policy.tries or inf):
        yield Effect.TAKES_TRIES
    if after.has_come and after.solutions > before.solutions:
        yield Effect.SHOWS_SOLUTIONS
    if after.has_seen_solution and after.is_open and was.has_closed(at):
        yield Effect.REOPENS_AFTER_SOLUTION


def _solutions(own_rules: ParticipantRules, at: datetime) -> _Solutions:
    rule = own_rules.policy.solutions
    if own_rules.marks_withheld or rule is Solutions.NEVER:
        return _Solutions.HIDDEN
    if rule is Solutions.ON_REQUEST or own_rules.has_closed(at):
        return _Solutions.AT_ONCE
    awaits_deadline = own_rules.closes_at or (own_rules.due_at and not own_rules.is_late(at))
    return _Solutions.HIDDEN if awaits_deadline else _Solutions.ONCE_FINISHED
