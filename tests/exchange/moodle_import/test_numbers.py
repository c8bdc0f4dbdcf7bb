"""Numerical and calculated questions mark as they do in Moodle."""

import math

import pytest

from tests.support.moodle_xml import answer, datasets, imported, scores, text, units, whole


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("{a} % {b}", -1),  # -7 % 2, with the sign of the left
        ("7.9 % 3", 1),
        ("fmod({a}, {b})", -1.5),
        ("{a} ** 2 - -2 ** 2", 60.25),
        ("2 ** 3 ** 2 / 4 / 2", 64),
        ("1 - (2 - {b}) * 010", 1),
        ("({a} < 0) + ({b} >= 3 ? 10 : 20)", 21),
        ("ROUND(rad2deg(atan2(1, {b})), 1)", 26.6),
        ("log(8, {b}) + log(exp(2)) + sinh(1)", 5 + math.sinh(1)),
        ("round(-2.5) * max(1, {b}, 0)", -6),
        ("decbin(5 * {b}) + octdec(17)", 1025),
    ],
)
def test_formulas_keep_the_meaning_that_php_gives_them(formula, value):
    question = whole("calculated", "?", answer(formula), datasets(a=[-7.5], b=[2]))
    assert question.variant().references["answer"] == pytest.approx(value)


@pytest.mark.parametrize(
    ("margin", "tolerance", "inside", "outside"),
    [
        (1, 0.25, ["-75", "-125"], ["-74.9", "-125.1"]),
        (2, 0.25, ["-99.75", "-100.25"], ["-99.7", "-100.3"]),
        (3, 0.25, ["-80", "-125"], ["-79.9", "-125.1"]),
        (1, 0, ["-100", "-1e2"], ["-100.0001", "100"]),
    ],
)
def test_each_type_of_tolerance_has_moodles_edges(margin, tolerance, inside, outside):
    question = whole("calculated", "?", answer("{a}", 100, tolerance, margin), datasets(a=[-100]))
    assert scores(question.variant(), *inside, *outside) == [1, 1, 0, 0]


def test_only_zero_is_relatively_close_to_zero():
    question = whole("calculated", "?", answer("{a} - 2", 100, 0.01, 1), datasets(a=[2, 3]))
    assert scores(question.variant(given={"a": 2}), "0", "0.001") == [1, 0]


def test_the_items_of_a_data_set_are_drawn_together():
    question = whole("calculated", "{a} {b}", answer("{a}+{b}"), datasets(a=[1, 2], b=[10, 20]))
    assert {question.variant(seed).references["answer"] for seed in range(30)} == {11, 22}


def test_each_answer_has_its_own_tolerance_and_credit():
    listed = [answer(10, 100, 0.1), answer(-10, 100, 0.1), answer(10, 40, 2), answer("*", 0)]
    variant = whole("numerical", "?", *listed).variant()
    assert scores(variant, "10.1", "-10", "12", "12.1") == [1, 1, 0.4, 0]
    assert variant.mark({"answer": "-10"}).steps["answer"].verdict == "correct"


def test_a_graded_unit_converts_and_has_its_penalty():
    listed = [answer(150, 100, 1), answer(75, 40, 1)]
    variant = whole("numerical", "?", *listed, units(MPa=1, kPa=1000)).variant()
    typed = ["150 MPa", "150000 kPa", "150 kPa", "150 kg", "75 kPa", "150000 MPa"]
    assert scores(variant, *typed) == [1, 1, 0.75, 0.75, 0.3, 0]


def test_an_optional_unit_costs_nothing():
    variant = whole("numerical", "?", answer(2), units(0, m=1, cm=100)).variant()
    assert scores(variant, "2", "200 cm", "2 cm", "200") == [1, 1, 1, 0]


@pytest.mark.parametrize("unit", ["°C", "K", "rpm", "%", "°", "m/s²"])
def test_a_formula_gives_a_number_of_its_unit(unit):
    parts = answer("{a} * 2", 100, 0.5), datasets(a=[10]), units(**{unit: 1})
    variant = whole("calculated", "?", *parts).variant()
    assert scores(variant, f"20.5 {unit}", f"20.6 {unit}") == [1, 0]


@pytest.mark.parametrize(
    ("parts", "loss"),
    [
        ([answer(5), units(widgetons=1)], "unit widgetons is unknown"),
        ([answer(5), units(m=1, cm=10)], "unit cm is not converted"),
        ([answer(5, 50)], "no answer earns full marks"),
        ([answer(5), answer("*", 20)], "credit to any other number"),
        ([answer(5), answer(6, -50)], "negative marks"),
        ([answer(5, 50, 2), answer(5, 100, 1)], "matches both"),
        ([answer(5), datasets("shared", a=[1]), text("synchronize", 1)], "synchronised"),
    ],
)
def test_a_difference_in_marking_is_named(parts, loss):
    question, remarks = imported("calculated", "?", *parts)
    assert question
    assert loss in remarks


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("{a}^2", "does not treat ^ as a power"),
        ("system(1)", "function system"),
        ("{b}", "{b}, which has no values"),
        ("1 / ({a} - 1)", "divides by zero"),
        ("9 ** 9 ** 9 ** 9", "fails the check"),
        pytest.param("(" * 500 + "1" + ")" * 500, "too deeply nested", id="deep"),
        pytest.param("1" + "+1" * 5000, "too long", id="long"),
    ],
)
def test_a_formula_that_cannot_be_kept_leaves_its_question_out(formula, reason):
    question, remarks = imported("calculated", "?", answer(formula), datasets(a=[1, 2]))
    assert question is None
    assert reason in remarks
