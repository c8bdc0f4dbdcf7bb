"""When a number is close enough."""

import numpy as np
import pytest

from grader.marking.tolerance import Tolerance, are_close, is_close
from grader.quantities.unit_parser import parse_unit
from tests.marking.sheets import marks, single, step, variant_of


@pytest.mark.parametrize(
    ("value", "unit", "tolerance", "passing", "failing"),
    [
        (0.02942, "", None, ["0,029", "0.0294", "2.9 %"], ["0.03", "0.0291", "0.028"]),
        (0.0651, "", None, ["0.065", "0.0657"], ["0,061", "0.07", "0.066"]),
        (345, "N", None, ["348.45 N", "341.55 N", "350 N", "340 N"], ["348.46 N", "341.54 N"]),
        (-0.145, "", None, ["-0.15", "-0.14645", "-0.14"], ["-0.141", "0.145"]),
        (26.7, "mm", None, ["27 mm", "1.1 in", "0.027 m"], ["27.94 mm", "1 in"]),
        (4260, "N", None, ["4.26 kN", "4260 N", "4.3 kN"], ["4.2 kN", "4200 N"]),
        (0.3, "", "0.1", ["0.4", "0.2"], ["0.4001", "0.1999"]),
        (200, "", "10 %", ["220", "180"], ["222", "179.9"]),
        (1234, "N", "0.1 %", ["1235 N"], ["1200 N", "1240 N"]),
        (25.013, "mm", "0.5 µm", ["25.0135 mm", "25012.5 µm"], ["25 mm", "25.0136 mm"]),
        (0, "mm", "0.1 mm", ["0", "-0.1 mm"], ["0.11 mm"]),
        (8e-13, "m^4", None, ["8e-13 m^4", "0.8 mm^4"], ["0", "0 m^4", "9e-13 m^4"]),
        (450, "N", None, ["450 N"], ["0 N*km/nm"]),
        (65, "degC", None, ["65.6 °C", "338.15 K", "149 °F"], ["67 °C", "65 K"]),
        (65, "degC", "2 K", ["67 °C", "336.15 K"], ["67.1 °C"]),
        (65, "degC", "2 degC", ["63 °C"], ["62.9 °C"]),
        (40, "delta_degC", None, ["40 °C", "40 K", "72 °F"], ["313.15 K", "104 °F"]),
    ],
)
def test_what_passes_and_what_fails(value, unit, tolerance, passing, failing):
    variant = single(value, unit, tolerance=tolerance)
    passed = [text for text in passing + failing if marks(variant, x=text) == "correct"]
    assert passed == passing


def test_the_noise_of_floats_is_no_difference():
    variant = variant_of({"a": 1.1}, step("x", "a * 3", tolerance="0"))
    assert [marks(variant, x=text) for text in ("3.3", "3.3001")] == ["correct", "wrong"]


@pytest.mark.parametrize("text", ["50", "51.2", "52 teeth"])
def test_integers_are_exact(text):
    variant = single(51, kind="integer")
    assert marks(variant, x="51 teeth") == marks(variant, x="51.0") == "correct"
    assert marks(variant, x=text) == "wrong"


def test_a_large_integer_gets_no_share_and_no_rounding():
    variant = single(1234, kind="integer")
    assert marks(variant, x="1235") == marks(variant, x="1200") == "wrong"


def test_a_difference_in_kelvins_may_be_typed_in_degrees():
    variant = variant_of({"a": "20 degC", "b": "95 degC"}, step("x", "b - a", "K"))
    assert marks(variant, x="75 °C") == marks(variant, x="75 K") == "correct"


def test_a_temperature_is_carried_on_its_scale():
    variant = variant_of(
        {"T0": "20 degC", "rise": "45 delta_degC"},
        step("dT", "rise", "delta_degC"),
        step("T", "T0 + dT", "degC"),
        step("back", "T - T0", "delta_degC"),
    )
    assert marks(variant, dT="57 K", T="77 °C", back="57 °C") == "wrong carried carried"
    assert marks(variant, T="0 °C", back="-20 °C") == "wrong wrong"
    assert marks(variant, T="65 K") == "partial:unit"


@pytest.mark.parametrize("tolerance", [None, Tolerance(0.02)])
def test_arrays_are_judged_like_single_numbers(tolerance):
    unit, random = parse_unit("mm"), np.random.default_rng(1)
    targets = 10 ** random.uniform(-3, 0, 500)
    typed = [float(f"{x:.2g}") for x in unit.from_si(targets * random.uniform(0.95, 1.05, 500))]
    singly = [is_close(x, unit, t, unit, tolerance) for x, t in zip(typed, targets, strict=True)]
    assert list(are_close(unit.to_si(np.array(typed)), targets, unit, tolerance)) == singly
