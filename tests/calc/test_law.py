"""Laws, called from Python with quantities and arrays."""

import numpy as np
import pint
import pytest

from grader.calc import LAWS, LawError, friction, gears, power, screws, shafts, springs
from grader.formulas.evaluation import compile_tree, quietly
from grader.formulas.law_expansion import body_of

Q = pint.get_application_registry().Quantity


@pytest.mark.parametrize(
    ("law", "arguments", "unit", "value"),
    [
        (gears.centre_distance, (Q(2, "mm"), 18, 35), "mm", 53),
        (gears.centre_distance, (Q(0.1, "inch"), 20, 40), "inch", 3),
        (power.torque, (Q(5, "kW"), Q(1500, "rpm")), "N*m", 31.830989),
        (power.torque, (Q(5, "kW"), Q(100, "rad/s")), "N*m", 50),
        (screws.rotation, (Q(2, "cm"), Q(1.25, "mm/revolution")), "revolution", 16),
        (shafts.diameter_for_strength, (Q(20, "N*m"), Q(55, "MPa")), "mm", 12.2803988),
        (springs.largest_load, (Q(800, "MPa"), Q(10, "mm"), Q(2, "mm")), "N", 251.327412),
        (friction.disc_pressure, (Q(1110, "N"), Q(95, "mm"), Q(60, "mm")), "MPa", 0.06512884),
    ],
)
def test_a_law_takes_and_gives_quantities(law, arguments, unit, value):
    assert law(*arguments).m_as(unit) == pytest.approx(value)


def test_pure_results_are_plain_values():
    assert gears.basic_ratio(Z_ring=80, Z_sun=20) == -0.25
    assert gears.planets_fit(21, 123, 3) is True
    assert gears.planets_fit(21, 123, 5) is False


def test_arrays_broadcast():
    distances = gears.centre_distance(Q(np.array([[1.0], [2.0]]), "mm"), 20, [20, 40])
    np.testing.assert_allclose(distances.m_as("mm"), [[20, 30], [40, 60]])
    assert list(gears.planets_fit(21, 123, np.array([3, 5]))) == [True, False]


@pytest.mark.parametrize(
    ("law", "arguments", "message"),
    [
        (gears.centre_distance, (2, 18, 35), "m of gears.centre_distance is a length"),
        (gears.centre_distance, (Q(2, "N"), 18, 35), "not a force"),
        (gears.centre_distance, (Q(0, "mm"), 18, 35), "needs m > 0"),
        (gears.centre_distance, (Q(2, "mm"), 18.5, 35), "a whole number for Z1"),
        (gears.centre_distance, (Q(2, "mm"), [18, 0], 35), "needs Z1 >= 1"),
        (gears.centre_distance, (Q(np.nan, "mm"), 18, 35), "needs m > 0"),
        (gears.basic_ratio, (80, 20), "needs Z_ring > Z_sun"),
        (power.torque, (Q(1, "kW"), Q(25, "Hz")), "rotation speed"),
        (power.torque, (Q(np.inf, "kW"), Q(25, "rpm")), "undefined"),
        (screws.rotation, (Q(2, "cm"), Q(1.25, "mm")), "lead of"),
    ],
)
def test_a_wrong_unit_or_a_value_out_of_range_is_refused(law, arguments, message):
    with pytest.raises(LawError, match=message):
        law(*arguments)


@pytest.mark.parametrize("name", LAWS)
def test_a_law_says_what_it_gives_and_assumes(name):
    assert LAWS[name].summary
    assert LAWS[name].assumes


@pytest.mark.parametrize("name", [name for name, law in LAWS.items() if law.closed_form])
def test_the_formula_shown_for_a_law_is_what_it_computes(name):
    law, random = LAWS[name], np.random.default_rng(0)
    values = {key: random.uniform(0.1, 3, 20) for key in law.parameters}
    with quietly():
        shown = compile_tree(body_of(law), within_range=False)(values)
        np.testing.assert_allclose(shown, law.compute(**values), rtol=1e-9)
