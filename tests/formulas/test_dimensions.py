"""The dimension check, with its care for turns and temperatures."""

import math

import pytest

from grader import QuestionError
from tests.support.question_from_text import question_from

QUESTION = """\
format: 1
id: test
title: Test
given:
  F: 100 N
  D: 200 mm
  v: 3 m/s
  P: 2 kW
  N: 600 rpm
  omega: 10 rad/s
  pitch: 5 mm/rev
  alpha: 30 deg
  t: 2 s
  k: 2
  T0: 20 degC
  T1: 80 degC
  dT: 15 delta_degC
steps:
  - id: x
    ask: x
    formula: '{formula}'
    unit: '{unit}'
"""


def load(formula, unit):
    return question_from(QUESTION.format(formula=formula, unit=unit))


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("F * D", "N*m", 20),
        ("(D^3)^(1/3) + sqrt(D^2)", "mm", 400),
        ("F if k > 1 else 0", "N", 100),
        ("max(F, 0)", "kN", 0.1),
        ('(D / "0.1 m")^k', "%", 400),
        ('interpolate(D, ["0 m", "1 m"], [F, 2 * F])', "N", 120),
        ("v / D", "rad/s", 15),
        ("omega * D", "m/s", 2),
        ("P / omega", "N*m", 200),
        ("D * alpha", "mm", 200 * math.pi / 6),
        ("exp(k * alpha)", "", math.exp(math.pi / 3)),
        ("atan(1) - alpha", "deg", 15),
        ("N", "rad/s", 20 * math.pi),
        ("omega", "rpm", 300 / math.pi),
        ("N * t", "rev", 20),
        ("N * pitch", "mm/s", 50),
        ("D / pitch", "rev", 40),
        ("D / turns(pitch)", "", 40),
        ("rad(pitch)", "mm", 5 / math.tau),
        ("P / rad(N)", "N*m", 100 / math.pi),
        ("rad(N)", "rad/s", 20 * math.pi),
        ("pi * D * turns(N)", "m/s", math.tau),
        ("turns(N) * k", "Hz", 20),
        ('v / (pi * D) * "1 rev"', "rpm", 900 / math.pi),
        ("power.torque(P, N)", "N*m", 100 / math.pi),
        ("T0 + dT", "degC", 35),
        ("T1 - T0", "delta_degC", 60),
        ("(T0 + T1) / 2", "degC", 50),
        ("T0", "K", 293.15),
    ],
)
def test_sound_formulas(formula, unit, value):
    reference = load(formula, unit).variant().references["x"]
    assert getattr(reference, "magnitude", reference) == pytest.approx(value)


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("F * D", "N"), ("F", ""), ("k", "mm"), ("F + D", "N"), ("D + 1", "mm"), ("k > 1", ""),
        ("F if k > 1 else D", "N"), ("D if k < 1 else F", "N"), ("F if D > 1 else F", "N"),
        ("F if k > 1 or D > F else F", "N"), ("max(F, D)", "N"), ("hypot(F, D)", "N"),
        ("sin(D)", ""), ("log(D)", ""), ("k^D", ""), ("D^k", "mm^2"), ("atan2(F, D)", "deg"),
        ("ceil(D)", "mm"), ("interpolate(D, [1, 2], [F, F])", "N"),
        ("interpolate(k, [1, 2], [F, D])", "N"), ("gears.centre_distance(F, 20, 40)", "mm"),
        ("pi * D * N", "m/s"), ("D / pitch", ""), ("P / N", "N*m"), ("v / D", "rpm"),
        ("N * k", "Hz"), ("pitch", "mm"), ("N + v / D", "rad/s"), ("k", "rev"),
        ("v if k > 1 else D * N", "m/s"), ("rad(N)", "rpm"), ("turns(D)", "mm"),
        ("T1 - T0", "degC"), ("T0 + T1", "degC"), ("T0 + dT", "delta_degC"),
    ],
)  # fmt: skip
def test_a_fault_on_any_branch_is_refused_with_its_line(formula, unit):
    with pytest.raises(QuestionError, match=r"question\.yaml\D+21\b"):
        load(formula, unit)


@pytest.mark.parametrize(
    ("formula", "unit", "warns"),
    [
        ("pi * N / 30", "rad/s", True),
        ("2 * pi * N / 60", "rad/s", True),
        ("30 * omega / pi", "rpm", True),
        ("sin(alpha * pi / 180)", "", True),
        ("2 * pi * turns(N)", "rad/s", False),
        ("N / 30", "rpm", False),
    ],
)
def test_converting_by_hand_gets_a_warning(formula, unit, warns):
    doubts = load(formula, unit).model.steps[0].formula.doubts
    assert [doubt.code for doubt in doubts] == ["converted-by-hand"] * warns
