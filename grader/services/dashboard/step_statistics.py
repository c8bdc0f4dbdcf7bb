"""How a class fared at each step, and which steps most need the teacher's attention."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.marking.results import SUCCESSES, Reason, Verdict
from grader.questions.model.definition import StepDefinition
from grader.services.dashboard.records import ItemRecords
from grader.services.dashboard.shared_errors import SharedError, shared_errors
from grader.services.dashboard.statistics import Share, discrimination
from grader.services.grading.stored_marks import StepRecord

MOST_CONCERNS = 3
#: A named mistake is a concern from this share of first tries, and a step from this many misses.
_COMMON_MISTAKE = 0.1
_HARD_STEP = 0.4


class NamedMistake(NamedTuple):
    reason: Reason
    #: Which of the author's mistakes it is, in the present version.
    mistake: int | None
    students: Share


class RubricFigures(NamedTuple):
    """The answers to a step that a teacher marks, in the submissions that count."""

    answered: int
    waiting: int
    #: The share of the step's points that each marked answer has.
    shares: Sequence[float]


@dataclass(frozen=True)
class StepStatistics:
    item: ItemRecords
    #: Its place in the question, from 1.
    number: int
    asked: StepDefinition
    #: Of those who tried it, who had the right method at once, and who in their best submission.
    first_try: Share
    in_the_end: Share
    mean_tries: float | None
    discrimination: float | None
    #: At the first try, the commonest first.
    mistakes: Sequence[NamedMistake]
    shared_error: SharedError | None

    @property
    def is_dropped(self) -> bool:
        return self.asked.step.id in self.item.dropped

    @property
    def rubric_figures(self) -> RubricFigures:
        marks = (each.marks.get(self.asked.step.id) for each in self.item.best.values())
        given = [m for m in marks if m and m.verdict not in (Verdict.BLANK, Verdict.UNREADABLE)]
        counting = [each for each in given if each.possible]
        shares = [m.points / m.possible for m in counting if m.verdict != Verdict.PENDING]
        return RubricFigures(len(given), len(counting) - len(shares), shares)


class Concern(NamedTuple):
    step: StepStatistics
    students: Share
    #: None where the step is simply hard.
    cause: SharedError | NamedMistake | None


class _Totals(NamedTuple):
    """For each student, how many steps that count they tried, and got at the first try."""

    tried: Counter[int]
    passed: Counter[int]


def step_figures(items: Sequence[ItemRecords]) -> list[StepStatistics]:
    tries = [_first_tries(item) for item in items]
    totals = _Totals(Counter(), Counter())
    for item, by_step in zip(items, tries, strict=True):
        for name in by_step.keys() - item.dropped:
            marks = by_step[name]
            totals.tried.update(marks.keys())
            totals.passed.update(who for who in marks if marks[who].first_verdict in SUCCESSES)
    return [
        figures
        for item, by_step in zip(items, tries, strict=True)
        for figures in _figures(item, by_step, totals)
    ]


def concerns(steps: Sequence[StepStatistics]) -> list[Concern]:
    """Pick the weightiest, at most one for each step. A question that may be wrong comes first."""
    found = [max(_concerns(step), key=_weight, default=None) for step in steps]
    return sorted(filter(None, found), key=_weight, reverse=True)[:MOST_CONCERNS]


def _first_tries(item: ItemRecords) -> dict[str, dict[int, StepRecord]]:
    by_step: dict[str, dict[int, StepRecord]] = {name: {} for name in item.question.model.asked}
    for who, record in item.first.items():
        for name, mark in record.marks.items():
            if mark.first_verdict and name in by_step:
                by_step[name][who] = mark
    return by_step


def _figures(
    item: ItemRecords, by_step: Mapping[str, Mapping[int, StepRecord]], totals: _Totals
) -> Iterator[StepStatistics]:
    errors = shared_errors(item.question, list(item.first.values()))
    for number, (name, asked) in enumerate(item.question.model.asked.items(), 1):
        marks = by_step[name]
        passed = {who: mark.first_verdict in SUCCESSES for who, mark in marks.items()}
        counting = (item.best[who].marks.get(name) for who in marks)
        yield StepStatistics(
            item,
            number,
            asked,
            Share(sum(passed.values()), len(marks)),
            Share(sum(mark.verdict in SUCCESSES for mark in counting if mark), len(marks)),
            # A try that was given back was still made.
            sum(mark.tries or 1 for mark in marks.values()) / len(marks) if marks else None,
            _discrimination(passed, totals, is_in_totals=name not in item.dropped),
            _named_mistakes(item, marks),
            errors.get(name),
        )


def _discrimination(
    passed: Mapping[int, bool], totals: _Totals, is_in_totals: bool
) -> float | None:
    rest = {
        who: (totals.passed[who] - (has_passed and is_in_totals)) / others
        for who, has_passed in passed.items()
        if (others := totals.tried[who] - is_in_totals)
    }
    return discrimination([passed[who] for who in rest], list(rest.values()))


def _named_mistakes(item: ItemRecords, marks: Mapping[int, StepRecord]) -> list[NamedMistake]:
    counts = Counter(
        (mark.reason, mark.mistake if item.first[who].is_current else None)
        for who, mark in marks.items()
        # With these two reasons, the mistake is in another step.
        if mark.reason and mark.reason not in (Reason.OFFSET, Reason.UNFOUNDED)
    )
    return [
        NamedMistake(Reason(reason), mistake, Share(count, len(marks)))
        for (reason, mistake), count in counts.most_common()
    ]


def _concerns(step: StepStatistics) -> Iterator[Concern]:
    if step.is_dropped:
        return
    if step.shared_error:
        yield Concern(step, step.shared_error.students, step.shared_error)
    for mistake in step.mistakes:
        if mistake.students.part > 1 and mistake.students.value >= _COMMON_MISTAKE:
            yield Concern(step, mistake.students, mistake)
    passed, tried = step.first_try
    missed = Share(tried - passed, tried)
    if missed.part > 1 and missed.value >= _HARD_STEP:
        yield Concern(step, missed, None)


def _weight(concern: Concern) -> tuple[bool, float]:
    """A miss with a known cause tells what to teach, so it weighs three times as much."""
    students = concern.students.part
    return isinstance(concern.cause, SharedError), students * (3 if concern.cause else 1)
