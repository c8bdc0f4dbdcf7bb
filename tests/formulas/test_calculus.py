"""`diff`, `integral` and `solve`, against values worked out with numpy alone."""

import math
from random import Random

import numpy as np
import pytest

from grader.formulas.calculus.nodes import is_calculus
from grader.formulas.evaluation import compile_tree, quietly
from grader.formulas.formula import compile_formula
from grader.formulas.plain_text import typeable, write_plain
from grader.formulas.tree import FormulaError, walk
from grader.formulas.value_types import NUMBER, ValueType
from grader.quantities.unit_parser import parse_unit

SCOPE = dict.fromkeys("xab", NUMBER)
UNITS = {n: ValueType.of(parse_unit(u)) for n, u in {"F": "N", "L": "m", "w": "N/m"}.items()}


def value_of(text, **values):
    with quietly():
        return compile_formula(text, SCOPE).reference(values)


def by_numpy(text, **values):
    functions = {"atan": np.arctan, "asin": np.arcsin, "acos": np.arccos, "atan2": np.arctan2}
    functions |= {n: getattr(np, n) for n in ("sin", "cos", "tan", "exp", "log", "log10")}
    functions |= {"sqrt": np.sqrt, "hypot": np.hypot, "min": np.minimum, "max": np.maximum}
    return eval(text.replace("^", "**"), functions, values)


def random_function(chance, depth):
    if not depth:
        return chance.choice(["x", "x", "a", "b", "2", "0.3"])
    u, v = (random_function(chance, chance.randrange(depth)) for _ in range(2))
    return chance.choice([
        f"({u} + {v})", f"({u} - {v})", f"({u} * {v})", f"({u} / (3 + {v}^2))", f"({u})^3",
        f"sin({u})", f"cos({u})", f"tan(sin({u}))", f"exp(cos({u}))", f"sqrt(1 + {u}^2)",
        f"log(2 + sin({u}))", f"log10(1 + {u}^2)", f"atan({u})", f"asin(sin({u}) / 2)",
        f"acos(cos({u}) / 2)", f"hypot({u}, 1)", f"(2 + cos({u}))^sin({v})", f"abs({u} - 0.77)",
        f"atan2({u}, 1 + {v}^2)", f"max({u}, 0.9)", f"min({u}, 1.1)",
    ])  # fmt: skip


def test_derivatives_and_integrals_of_random_functions():
    chance, (a, b) = Random(1), (0.7, 1.3)
    grid = np.linspace(0.2, 1.9, 20_001)
    for _ in range(80):
        text, x = random_function(chance, 3), chance.uniform(0.3, 1.8)
        above, below = (by_numpy(text, x=x + h, a=a, b=b) for h in (1e-6, -1e-6))
        slope = value_of(f"diff({text}, x)", x=x, a=a, b=b)
        assert slope == pytest.approx((above - below) / 2e-6, rel=1e-5, abs=1e-6), text
        area = np.trapezoid(by_numpy(text, x=grid, a=a, b=b) + 0 * grid, grid)
        found = value_of(f"integral({text}, x, 0.2, 1.9)", a=a, b=b)
        assert found == pytest.approx(area, rel=1e-6, abs=1e-7), text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("integral(3 if x < 0.377 else 1, x, 0, 1)", 1.754),
        ("integral(1 / sqrt(x), x, 0, 4)", 4),
        ("integral(x, x, 2, 0)", -2),
        ("integral(sin(x), x, -1, 1)", 0),
        ("integral(integral(x, x, 0, x), x, 0, 3)", 4.5),
        ("integral(x * solve(y^2 == 2, y, 0, 2), x, 0, 1)", math.sqrt(2) / 2),
        ("integral(interpolate(x, [0, 1, 3], [0, 2, 0]), x, 0, 3)", 3),
        ("integral(sum([1, 2] * x^[1, 2]), x, 0, 3)", 22.5),
        ("solve(tan(x) - x == 0.014904383867, x, 0, 1.5)", math.radians(20)),
        ("solve(tan(x) == x, x, 0, 4.6)", 4.493409458),
        ("solve(1 / x == 1000, x, 0, 10)", 0.001),
        ("solve(x^2 == 4, x, 0, 2)", 2),
        ("solve(x^3 == 0, x, -1, 1)", 0),
        ("solve(diff(x * (3 - x), x) == 0, x, 0, 3)", 1.5),
        ("solve(integral(y, y, 0, x) == 2, x, 0, 5)", 2),
        ("solve(3 * x + 1 == x + 5e12, x)", 2.5e12 - 0.5),
    ],
)
def test_values(text, expected):
    assert value_of(text) == pytest.approx(expected, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    "text",
    [
        "integral(1 / x, x, 0, 1)", "integral(1 / x^2, x, -1, 2)", "integral(sqrt(x), x, -1, 1)",
        "solve(x^2 == -1, x, -5, 5)", "solve(x^2 == 4, x, -5, 5)", "solve(1 / x == 0, x, -1, 2)",
        "solve(x == x, x, 0, 1)", "solve(x^2 == 4, x)", "solve(sin(40 * x) == 0, x, 1, 9)",
    ],
)  # fmt: skip
def test_what_has_no_single_value_is_undefined(text):
    assert math.isnan(value_of(text))


def test_many_variants_are_computed_at_once():
    a = np.random.default_rng(2).uniform(1, 50, 1200)
    assert value_of("solve(x^3 == a, x, 0, 10)", a=a) == pytest.approx(np.cbrt(a), rel=1e-12)
    assert value_of("integral(x^2, x, 0, a)", a=a) == pytest.approx(a**3 / 3, rel=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        "(a - x)^2 * x", "1 / x", "a / (2 * x + b)", "sin(a * x + b)", "x^2 * cos(a * x)",
        "x * exp(-a * x)", "sin(x)^2", "cos(2 * x)^2", "sin(x) * cos(x)^2", "sin(x)^3 * cos(x)",
        "sqrt(a * x + b)", "x^a", "1 / (a + x)^3", "b", "sqrt(x) + 1 / x^2",
    ],
)  # fmt: skip
def test_a_closed_form_has_the_value_of_its_integral(text):
    formula, values = compile_formula(f"integral({text}, x, b, 2)", SCOPE), {"a": 0.7, "b": 0.4}
    assert not any(map(is_calculus, walk(formula.expanded)))
    closed = compile_tree(formula.expanded, within_range=True)(values)
    assert closed == pytest.approx(formula.reference(values), rel=1e-8)


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("diff(a * x^2 / 2, x)", "a*x"),
        ("integral(a * (b - x), x, 0, b)", "a*b^2/2"),
        ("solve(a * x + b == 2 * x, x)", "-b/(a - 2)"),
        ("diff(sin(x), x)^2 * a", "cos(x)^2*a"),
        ("diff(a * x * (sin(b)^2 + cos(b)^2), x)", "a"),
    ],
)
def test_results_are_written_simply(text, written):
    assert write_plain(typeable(compile_formula(text, SCOPE).expanded), {}) == written


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("diff(F * L^2, L)", "N*m"),
        ("integral(w * s, s, 0, L)", "N*m"),
        ('solve(w * s == F, s, 0, "9 m")', "m"),
    ],
)
def test_dimensions_follow(text, unit):
    assert compile_formula(text, UNITS).value_type.dimension == parse_unit(unit).dimension


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("diff(F, 2)", "name of a variable"),
        ("diff(F, y)", "y is not defined"),
        ("diff(F, t)", "varies: true"),
        ("diff(F > 0, L)", "needs a number"),
        ('diff(ceil(L, "1 mm"), L)', "derivative of `ceil`"),
        ("integral(w, s, F, L)", "s and its bounds are"),
        ("integral(w + s, s, 0, L)", "same dimension"),
        ("integral(w, L, 0, F)", "L and its bounds are"),
        ("integral(w, s, L)", "takes 4 arguments"),
        ("integral(integral(exp((y * s / L^2)^2), y, 0, L), s, 0, L)", "no closed form"),
        ("solve(w * s - F, s, 0, L)", "needs an equation"),
        ("solve(w * s == L, s, 0, L)", "compares"),
        ("solve(w * L == F, s, 0, L)", "does not contain s"),
        ("solve(w * s == F, s, L)", "both ends"),
        ("diff(" * 12 + "tan(F / (w * L))^3" + ", L)" * 12, "too long"),
    ],
)
def test_a_fault_is_explained(text, said):
    with pytest.raises(FormulaError, match=said):
        compile_formula(text, UNITS)
