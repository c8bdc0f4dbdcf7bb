"""What formulas compute, and which texts are refused."""

import math

import numpy as np
import pytest

from grader.formulas.evaluation import quietly, why_undefined
from grader.formulas.formula import compile_formula
from grader.formulas.tree import FormulaError
from grader.formulas.value_types import NUMBER


def value_of(text, **values):
    with quietly():
        return compile_formula(text, dict.fromkeys(values, NUMBER)).reference(values)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2^3^2", 512), ("2**3", 8), ("-2^2", -4), ("2^-1", 0.5), ("1 + 2 * 3^2", 19),
        ("7 // 2", 3), ("-7 % 3", 2), ("1_000 + .5e1", 1005), ("pi", math.pi),
        ('"35 mm"', 0.035), ('turns("1e6 rev")', 1e6), ('rad("60 rpm")', math.tau),
        ('rad("5 mm/rev")', 0.005 / math.tau), ('turns("5 mm/rev")', 0.005),
        ('sin("30 deg")', 0.5), ("cos(pi)", -1), ('tan("45 deg")', 1), ("asin(1)", math.pi / 2),
        ("acos(-1)", math.pi), ("atan(1)", math.pi / 4), ("atan2(1, -1)", 0.75 * math.pi),
        ("sqrt(16)", 4), ("hypot(3, 4)", 5), ("exp(1)", math.e), ("log(exp(2))", 2),
        ("log10(1000)", 3), ("abs(-3)", 3), ("min(3, 1, 2)", 1), ("max([3, 1, 2])", 3),
        ("interpolate(15, [10, 20, 40], [1, 2, 8])", 1.5),
        ("interpolate(30, [10, 20, 40], [1, 2, 8])", 5),
        ("interpolate(0, [10, 20], [1, 2])", 1), ("interpolate(99, [10, 20], [1, 2])", 2),
        ("1 if 1 < 2 <= 2 else 0", 1), ("2 in [1, 2]", 1), ("2 not in [1, 2]", 0),
        ('"H7" == "H7" and not "H7" == "h7"', 1), ("1 > 2 or 1 != 1", 0),
        ("1 if 1 > 0 else 1 / 0", 1), ("1 < 0 and 1 / 0 > 1", 0),
        ('gears.centre_distance("2 mm", 18, 35)', 0.053),
    ],
)  # fmt: skip
def test_values(text, value):
    assert value_of(text) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("round(2.5)", 3), ("round(-2.5)", -3), ("round(0.5)", 1), ("round(2.4999)", 2),
        ("round(1.005, 2)", 1.01), ("round(1250, -2)", 1300), ("round(0.35 / 0.1)", 4),
        ("ceil(1.1 * 3 / 3.3)", 1), ("ceil(3.00001)", 4), ("floor(0.3 / 0.1)", 3),
        ("floor(-0.5)", -1), ("0.3 // 0.1", 3), ("0.3 % 0.1", 0), ("0.1 + 0.2 - 0.3", 0),
        ("0.1 + 0.2 == 0.3", 1), ("0.1 + 0.2 <= 0.3", 1), ("0.1 + 0.2 > 0.3", 0),
        ("1 + 1e-8 > 1", 1), ("1e-13 < 2e-13", 1), ('cos("90 deg")', 0),
        ("acos((0.1 + 0.2) / 0.3)", 0), ('ceil("21 mm", "5 mm") == "25 mm"', 1),
    ],
)  # fmt: skip
def test_arithmetic_is_the_teachers(text, value):
    assert value_of(text) == value


@pytest.mark.parametrize(
    ("text", "why"),
    [
        ("1 / (x - 2)", "divides by zero"),
        ("sqrt(-x) > 1", "`sqrt` has no value for -2"),
        ("(-x)^0.5", "`^` has no value"),
        ("log(x - 2)", "`log` has no value"),
        ("asin(x)", "`asin` has no value"),
        ("9^9^9^x", "`^` has no value"),
        ("tan(pi / x)", "`tan` has no value"),
        ("interpolate(1, [x, 1], [1, 2])", "is not increasing"),
        ("gears.basic_ratio(20, x)", "needs Z_ring > Z_sun"),
    ],
)
def test_an_undefined_value_is_nan_and_is_explained(text, why):
    assert math.isnan(value_of(text, x=2.0))
    assert why in why_undefined(compile_formula(text, {"x": NUMBER}).tree, {"x": 2.0})


@pytest.mark.parametrize(
    "text",
    [
        "round(x) + ceil(x) - floor(x) + x % 2",
        "sqrt(x) if 0 < x < 3 else 1 / x",
        "interpolate(1, [0, 4], [x, 2 * x]) + min(x, 1)",
        "gears.carrier_ratio(x)",
    ],
)
def test_arrays_give_what_floats_give(text):
    xs = [-2.5, 0.0, 1.0, 2.5, 7.0]
    np.testing.assert_array_equal(value_of(text, x=np.array(xs)), [value_of(text, x=x) for x in xs])


def test_a_called_name_is_the_librarys():
    text = 'springs * sin * sin(pi / 2) + 0 * springs.largest_load("1 MPa", "9 mm", "1 mm")'
    assert value_of(text, springs=5.0, sin=2.0) == 10


def test_names_are_case_sensitive_and_may_be_pythons_keywords():
    assert value_of("R - r + lambda + φ", **{"R": 5.0, "r": 1.0, "lambda": 2.0, "φ": 1.0}) == 7


@pytest.mark.parametrize(
    "text",
    [
        "", "e", "x.real", "x[0]", "open('f')", "__import__('os')", "lambda: 1", "{1: 2}",
        "[x for x in [1]]", "(x := 1)", "f'{x}'", "x; x", "x @ x", "x << 1", "~x", "x is x",
        "None", "1j", "0x10", "max(*[1, 2])", "round(x, ndigits=1)", "1, 2", "2 x", "2(x)",
        "x = 1", "sin", "sin()", "sin(1, 2)", "gears.nothing(1)", "gears.basic_ratio(1)",
        '"3 furlongz"', '"a" * 3', '"a" < "b"', "1e999", "x in x", "[1, 2] + [3, 4]", "x # note",
        "not x", "(x > 1) * 2", "interpolate(x, [1, 2], [1])",
        "interpolate(x, [1, 2] if x > 1 else [2, 3], [1, 2])",
    ],
)  # fmt: skip
def test_what_is_off_the_whitelist_is_refused(text):
    with pytest.raises(FormulaError):
        value_of(text, x=1.0)


@pytest.mark.parametrize(
    "text",
    [
        "x" + " " * 1000,
        "-" * 900 + "x",
        "(" * 400 + "x" + ")" * 400,
        "x+" * 400 + "x",
        "x<" * 490 + "x",
        "gears.carrier_ratio(" * 30 + "x" + ")" * 30,
        "(" * 20 + "x" + " in [1,2,3])" * 20,
    ],
    ids=["long", "signs", "brackets", "sum", "comparisons", "laws", "memberships"],
)
def test_a_formula_past_the_limits_is_refused(text):
    with pytest.raises(FormulaError):
        value_of(text, x=1.0)


@pytest.mark.parametrize(
    ("text", "remedy"),
    [("ln(x)", "log"), ("sqr(x)", "sqrt"), ("X", "Did you mean x"), ("x²", "^2"), ("2 × x", "*")],
)
def test_a_refusal_says_how_to_mend_the_formula(text, remedy):
    with pytest.raises(FormulaError) as refused:
        value_of(text, x=1.0)
    assert remedy in refused.value.remedy
