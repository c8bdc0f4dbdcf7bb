"""A class's work, cut down to what the dashboard needs."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.questions.question import Question
from grader.questions.variants.sampling import as_seeds, compute
from grader.services.grading.best_attempt import rank


class StepRecord(NamedTuple):
    """One step of an attempt. Verdicts and reasons are as stored: the values of their enums."""

    #: On the submission that counts.
    verdict: str
    points: float
    possible: float
    #: On the latest submission.
    last_verdict: str
    last_answer: str | None
    tries: int
    #: At the first try, if there was one.
    first_verdict: str | None
    first_answer: str | None
    reason: str | None
    mistake: int | None


class AttemptRecord(NamedTuple):
    """One attempt. It has no marks until something is submitted."""

    givens: Mapping[str, Any]
    #: Whether it is on the item's present version, to which givens and mistakes then belong.
    is_current: bool
    score: float | None
    marks: Mapping[str, StepRecord]
    overridden: tuple[str, ...] = ()
    has_seen_solution: bool = False


@dataclass(frozen=True)
class ItemRecords:
    """A question of the assignment, with each student's attempts by their member's id."""

    item_id: int
    question: Question
    dropped: Sequence[str]
    #: The first that has answers, which tells what the student knew; and the one that counts.
    first: dict[int, AttemptRecord]
    best: dict[int, AttemptRecord]

    def add(self, member_id: int, record: AttemptRecord) -> None:
        """Take note of an attempt that is later than those added so far."""
        first, best = self.first.get(member_id), self.best.get(member_id)
        if first is None or (record.marks and not first.marks):
            self.first[member_id] = record
        if best is None or rank(record.score, 2) > rank(best.score, 1):
            self.best[member_id] = record

    def is_unasked(self, step_id: str, mark: StepRecord) -> bool:
        """Whether a step that counts for others was added too late for this mark's submission."""
        points = self.question.model.asked[step_id].step.points
        return not mark.possible and points > 0 and step_id not in self.dropped


def marks_in(standing: Mapping[str, Any]) -> dict[str, StepRecord]:
    """Read a stored `Standing`, several times faster than by making one."""
    latest = standing.get("marks", {})
    counting, firsts = standing.get("best", latest), standing.get("first", {})
    marks = {}
    for name, last in latest.items():
        best, first = counting[name], firsts.get(name, {})
        marks[name] = StepRecord(
            best["verdict"],
            best["points"],
            best["possible"],
            last["verdict"],
            last.get("answer"),
            last.get("tries", 0),
            first.get("verdict"),
            first.get("answer"),
            first.get("reason"),
            first.get("mistake"),
        )
    return marks


def values_of(question: Question, records: Sequence[AttemptRecord]) -> dict[str, Number]:
    """Work out the givens and references of current attempts, as arrays in SI."""
    model, nothing_to_draw = question.model, as_seeds([0])
    pins: dict[str, Number] = {
        name: np.array([each.givens[name] for each in records]) for name in model.givens
    }
    values = compute(model, nothing_to_draw, nothing_to_draw, pins).values
    return {name: np.broadcast_to(each, len(records)) for name, each in values.items()}


def number_in(answer: str | None) -> float:
    """Return the SI value of a numeric answer: NaN without one, or in a unit that misfits."""
    return float(answer) if answer and " " not in answer else math.nan
