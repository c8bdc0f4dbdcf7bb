"""Steps mean what their author wrote."""

import pytest

from tests.questions.writing import load, step

GIVENS = "L: 200 mm, N: 60 rpm, T: 20 degC, grade: {text: 6204}"
#: Where the wrong answer counts as a right number in a wrong unit, or is sent back for its unit.
BLAMES_THE_UNIT = {
    "formula: L - L, unit: mm, tolerance: 0.1 mm",
    "formula: L, unit: mm, units: shown",
    "formula: L, unit: m, units: exact",
    "formula: N, unit: rad/s",
}


@pytest.mark.parametrize(
    ("keys", "right", "wrong"),
    [
        ("formula: 2 * L, unit: m", "400 mm", "410 mm"),
        ("formula: 35 mm, unit: mm", "35 mm", "36 mm"),
        ("formula: 0.5, unit: ''", "0.5", "0.6"),
        ("formula: 0.5, unit: 1", "0.5", "0.6"),
        ("formula: 0.5, unit: '%'", "50 %", "60 %"),
        ("formula: L, unit: mm, tolerance: 5%", "210 mm", "211 mm"),
        ("formula: L, unit: mm, tolerance: ± 0.5 µm", "200.0005 mm", "200.001 mm"),
        ("formula: L - L, unit: mm, tolerance: 0.1 mm", "0 mm", "0.2 mm"),
        ("formula: 2, tolerance: 0.25", "2.25", "2.3"),
        ("formula: L, unit: mm, units: shown", "200", "0.2"),
        ("formula: L, unit: m, units: exact", "0.2 m", "200 mm"),
        ("formula: pi * L * turns(N), unit: m/s", "0.628 m/s", "3.95 m/s"),
        ("formula: N, unit: rad/s", "6.28 rad/s", "1 rad/s"),
        ("formula: T + \"10 delta_degC\", unit: degC", "30 °C", "31 °C"),
        ("formula: 51, kind: integer", "51 teeth", "52"),
        ("formula: L > 0, kind: yes-no", "yes", "no"),
        ("formula: true, kind: yes-no", "yes", "no"),
        ("formula: no, kind: yes-no", "no", "yes"),
        ("formula: '\"a\" if L > 0 else \"b\"', kind: choice, options: [a, b]", "a", "b"),
        ("formula: H7, kind: choice, options: [H7, H8]", "H7", "H8"),
        ("formula: cast iron, kind: choice, options: [cast iron, steel]", "cast iron", "steel"),
        ("formula: no, kind: choice, options: [yes, no, maybe]", "no", "maybe"),
        ("formula: a, kind: choice, options: {a: {en: Oil, fr: Huile}, b: Air}", "Huile", "b"),
        ("formula: L / 100, kind: choice, options: [2 mm, 2.5 mm]", "2 mm", "2.5 mm"),
        ("formula: '\"6204\"', kind: choice, options: [6204, 6205]", "6204", "6205"),
        ("formula: grade, kind: choice, options: [6204, 6205]", "6204", "6205"),
        ("formula: 2 * L, unit: mm, accept: L < y <= 3 * L", "555 mm", "601 mm"),
        ("formula: 18, kind: integer, accept: y >= 17", "23", "16"),
        ("formula: a, kind: choice, options: [a, b, c], accept: y != \"c\"", "b", "c"),
    ],
)  # fmt: skip
def test_step(keys, right, wrong):
    variant = load(step(keys, GIVENS)).variant()
    assert variant.mark({"y": right}).score == 1
    result = variant.mark({"y": wrong})
    assert result.score <= (0.5 if keys in BLAMES_THE_UNIT else 0)
    assert result.steps["y"].verdict == "wrong" or keys in BLAMES_THE_UNIT


def test_points_and_the_credit_of_a_mistake():
    keys = "formula: 7, points: 4, mistakes: [{formula: 9, credit: 0.25, say: No.}]"
    assert load(step(keys)).variant().mark({"y": "9"}).steps["y"].points == 1


def test_keys_left_empty_are_absent():
    question = load("require:\nexamples:\nhint:\n" + step("formula: 2, unit: , tolerance: "))
    assert question.variant().references["y"] == 2
