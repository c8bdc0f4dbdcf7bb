"""A half may be rounded either way, wherever rounding is accepted."""

from decimal import ROUND_HALF_DOWN, ROUND_HALF_UP, Decimal
from random import Random

import numpy as np
import pytest

from grader import Rules
from grader.marking.tolerance import are_close, is_close
from grader.quantities.units import NO_UNIT
from tests.marking.sheets import marks, single, step, variant_of


@pytest.mark.parametrize(
    ("reference", "unit", "right", "wrong"),
    [
        (425, "N*m", ["420 N.m", "430 N.m", "0.42 kN.m", "4.2e5 N.mm"], ["410 N.m", "440 N.m"]),
        (-425, "N", ["-420 N", "-430 N"], ["420 N", "-410 N"]),
        (0.125, "", ["0.12", "0.13", "12 %"], ["0.11", "0.14"]),
        (105, "mm", ["100 mm", "110 mm", "0.1 m"], ["99 mm"]),
        (31.75, "mm", ["1.2 in", "1.3 in"], ["1.1 in"]),
        (12.5, "degC", ["12 °C", "13 °C"], ["11 °C"]),
        (425.01, "N", ["430 N"], ["420 N"]),
        (424.99, "N", ["420 N"], ["430 N"]),
    ],
)
def test_a_half_passes_either_way(reference, unit, right, wrong):
    variant = single(reference, unit)
    assert {marks(variant, x=typed) for typed in right} == {"correct"}
    assert all(marks(variant, x=typed).startswith("wrong") for typed in wrong)


@pytest.mark.parametrize("typed", ["2.67", "2.68"])
def test_a_half_that_no_float_holds_passes_at_the_assignments_figures(typed):
    assert single(2.675).mark({"x": typed}, rules=Rules(tolerance=0, figures=3)).score == 1


def test_a_half_rounded_to_even_is_carried_and_goes_on():
    variant = variant_of({"a": 85}, step("x", "a"), step("y", "5 * x"), step("z", "y^2"))
    assert marks(variant, x="85", y="420", z="176400") == "correct correct correct"
    assert marks(variant, x="25.00", y="120") == "wrong carried"


def test_working_may_round_a_half_to_even():
    assert marks(single(425, "N"), x="850/2 = 420 N") == "correct"


def test_a_slip_is_named_in_a_half_rounded_to_even():
    assert marks(single(125, "N"), x="-120 N") == "wrong:sign"


def test_halves_pass_as_exact_decimals_round_them():
    chance = Random(3)
    for _ in range(300):
        power = chance.randint(-12, 12)
        half = Decimal(chance.choice([1, -1]) * (chance.randint(10, 99) * 10 + 5)).scaleb(power)
        for way in (ROUND_HALF_DOWN, ROUND_HALF_UP):
            typed = float(half.quantize(Decimal(1).scaleb(power + 1), way))
            assert is_close(typed, NO_UNIT, float(half), NO_UNIT, None), half
            assert are_close(np.array([typed]), np.array([float(half)]), NO_UNIT, None), half
