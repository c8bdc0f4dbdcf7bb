"""Formulas shown as maths."""

import re

import pytest

from grader.calc import LAWS
from grader.formulas.author_parser import FUNCTIONS
from grader.formulas.formula import compile_formula
from grader.formulas.latex import Writer, symbol_for
from grader.formulas.law_expansion import body_of
from grader.formulas.value_types import NUMBER, ValueType
from grader.quantities.unit_parser import parse_unit
from grader.questions.model.markdown import mathml

SCOPE = dict.fromkeys("abc", NUMBER) | {"N": ValueType.of(parse_unit("rpm"))}

#: The functions whose arguments are not just numbers.
CALLS = {
    "sum": "sum([a, b] * c)",
    "first": "first([a, b], [b, c] > a)",
    "lookup": "lookup(a, [1, 2], [b, c])",
    "diff": "diff(a * b, a)",
    "integral": "integral(exp(a^2), a, b, c)",
    "solve": "solve(tan(a) == a, a, b, c)",
}


def latex(text, locale="en"):
    writer = Writer({name: name for name in SCOPE}, SCOPE, locale)
    written = writer.write(compile_formula(text, SCOPE).expanded).latex
    assert mathml(written).startswith("<math")
    return written


def plain(written):
    return re.sub(r"\\(?:left|right|text|,)|[{} ]", "", written)


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("a - (b - c)", "a-(b-c)"), ("(a - b) - c", "a-b-c"), ("(a + b) * c", "(a+b)c"),
        ("a * -b", "a(-b)"), ("-(a + b)", "-(a+b)"), ("(-a)^2", "(-a)^2"), ("-a^2", "-a^2"),
        ("(a * b)^2", "(ab)^2"), ("(a^b)^c", "(a^b)^c"), ("(a / b)^2", r"(\dfracab)^2"),
        ("2 * 3", r"2\times3"), ("2 * (1 / a)", r"2\times\dfrac1a"), ("a^(1/3)", r"\sqrt[3]a"),
        ('"3 mm"^2', "(3\xa0mm)^2"), ("a <= b", r"a\leb"), ("log(a)", r"\ln(a)"),
        ("rad(N)", r"2\piN"), ("turns(N)", "N"), ("gears.basic_ratio(a, b)", r"\dfrac-ab"),
    ],
)  # fmt: skip
def test_brackets_and_signs_keep_the_meaning(text, shown):
    assert plain(latex(text)) == shown


def test_numbers_follow_the_locale():
    assert "0,5" in latex("0.5 * a", "fr")
    assert ";" in latex("max(0.5, a)", "fr").replace(r"\;", "")


@pytest.mark.parametrize("name", sorted(FUNCTIONS.keys() - {"interpolate", "turns"}))
def test_every_function_converts(name):
    if call := CALLS.get(name):
        source = compile_formula(f"{call}^2", SCOPE).source
        assert "<math" in mathml(Writer({}, SCOPE, "en").write(source).latex)
        latex(f"{call}^2")
        return
    for count in {FUNCTIONS[name][0], min(FUNCTIONS[name][1], 3)}:
        latex(f"{name}({', '.join('abc'[:count])})^2")


@pytest.mark.parametrize(
    "text",
    [
        "interpolate(a, [1, 2], [b, c])",
        "a // b + a % b",
        "a if a < b < c else (b if not a > 1 or True else c)",
        "a not in [1, 2] and b != c",
        r'"<b>50% & #_{$\^~" if a > 1 else "x"',
        'rad("1500 rpm") + turns("3 rad/s")',
        '"-1.5e-12 m^4" * a',
    ],
)
@pytest.mark.parametrize("locale", ["en", "fr"])
def test_every_construct_converts(text, locale):
    assert "<b>" not in mathml(latex(text, locale))


@pytest.mark.parametrize("name", [name for name, law in LAWS.items() if law.closed_form])
def test_every_closed_law_converts(name):
    law = LAWS[name]
    scope = {key: ValueType.measured(measure) for key, measure in law.parameters.items()}
    mathml(Writer({key: symbol_for(key) for key in scope}, scope, "en").write(body_of(law)).latex)


@pytest.mark.parametrize(
    ("name", "shown"),
    [("tau_max", r"\tau_max"), ("Z1", "Z_1"), ("Z_ring1", "Z_ring1"), ("φ", "φ"), ("_a", "_a")],
)
def test_a_symbol_is_guessed_from_its_name(name, shown):
    assert plain(symbol_for(name)) == shown
    mathml(symbol_for(name))
