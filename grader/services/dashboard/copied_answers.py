"""Finds answers that are wrong for a student's own numbers but right for a classmate's.

Numbers are drawn independently, so to a student who works alone, a classmate's variant is one more
random draw, whatever mistakes the student makes. The chance that it fits their answers so well is
thus the share of fresh variants that do. Fisher's method combines the questions, and Bonferroni's
correction shares `FALSE_ALARMS` among all the pairs that are compared.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.marking.results import Verdict
from grader.questions.question import Question
from grader.questions.variants.requirements import draw
from grader.services.dashboard.records import AttemptRecord, ItemRecords, number_in, values_of
from grader.services.dashboard.statistics import combined_chance

#: The most that the chance can be of any note at all in a class where everybody works alone.
FALSE_ALARMS = 0.05
FRESH_VARIANTS = 100_000
#: An answer fits a reference within the first share. Each that it meets is a point of likeness.
_CLOSENESS = (0.01, 0.003, 0.001)
_FEWEST_ANSWERS = 2

#: SI values, by step.
Answers = Mapping[str, float]


class CopiedAnswers(NamedTuple):
    member_id: int
    classmate_id: int
    #: By item, the steps whose answers are right for the classmate.
    steps: Mapping[int, Sequence[str]]
    #: That a classmate taken at random would fit so well.
    chance: float


class Comparison(NamedTuple):
    notes: Sequence[CopiedAnswers]
    #: False if there are so many pairs, or so few numbers, that no copy could give a note.
    can_tell: bool


class _References:
    """The references of many variants, sorted so that those near an answer are found at once."""

    def __init__(self, columns: Mapping[str, Number], size: int) -> None:
        self.size = size
        self.order = {name: np.argsort(each).astype(np.int32) for name, each in columns.items()}
        self.sorted = {name: each[self.order[name]] for name, each in columns.items()}

    def near(self, name: str, answer: float, share: float) -> Number:
        margin, column = share * abs(answer), self.sorted[name]
        start, end = column.searchsorted((answer - margin, answer + margin))
        return self.order[name][start:end]

    def points(self, answer_sets: Sequence[Answers]) -> Number:
        """Give each variant its points of likeness to the set of answers that it fits best."""
        points = np.zeros((len(answer_sets), self.size), np.int16)
        for row, answers in zip(points, answer_sets, strict=True):
            for name, answer in answers.items():
                for share in _CLOSENESS:
                    row[self.near(name, answer, share)] += 1
        return points.max(axis=0)


class _MostlyWrong(NamedTuple):
    """A student's sets of answers to one question that are mostly wrong for their own numbers."""

    item: ItemRecords
    answer_sets: Sequence[Answers]
    classmates: _References

    def chances(self) -> Number:
        """For each classmate, the Monte Carlo p-value of their likeness."""
        points = self.classmates.points(self.answer_sets)
        fresh = _fresh_references(self.item.question)
        by_chance = fresh.points(self.answer_sets)
        as_alike = [np.count_nonzero(by_chance >= each) for each in range(points.max() + 1)]
        return (1 + np.array(as_alike)[points]) / (1 + fresh.size)

    def steps_right_for(self, classmate: int) -> list[str]:
        fitting = {
            name
            for answers in self.answer_sets
            for name, answer in answers.items()
            if classmate in self.classmates.near(name, answer, _CLOSENESS[0])
        }
        return [name for name in self.item.question.model.asked if name in fitting]


def compare(items: Sequence[ItemRecords]) -> Comparison:
    """Compare each student who went astray with every classmate, and keep the likest."""
    members = sorted({who for item in items for who in item.first})
    items = [item for item in items if _compared_steps(item.question)]
    astray = _astray_by_member(items, members)
    limit = FALSE_ALARMS / max(len(astray) * len(members), 1)
    notes = [note for who, work in astray.items() if (note := _likest(who, work, members, limit))]
    least = combined_chance(np.full(len(items), 1 / (1 + FRESH_VARIANTS))) if items else 1.0
    return Comparison(sorted(notes, key=lambda note: note.chance), bool(least <= limit))


def _astray_by_member(
    items: Sequence[ItemRecords], members: Sequence[int]
) -> dict[int, list[_MostlyWrong]]:
    astray = defaultdict(list)
    for item in items:
        records = {who: each for who, each in item.first.items() if each.is_current}
        if not records:
            continue
        names = _compared_steps(item.question)
        values = values_of(item.question, list(records.values()))
        columns = {name: np.full(len(members), np.nan) for name in names}
        places = np.searchsorted(members, list(records))
        for name, column in columns.items():
            column[places] = values[name]
        classmates = _References(columns, len(members))
        for who, record in records.items():
            if answer_sets := _mostly_wrong_answers(record, names):
                astray[who].append(_MostlyWrong(item, answer_sets, classmates))
    return astray


def _mostly_wrong_answers(record: AttemptRecord, names: Sequence[str]) -> list[Answers]:
    """Of the first tries and of the latest submission, keep the wrong numbers, if they are most."""
    marks = {name: record.marks[name] for name in names if name in record.marks}
    answer_sets: list[Answers] = []
    for tries in (
        [(name, mark.first_verdict, number_in(mark.first_answer)) for name, mark in marks.items()],
        [(name, mark.last_verdict, number_in(mark.last_answer)) for name, mark in marks.items()],
    ):
        read = [each for each in tries if np.isfinite(each[2])]
        wrong = {name: number for name, verdict, number in read if verdict != Verdict.CORRECT}
        if len(wrong) >= max(_FEWEST_ANSWERS, len(read) / 2) and wrong not in answer_sets:
            answer_sets.append(wrong)
    return answer_sets


def _likest(
    who: int, work: Sequence[_MostlyWrong], members: Sequence[int], limit: float
) -> CopiedAnswers | None:
    chances = combined_chance(np.array([each.chances() for each in work]))
    chances[members.index(who)] = 1.0
    likest = int(chances.argmin())
    if chances[likest] > limit:
        return None
    steps = {each.item.item_id: found for each in work if (found := each.steps_right_for(likest))}
    if sum(map(len, steps.values())) < _FEWEST_ANSWERS:
        return None
    return CopiedAnswers(who, members[likest], steps, float(chances[likest]))


def _compared_steps(question: Question) -> list[str]:
    """Whole numbers, options and free choices agree too often to tell anything."""
    names = [s.id for s in question.model.steps if s.marker.is_rounded and not s.accept]
    return names if len(names) >= _FEWEST_ANSWERS else []


@lru_cache(maxsize=12)
def _fresh_references(question: Question) -> _References:
    variants, has_one = draw(question.model, np.arange(FRESH_VARIANTS, dtype=np.uint64))
    columns = {
        name: np.broadcast_to(variants.values[name], FRESH_VARIANTS)[has_one]
        for name in _compared_steps(question)
    }
    return _References(columns, int(has_one.sum()))
