"""Measures the false alarms and the detections of the note on classmates' numbers.

Run as `python -m benchmarks.likeness`. It is seeded. Students who work alone slip at random steps,
and one in ten misreads a given, which makes their whole sheet right for numbers that a classmate
may have. Each class is compared as it is, and again after one student has copied another's sheets.
"""

import json
from collections.abc import Sequence
from random import Random
from typing import NamedTuple

from benchmarks.simulation import QUESTIONS, work
from grader import Question, QuestionError, Variant, load_question
from grader.services.dashboard.copied_answers import FALSE_ALARMS, compare
from grader.services.dashboard.records import AttemptRecord, ItemRecords
from grader.services.grading.attempt_score import AttemptScore
from grader.services.grading.stored_marks import score_to_stored, step_records

#: Students, questions, and how many classes are simulated.
CASES = ((20, 1, 200), (60, 1, 200), (60, 2, 100), (60, 5, 40))
POOL_SIZE = 1000
_MISREADING = 0.1


class Outcome(NamedTuple):
    #: Classes of students who all work alone, and yet have a note.
    false_alarms: int
    #: Classes in which a copy is noted with its source.
    detections: int


class Pool(NamedTuple):
    """Simulated students of one question, from whom classes are drawn."""

    question: Question
    students: Sequence[tuple[Variant, AttemptRecord]]


def pool_of(slug: str, size: int, chance: Random) -> Pool:
    question, students = load_question(slug), []
    for _ in range(size):
        variant = question.variant(chance.getrandbits(63))
        sheet = work(_misread(question, variant, chance), chance, chance.uniform(0, 0.4))
        students.append((variant, record_of(variant, sheet)))
    return Pool(question, students)


def simulate(pools: Sequence[Pool], students: int, chance: Random) -> Outcome:
    items, copies = [], []
    for number, pool in enumerate(pools):
        variants, records = zip(*chance.sample(pool.students, students), strict=True)
        items.append(ItemRecords(number, pool.question, (), dict(enumerate(records)), {}))
        source = work(variants[1], chance, 0.05)  # a good student, who still slips now and then
        copies.append({who: record_of(variants[who], source) for who in (0, 1)})
    has_alarm = bool(compare(items).notes)
    for item, copy in zip(items, copies, strict=True):
        item.first.update(copy)
    pairs = [(note.member_id, note.classmate_id) for note in compare(items).notes]
    return Outcome(has_alarm, (0, 1) in pairs)


def measure(
    pools: Sequence[Pool], students: int, questions: int, classes: int, chance: Random
) -> Outcome:
    outcomes = [simulate(chance.sample(pools, questions), students, chance) for _ in range(classes)]
    return Outcome(*map(sum, zip(*outcomes, strict=True)))


def _misread(question: Question, variant: Variant, chance: Random) -> Variant:
    if chance.random() >= _MISREADING:
        return variant
    name = chance.choice(list(variant.numbers))
    other = question.variant(chance.getrandbits(63)).numbers[name]
    try:
        return question.restore({**variant.numbers, name: other})
    except QuestionError:  # a student would notice that it leads nowhere
        return variant


def record_of(variant: Variant, sheet: dict[str, str]) -> AttemptRecord:
    result = variant.mark(sheet)
    first = {name: step for name, step in result.steps.items() if step.uses_try}
    stored = score_to_stored(AttemptScore(result=result, best=result, first=first))
    return AttemptRecord(json.dumps(variant.numbers), True, result.score, step_records(stored))


def main() -> None:
    chance = Random(0)
    pools = [pool_of(slug, POOL_SIZE, chance) for slug in QUESTIONS]
    print(f"students  questions  classes  false alarms (at most {FALSE_ALARMS:.0%})  copies noted")
    for students, questions, classes in CASES:
        alarms, detections = measure(pools, students, questions, classes, chance)
        print(f"{students:8}{questions:11}{classes:9}{alarms:27}{detections:14}", flush=True)


if __name__ == "__main__":
    main()
