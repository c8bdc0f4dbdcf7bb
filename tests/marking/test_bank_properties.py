"""What holds for every question of the bank, on seeded variants and simulated students."""

import random
from functools import cache

import pytest

from grader import Verdict
from grader.marking.mark_answers import mark_answers
from grader.marking.results import Reason
from grader.marking.rules import DEFAULT_RULES
from grader.questions.display.solution import shown_reference
from grader.questions.loading.load import bank
from tests.marking.students import typed, work
from tests.support.bank import bank_question, lost_steps

pytestmark = pytest.mark.parametrize("name", bank())

SLIPS = set(Reason) - {
    Reason.UNIT, Reason.MISTAKE, Reason.NEEDS_WORK, Reason.AGAINST_OWN_WORK, Reason.NOT_ACCEPTED,
}  # fmt: skip
RANDOM_FACTORS = {
    "0.5 to 2": lambda chance: chance.uniform(0.5, 2),
    "two decades": lambda chance: 10 ** chance.uniform(-1, 1),
    "six decades": lambda chance: 10 ** chance.uniform(-3, 3),
}
ODD_TEXTS = [
    "0", "-0", "1", "-1", "1e308", "-1e308", "1e-308", "5e-324", "1e160", "1e999", "nan", "inf",
    "1/0", "9**9**9", "(" * 150, "\x00", "\ud800", "٣", "²", "yes", "%", "°", "= =", "1 1", "",
]  # fmt: skip


@cache
def variants(name):
    question = bank_question(name)
    return [question.variant(seed) for seed in range(8)]


def habits(chance):
    """Going on with typed values, with unrounded ones, or with either."""
    return [lambda: True, lambda: False, lambda: chance.random() < 0.5]


def test_one_slip_loses_that_step_alone(name):
    chance = random.Random(name)
    for variant in variants(name)[:2]:
        for step in (each for each in variant.model.steps if each.is_numeric):
            for habit in habits(chance):
                slip = {step.id: chance.choice([0.63, 0.81, 1.23, 1.57])}
                sheet = work(variant, chance.choice([3, 4]), habit, slip)
                assert lost_steps(variant, sheet) == {step.id}, (variant.numbers, sheet)


@pytest.mark.parametrize("figures", [2, 3, 4])
def test_honest_rounding_loses_nothing(name, figures):
    for variant in variants(name):
        for habit in habits(random.Random(name)):
            sheet = work(variant, figures, habit)
            assert lost_steps(variant, sheet) == set(), sheet


@pytest.mark.parametrize("locale", ["en", "fr"])
def test_the_displayed_solution_typed_back_is_correct(name, locale):
    for variant in variants(name):
        asked = {key: each for key, each in variant.model.asked.items() if not each.step.rubric}
        sheet = {key: shown_reference(variant, each, locale) for key, each in asked.items()}
        marked = variant.mark(sheet, locale).steps
        assert {marked[key].verdict for key in asked} == {Verdict.CORRECT}, sheet


def test_no_text_makes_marking_raise(name):
    chance, variant = random.Random(name), variants(name)[0]
    for _ in range(40):
        sheet = {
            step.id: f"{chance.choice(ODD_TEXTS)} {chance.choice([step.unit] * 4 + ['', 'km'])}"
            for step in variant.model.steps
        }
        assert 0 <= variant.mark(sheet, chance.choice(["en", "fr", "xx"])).score <= 1


def share_named(name, way, figures, count):
    """Measure the share of random wrong numbers that get a slip's name."""
    chance, reasons = random.Random(f"{name} {way} {figures}"), []
    steps = [step for step in variants(name)[0].model.steps if step.is_numeric]
    for _ in range(count if steps else 0):
        variant, step = chance.choice(variants(name)), chance.choice(steps)
        number = step.unit.from_si(variant.values[step.id]) * RANDOM_FACTORS[way](chance)
        value = step.unit.to_si(round(number) if step.kind == "integer" else number)
        sheet = {step.id: typed(step, value, figures)[0]}
        marked = mark_answers([step], variant.values, sheet, {step.id: "en"}, DEFAULT_RULES).steps[
            step.id
        ]
        if marked.verdict is Verdict.WRONG:
            reasons.append(marked.reason)
    return sum(reason in SLIPS for reason in reasons) / max(len(reasons), 1)


@pytest.mark.parametrize("way", RANDOM_FACTORS)
def test_few_random_wrong_numbers_get_a_slips_name(name, way):
    for figures in (2, 3, 4):
        if share_named(name, way, figures, count=80) > 0.03:  # a small sample only screens
            assert share_named(name, way, figures, count=800) <= 0.05
