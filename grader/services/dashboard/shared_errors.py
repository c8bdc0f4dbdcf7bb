"""Finds an error that many make and that marking cannot name, since the question may be wrong."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import quietly
from grader.marking.results import SUCCESSES, Verdict
from grader.marking.steps import Step
from grader.questions.question import Question
from grader.services.dashboard.records import AttemptRecord, number_in, values_of
from grader.services.dashboard.statistics import SAME_RATIO, Share, commonest_ratio
from grader.services.grading.stored_marks import StepRecord

#: An error is shared by at least this many students, and this share of those who tried the step.
FEWEST_SHARING = 4
LEAST_SHARE = 0.15

_UNTRIED = StepRecord(Verdict.BLANK, 0.0, 0.0, Verdict.BLANK, None, 0, None, None, None, None)


class SharedError(NamedTuple):
    students: Share
    #: Their answer over their own target. None where the answer is not a number.
    ratio: float | None


def shared_errors(question: Question, records: Sequence[AttemptRecord]) -> dict[str, SharedError]:
    """Return by step the errors shared among first tries."""
    records = [each for each in records if each.is_current and each.marks]
    if len(records) < FEWEST_SHARING:
        return {}
    with quietly():
        return {
            name: error
            for name, error in _commonest_errors(question, records)
            if error and error.students.part >= FEWEST_SHARING
            if error.students.value >= LEAST_SHARE
        }


def _commonest_errors(
    question: Question, records: Sequence[AttemptRecord]
) -> Iterator[tuple[str, SharedError | None]]:
    references = values_of(question, records)
    own = dict(references)
    for step in question.model.steps:
        marks = [each.marks.get(step.id, _UNTRIED) for each in records]
        if not step.is_numeric:
            yield step.id, _same_answer(marks)
            continue
        answers = np.array([number_in(mark.first_answer) for mark in marks])
        followed = step.formula.follow(own)
        yield step.id, _same_ratio(step, marks, answers, (references[step.id], followed))
        own[step.id] = np.where(np.isnan(answers), followed, answers)


def _same_ratio(
    step: Step, marks: Sequence[StepRecord], answers: Number, targets: tuple[Number, Number]
) -> SharedError | None:
    """A student aimed at the reference, or at what their own earlier answers lead to."""
    unnamed = np.array([_is_unnamed(mark) for mark in marks])
    offset = step.unit.offset
    plain, followed = (((answers - offset) / (each - offset))[unnamed] for each in targets)
    # Two ratios that far apart are never in one group, so no student is counted twice.
    differs = (followed / plain > 1 + SAME_RATIO) | (followed / plain < 1 / (1 + SAME_RATIO))
    found = commonest_ratio(np.concatenate([followed, plain[differs | np.isnan(followed)]]))
    return SharedError(Share(found[1], _tried(marks)), found[0]) if found else None


def _same_answer(marks: Sequence[StepRecord]) -> SharedError | None:
    """Among a few options some always agree, so a wrong one must outnumber the right answers."""
    counts = Counter(mark.first_answer for mark in marks if _is_unnamed(mark))
    most = max(counts.values(), default=0)
    successes = sum(mark.first_verdict in SUCCESSES for mark in marks)
    return SharedError(Share(most, _tried(marks)), None) if most > successes else None


def _is_unnamed(mark: StepRecord) -> bool:
    return mark.first_verdict == Verdict.WRONG and mark.reason is None


def _tried(marks: Sequence[StepRecord]) -> int:
    return sum(mark.first_verdict is not None for mark in marks)
