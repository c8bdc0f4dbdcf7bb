"""Each line of a worked solution, keyed into a calculator without its units, gives its result."""

import math
import re
from itertools import pairwise

import pytest

from grader import load_question
from grader.questions.display.solution import work_step
from grader.resources import QUESTION_BANK
from tests.questions.writing import WINCH, load
from tests.support.bank import bank_question

POWERS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
VALUE = re.compile(r"\\text\{(−?[\d.\u202f]+)(?:×\u202f10([⁻⁰¹²³⁴-⁹]+))?([^{}]*)\}")
#: From LaTeX to Python, in this order.
KEYS = [
    (r"\\displaystyle|\\[,;]|\\text\{[^{}]*\}", " "),
    (r"\\left\|", " abs("), (r"\\left\\lceil", " ceil("), (r"\\left\\lfloor", " floor("),
    (r"\\right(\||\\rceil|\\rfloor)", ")"), (r"\\left|\\right", ""),
    (r"\\sqrt\[(\d)\]", r" root\1"), (r"\\log_\{10\}", " log10"),
    (r"\\operatorname\{(\w+)\}", r" \1"),
    (r"\\times", "*"), (r"\\bmod", "%"), (r"\^", "**"), (r"\\", " "), (r"\{", "("), (r"\}", ")"),
    (r"([\d)]|\bpi)\s+(?=[\w(])|(\)|\bpi)(?=[\w(])", r"\1\2*"),
]  # fmt: skip


@pytest.fixture(autouse=True)
def latex_for_mathml(monkeypatch):
    monkeypatch.setattr("grader.questions.kinds.common.worked_lines.mathml", str)


def number(found):
    digits = found[1].replace("\u202f", "").replace("−", "-")
    return float(f"{digits}e{(found[2] or '⁰').translate(POWERS)}")


def without_fractions(latex):
    while found := re.search(r"\\d?frac", latex):
        depth, ends = 0, []
        for index in range(found.end(), len(latex)):
            depth += {"{": 1, "}": -1}.get(latex[index], 0)
            ends += [index + 1] * (depth == 0)
        above, below = latex[found.end() : ends[0]], latex[ends[0] : ends[1]]
        latex = f"{latex[: found.start()]}({above}/{below}){latex[ends[1] :]}"
    return latex


def keyed_in(latex, angle):
    """Return what a calculator shows, with `angle` radians to its unit of angle."""
    text = without_fractions(VALUE.sub(lambda found: f" ({number(found)!r})", latex))
    for pattern, key in KEYS:
        text = re.sub(pattern, key, text)
    keys = {
        **vars(math),
        **{name: lambda x, f=name: getattr(math, f)(x * angle) for name in ("sin", "cos", "tan")},
        **{
            f"arc{f}": lambda x, f=f: getattr(math, f"a{f}")(x) / angle
            for f in ("sin", "cos", "tan")
        },
        **{f"root{n}": lambda x, n=n: x ** (1 / n) for n in (3, 4)},
        "atan2": lambda y, x: math.atan2(y, x) / angle,
        "ln": math.log,
        "round": lambda x, step=1: step * math.floor(x / step + 0.5),
        "ceil": lambda x: math.ceil(x - 1e-9),
        "floor": lambda x: math.floor(x + 1e-9),
    }
    return eval(re.sub(r"(log10|root\d|atan2)\*", r"\1", text), keys)


def is_calculation(latex):
    """Not a lone value, nor a look-up, nor a symbol."""
    has_words = re.search(r"\\text\{[^{}\d]*\}(\\left)?\(|(?<!log)_", latex)
    return VALUE.search(latex) and not VALUE.fullmatch(latex.strip()) and not has_words


def checked_lines(variant, name):
    """Key in each side that is a calculation, and return the solution's rows."""
    solution = work_step(variant, variant.model.asked[name], "en")
    rows = [line.removeprefix(r"\displaystyle ").split(" = ") for line in solution.preparation]
    rows.append([line.partition(" = ")[2] for line in solution.lines[1:]])
    for side, result in (pair for row in rows for pair in pairwise(row)):
        if is_calculation(side) and (shown := VALUE.fullmatch(result.strip())):
            displays = [keyed_in(side, angle) for angle in (1, math.pi / 180)]
            assert pytest.approx(number(shown), rel=6e-4) in displays, (name, side, result)
    return [[re.sub(r"\\text|\\[,;]|[\s{}]", "", side) for side in row] for row in rows]


@pytest.mark.parametrize("file", sorted(QUESTION_BANK.rglob("*.yaml")), ids=lambda file: file.stem)
def test_every_number_in_the_bank(file):
    question = bank_question(file)
    rows = [
        checked_lines(variant, name)
        for variant in map(question.variant, range(2))
        for name, asked in variant.model.asked.items()
        if asked.step.is_numeric
    ]
    assert len(rows) == 2 * sum(step.is_numeric for step in question.model.steps)


def test_conversions_come_first_and_show_their_factor():
    variant = load_question(WINCH).variant(given={"v": "10 m/min", "D": "160 mm"})
    assert checked_lines(variant, "omega") == [
        ["v", "10m/min", r"\dfrac10\times100060mm/s", "166.67mm/s"],
        [r"\dfrac166.67mm/s80mm", "2.083rad/s"],
    ]


def solved(formula, unit, **givens):
    listed = ", ".join(f"{name}: {value}" for name, value in givens.items())
    text = f"given: {{{listed}}}\nsteps: [{{id: y, ask: y, formula: '{formula}', unit: '{unit}'}}]"
    return checked_lines(load(text).variant(), "y")


def test_units_that_fit_are_left_alone():
    assert solved("F / S", "MPa", F="900 N", S="30 mm^2") == [[r"\dfrac900N30mm²", "30MPa"]]


def test_a_result_is_converted_to_the_unit_that_is_asked():
    [row] = solved("a / 2", "rpm", a="8 rad/s")
    assert row[1:] == ["4rad/s", r"\dfrac4\times602\pirpm", "38.2rpm"]


@pytest.mark.parametrize(
    ("formula", "unit", "givens"),
    [
        ("F * L", "N*m", {"F": "120 lbf", "L": "3 in"}),
        ("P / rad(w)", "lbf*ft", {"P": "5 hp", "w": "1750 rpm"}),
        ("a + b", "rad/s", {"a": "100 rpm", "b": "3 rad/s"}),
        ("a + atan(b / c)", "deg", {"a": "0.2 rad", "b": "3 mm", "c": "2 cm"}),
        ("p * V / (r * T)", "g", {"p": "2 bar", "V": "3 L", "r": "287 J/(kg*K)", "T": "20 °C"}),
        ("k * L * (b - a)", "µm", {"k": "12e-6 /K", "L": "80 mm", "a": "68 °F", "b": "150 °C"}),
        ("a / b", "%", {"a": "750 W", "b": "1.1 kW"}),
        ("sqrt(k / m)", "rad/s", {"k": "20 N/mm", "m": "300 g"}),
        ("Q / S", "m/s", {"Q": "30 L/min", "S": "12 cm^2"}),
    ],
)
def test_mixed_units(formula, unit, givens):
    assert sum(map(len, solved(formula, unit, **givens))) > 2
