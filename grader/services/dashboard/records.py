"""A class's work, cut down to what the dashboard needs."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from pydantic_core import from_json

from grader.calc.maths import Number
from grader.questions.question import Question
from grader.questions.variants.sampling import as_seeds, compute
from grader.services.grading.best_attempt import rank
from grader.services.grading.stored_marks import StepRecord


class AttemptRecord(NamedTuple):
    """One attempt. It has no marks until something is submitted."""

    #: As JSON, which takes a quarter of the memory, and is seldom needed.
    givens: str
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
        step = self.question.model.asked[step_id].step
        counts = step.points > 0 and not step.rubric  # which counts for nothing in practice
        return not mark.possible and counts and step_id not in self.dropped


def values_of(question: Question, records: Sequence[AttemptRecord]) -> dict[str, Number]:
    """Work out the givens and references of current attempts, as arrays in SI."""
    model, nothing_to_draw = question.model, as_seeds([0])
    givens = [from_json(each.givens) for each in records]
    pins: dict[str, Number] = {
        name: np.array([each[name] for each in givens]) for name in model.givens
    }
    values = compute(model, nothing_to_draw, nothing_to_draw, pins).values
    return {name: np.broadcast_to(each, len(records)) for name, each in values.items()}


def number_in(answer: str | None) -> float:
    """Return the SI value of a numeric answer: NaN without one, or in a unit that misfits."""
    return float(answer) if answer and " " not in answer else math.nan
