"""A simulated class on the questions of the exam papers. Run with -s to see its figures."""

import random
from collections import Counter
from pathlib import Path

from grader.marking.read_answers import read_step
from grader.marking.rules import DEFAULT_RULES
from tests.marking.students import work
from tests.support.bank import bank_question

KEYED = sorted(path.stem for path in (Path(__file__).parents[1] / "data/exams").glob("*.json"))
#: Each kind of student: the figures that they may round to, and how many slips they make.
STUDENTS = {
    "exact": ([10], 0),
    "two figures": ([2], 0),
    "three figures": ([3], 0),
    "one slip": ([2, 3, 10], 1),
    "two slips": ([2, 3, 10], 2),
}
#: A half or a double, a wrong sign, a forgotten prefix, rpm for rad/s, and plain miscalculations.
SLIP_FACTORS = [0.5, 2, -1, 1000, 0.001, 9.549, 0.63, 0.81, 1.23, 1.57]
VARIANTS = 40


def lost_here(variant, sheet):
    steps = variant.mark(sheet).steps
    return {name for name, marked in steps.items() if marked.points < marked.possible}


def lost_at_one_percent(variant, sheet):
    """Mark each step on its own, against the reference."""
    lost = set()
    for step in variant.model.steps:
        answer, reference = (
            read_step(step, sheet[step.id], "en", DEFAULT_RULES).content,
            variant.values[step.id],
        )
        if step.is_numeric:
            is_right = abs(answer.si - reference) <= 0.01 * abs(reference - step.unit.offset)
        else:
            is_right = answer.value == reference
        lost |= set() if is_right else {step.id}
    return lost


def leaves_no_trace(variant, sheet, step):
    """Whether a slip gave the right number after all, as when two slips cancel."""
    typed, reference = (
        read_step(step, sheet[step.id], "en", DEFAULT_RULES).content.si,
        variant.values[step.id],
    )
    return abs(typed - reference) <= 0.05 * abs(reference - step.unit.offset)


def sheets():
    for name in KEYED:
        question, chance = bank_question(name), random.Random(name)
        numeric = [step.id for step in question.model.steps if step.is_numeric and not step.accept]
        for variant in map(question.variant, range(VARIANTS)):
            can_slip = [step for step in numeric if variant.values[step]]  # no factor moves a zero
            for kind, (figures, count) in STUDENTS.items():
                slips = {
                    step: chance.choice(SLIP_FACTORS)
                    for step in chance.sample(can_slip, min(count, len(can_slip)))
                }
                if sheet := work(variant, chance.choice(figures), lambda: True, slips):
                    yield kind, variant, sheet, set(slips)


def test_nearly_every_sheet_loses_exactly_the_steps_with_a_slip():
    total, fair, fixed = Counter(), Counter(), Counter()
    for kind, variant, sheet, slipped in sheets():
        asked = variant.model.asked
        if any(leaves_no_trace(variant, sheet, asked[name].step) for name in slipped):
            total["left out"] += 1
            continue
        for key in (kind, "all"):
            total[key] += 1
        fair.update([kind, "all"] * (lost_here(variant, sheet) == slipped))
        fixed.update([kind, "all"] * (lost_at_one_percent(variant, sheet) == slipped))
    for kind in [*STUDENTS, "all"]:
        count = total[kind]
        print(f"{kind}: {count} sheets, {fair[kind] / count:.2%}, fixed {fixed[kind] / count:.1%}")
    print(f"left out: {total['left out']}")
    assert total["all"] > 0.95 * len(KEYED) * VARIANTS * len(STUDENTS)
    assert fair["all"] / total["all"] >= 0.995
