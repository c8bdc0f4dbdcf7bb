"""`period`, `sign: either`, and the follow-through of an accepted alternative."""

import random
import re

import pytest

from grader.exchange.export.moodle import export_moodle
from grader.marking.read_answers import read_step
from grader.marking.rules import DEFAULT_RULES
from grader.questions.kinds.registry import kind_of
from tests.marking.sheets import marks, single, step, variant_of
from tests.questions import writing


@pytest.mark.parametrize(
    ("reference", "typed", "verdict"),
    [
        *(
            (-45, typed, "correct")
            for typed in ("315°", "-405°", "675 deg", "7π/4 rad", "5.50 rad")
        ),
        *((-45, typed, "wrong") for typed in ("317°", "320°", "135°", "1e9°", "1e300°")),
        (-45, "45°", "wrong:sign"),
        (-45, "-45 rad", "partial:unit"),
        (170, "-170°", "wrong:sign"),
        (315, "-45°", "correct"),
        (-5.4, "355°", "correct"),
        (-5.4, "360°", "wrong"),
    ],
)
def test_answers_a_period_apart_are_one(reference, typed, verdict):
    assert marks(single(reference, "deg", period="360 deg"), x=typed) == verdict


def test_whole_periods_never_change_a_mark():
    chance = random.Random(1)
    variant = single(-20.6, "deg", period="180 deg", tolerance="0.5 deg")
    for _ in range(200):
        error, periods = chance.uniform(-1, 1), chance.randint(-9, 9)
        result = variant.mark({"x": f"{-20.6 + error + 180 * periods:.6f} deg"})
        assert result.score == (abs(error) <= 0.5)


def test_later_steps_get_the_period_of_the_reference():
    steps = step("a", "b", "deg", period="1 rev"), step("s", "r * rad(a)", "mm")
    variant = variant_of({"b": "-45 deg", "r": "100 mm"}, *steps)
    assert marks(variant, a="315°", s="-78.5 mm") == "correct correct"
    assert marks(variant, a="327°", s="-57.6 mm") == "wrong carried"


@pytest.mark.parametrize("typed", ["-20 N", "20 N", "20 N (C)", "|R| = 20 N"])
def test_later_steps_get_the_sign_of_the_reference(typed):
    steps = step("R", "-F", "N", sign="either"), step("S", "R + 3 * F", "N")
    variant = variant_of({"F": "20 N"}, *steps)
    assert marks(variant, R=typed, S="40 N") == "correct correct"
    assert marks(variant, R=typed, S="80 N").startswith("correct wrong")
    assert marks(variant, R=typed.replace("20", "27"), S="33 N") == "wrong carried"


def test_either_sign_applies_to_mistakes_and_to_wrong_units():
    variant = single(-20, "N", sign="either", mistakes=[{"formula": "3 * a", "credit": 0.5}])
    assert marks(variant, x="60 N") == "partial:mistake"
    assert marks(variant, x="20 kN") == marks(variant, x="20 kg") == "partial:unit"
    assert marks(variant, x="200 N") == "wrong:power-of-ten"


def formulas(*steps):
    given = {"F": "20 N", "L": "3 m", "t": "30 deg"}
    return variant_of(given, *({"kind": "formula"} | each for each in steps))


def test_a_formula_of_either_sign():
    variant = formulas(
        step("R", "-F", "N", sign="either"),
        step("M", "R * L", "N*m"),
        step("value", "R", "N", kind="number"),
    )
    for typed in ("F", "-F", "|R| = F"):
        assert marks(variant, R=typed, M="-F L", value="-20 N") == "correct correct correct"
    assert marks(variant, R="F", M="F L") == "correct wrong:sign"
    assert marks(variant, R="3F", M="-3 F L", value="-60 N") == "wrong carried carried"


def test_a_formula_with_a_period():
    variant = formulas(step("a", "-t", "deg", period="360 deg"))
    assert [marks(variant, a=a) for a in ("2pi - t", "360° - t", "pi - t")] == [
        *("correct", "correct", "wrong")
    ]


def test_an_accepted_formula_is_followed_through():
    variant = formulas(
        step("R", "F * tan(t)", "N", mistakes=[{"formula": "F * sin(t)", "credit": 1}]),
        step("M", "R * L", "N*m"),
        step("twice", "2 * M", "N*m"),
        step("value", "M", "N*m", kind="number"),
    )
    own = {"R": "F sin t", "M": "F L sin t", "twice": "2 F L sin t", "value": "30 N.m"}
    assert marks(variant, **own) == "correct correct correct correct"
    del own["M"]
    assert marks(variant, **own) == "correct correct correct"
    assert marks(variant, R="F tan t", M="F L sin t") == "correct wrong"


def test_an_accepted_number_is_followed_through():
    variant = variant_of(
        {"F": "20 N"},
        step("R", "F", "N", mistakes=[{"formula": "1.3 * F", "credit": 1}]),
        step("S", "2 * R", "N"),
        step("holds", 'S < "45 N"', kind="yes-no"),
    )
    assert variant.mark({"R": "26 N", "S": "52 N", "holds": "no"}).score == 1
    assert marks(variant, R="20 N", S="52 N") == "correct wrong"


@pytest.mark.parametrize(
    "keys",
    [
        "formula: L, unit: mm, period: 360 deg",
        "formula: L, unit: mm, period: 0 mm",
        "formula: L, unit: mm, sign: both",
        "formula: '\"20 degC\"', unit: degC, sign: either",
    ],
)
def test_a_period_or_a_sign_that_makes_no_sense_is_an_error(keys):
    assert writing.fault_of(writing.step(keys)).is_fault


def test_a_quiz_accepts_the_usual_equivalents():
    keys = "formula: 'atan2(-1, 1)', unit: deg, period: 360 deg, sign: either"
    quiz = export_moodle([writing.load(writing.step(keys))], 1, "en").content.decode()
    assert re.findall(r"(?:=|%100%)(-?\d+):0.45", quiz) == ["-45", "45", "315", "-315"]


def test_the_echo_says_that_a_remark_gives_no_sign_whatever_the_reference():
    def echo(variant, typed):
        [asked] = variant.model.steps
        return kind_of(asked).echo_html(asked, read_step(asked, typed, "en", DEFAULT_RULES), "en")

    assert echo(single(-25, "kN"), "25 kN (C)") == echo(single(25, "kN"), "25 kN (C)")
    assert "minus sign" in echo(single(-25, "kN"), "25 kN (C)")
    assert "minus sign" not in echo(single(-25, "kN", sign="either"), "25 kN (C)")
