"""Seeds, pins, `require` and `balance`."""

import subprocess
import sys
from decimal import Decimal

import numpy as np
import pint
import pytest

from grader import QuestionError, load_question
from grader.questions.variants.requirements import draw
from grader.questions.variants.sampling import as_seeds, compute, meet_all
from tests.questions.writing import WINCH, load, step

Quantity = pint.get_application_registry().Quantity


@pytest.fixture(scope="module")
def winch():
    return load_question(WINCH)


@pytest.mark.parametrize(
    ("seed", "values"),
    [
        (0, [400, 16, 220, 2.2]),
        (1, [650, 16, 160, 1.1]),
        (7, [475, 12, 160, 2.2]),
        (12345, [350, 8, 240, 2.2]),
        (-1, [575, 10, 240, 1.1]),
        (1180591620717411303429, [750, 8, 320, 1.5]),
    ],
)
def test_a_seed_gives_the_same_values_in_every_release(winch, seed, values):
    given = winch.variant(seed=seed).given
    assert [given[name].m for name in ("mass", "v", "D", "P_max")] == values


def test_references_are_quantities_or_plain_values(winch):
    pins = {"mass": "500 kg", "v": "12 m/min", "D": "200 mm", "P_max": "1.1 kW"}
    references = winch.variant(given=pins).references
    assert references["C"].m_as("N*m") == pytest.approx(490.5)
    assert references["P"] + Quantity(19, "W") == Quantity(1, "kW")
    assert references["enough"] is True


@pytest.mark.parametrize(
    "pin", ["250 mm", "0.25 m", "25cm", Quantity(25, "cm"), pint.UnitRegistry().Quantity(0.25, "m")]
)
def test_a_pin_is_converted_and_derived_givens_follow(winch, pin):
    given = winch.variant(given={"D": pin}).given
    assert (given["D"], given["R"]) == (Quantity(250, "mm"), Quantity(125, "mm"))


@pytest.mark.parametrize("pin", [7, 7.0, "7", np.int64(7), Decimal(7), Quantity(700, "%")])
def test_a_pure_number_is_pinned_in_any_form(pin):
    assert load("given: {n: 2}").variant(given={"n": pin}).given["n"] == 7


def test_a_derived_given_can_be_pinned(winch):
    assert winch.variant(given={"R": "123.456 mm"}).given["R"].m == 123.456


def test_pins_may_lie_outside_the_ranges_and_require(winch):
    variant = winch.variant(given={"mass": "1 kg", "v": "1 m/min"})
    assert variant.references["P"].m_as("W") == pytest.approx(9.81 / 60)


def test_the_other_givens_meet_what_the_pins_leave_possible():
    givens = "a: {from: 1, to: 9}, b: {from: 1, to: 9}, c: {from: 1, to: 9}"
    question = load("require: [a < 5, b > 7]\n" + step("formula: sqrt(c - 5.5)", givens))
    for seed in range(20):
        given = question.variant(seed, {"a": 100}).given
        assert (given["b"] > 7, given["c"] > 5) == (True, True)


@pytest.mark.parametrize(
    "pins",
    [
        {"d": "1 mm"}, {"D": "1 kg"}, {"D": 200}, {"D": "wide"}, {"D": None}, {"D": 10**400},
        {"D": Quantity(np.nan, "mm")}, {"D": Quantity([1, 2], "mm")}, {"D": Quantity(1, "cd")},
        {"D": "1e308 km"}, {"D": "0 mm"}, {"C": "1 N*m"},
    ],
)  # fmt: skip
def test_a_bad_pin_is_a_question_error(winch, pins):
    with pytest.raises(QuestionError, match=r"line \d+"):
        winch.variant(given=pins)


def test_a_variant_is_restored_from_its_numbers(winch):
    variant = winch.variant(3)
    assert winch.restore(variant.numbers).values == variant.values


def test_require_that_nothing_meets_is_given_up():
    with pytest.raises(QuestionError, match="line 6: None of 10000 draws"):
        load('require: L > "1 m"').variant()


def test_balance_makes_a_rare_outcome_as_common_as_the_other():
    model = load(step("""kind: yes-no, balance: true, formula: 'L > "850 mm"'""")).model
    assert draw(model, as_seeds(range(2000)))[0].values["y"].mean() == pytest.approx(0.5, abs=0.05)


@pytest.mark.parametrize("largest", [14, 90], ids=["few cases", "many cases"])
def test_a_seed_gets_its_first_good_draw_alone_or_among_many(largest):
    """The law's range decides here: beyond it, the pressure would be negative and pass."""
    question = load(f"""
        given:
          R: {{from: 10, to: {largest}, unit: mm}}
          r: {{from: 10, to: {largest}, unit: mm}}
        require:
          - R > "11 mm" and r != "12 mm"
          - friction.disc_pressure("1 N", R, r) < "0.2 MPa"
    """)
    model, draws = question.model, as_seeds(range(200))
    together, has_one = draw(model, as_seeds(range(30)))
    assert has_one.all()
    for seed in range(30):
        seeds = as_seeds([seed] * len(draws))
        every = compute(model, seeds, draws, {})
        first = np.argmax(meet_all(model, every, seeds))
        for name, number in question.variant(seed).numbers.items():
            assert number == together.numbers[name][seed] == every.numbers[name][first]


def test_the_interface_imports_no_web_framework_and_no_database():
    code = "import sys, grader; sys.exit(bool({'flask', 'sqlalchemy'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
