"""Has the class answer the three questions, and compares its losses with those that it expects."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

from benchmarks.fairness import in_numbers, in_symbols
from benchmarks.fairness.student import Habit, Student
from grader import Question, Variant, load_question

SOLUTIONS: dict[str, Callable[[Student, Mapping[str, float]], None]] = {
    "bracket": lambda student, given: in_numbers.work(student, in_numbers.bracket(given)),
    "shaft": lambda student, given: in_numbers.work(student, in_numbers.shaft(given)),
    "arm": lambda student, given: in_symbols.work(student),
}
HABITS = {
    "exact": Habit(10, keeps_rounded=True),
    "three figures, calculator's value": Habit(3, keeps_rounded=False),
    "three figures, rounded value": Habit(3, keeps_rounded=True),
    "two figures, rounded value": Habit(2, keeps_rounded=True),
}
#: Each kind of student: the habits that they may have, and how many slips they make.
STUDENTS = {
    **{name: ([habit], 0) for name, habit in HABITS.items()},
    "one slip": (list(HABITS.values()), 1),
    "two slips": (list(HABITS.values()), 2),
}
#: Half of all slips are in these steps.
_MECHANICS = ("R", "T", "balance")


class Sheet(NamedTuple):
    name: str
    kind: str
    variant: Variant
    student: Student

    def unfair_steps(self) -> Mapping[str, tuple[float, float]]:
        """Give the expected and the real loss of each step at which they differ."""
        marked = self.variant.mark(self.student.answers, self.student.locale).steps
        losses = {n: (self.student.losses[n], 1 - e.points / e.possible) for n, e in marked.items()}
        return {name: pair for name, pair in losses.items() if abs(pair[0] - pair[1]) > 1e-6}


@cache
def question(name: str) -> Question:
    return load_question(Path(__file__).with_name(f"{name}.yaml"))


def givens_of(variant: Variant) -> dict[str, float]:
    """Students see the givens, in SI here, and no other value."""
    return {name: float(variant.values[name]) for name in variant.numbers}


def sheets(seeds: range) -> Iterator[Sheet]:
    for name, solution in SOLUTIONS.items():
        for seed in seeds:
            variant = question(name).variant(seed)
            steps = list(variant.model.asked)
            for kind, (habits, count) in STUDENTS.items():
                chance, slips = Random(f"{name} {seed} {kind}"), set[str]()
                while len(slips) < count:
                    slips.add(chance.choice(chance.choice([steps, _MECHANICS])))
                student = Student(
                    chance, chance.choice(habits), chance.choice(["en", "fr"]), sorted(slips)
                )
                solution(student, givens_of(variant))
                yield Sheet(f"{name} {seed}, {kind}", kind, variant, student)
