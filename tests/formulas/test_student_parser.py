"""Formulas as students type them."""

import random
import time

import pytest

from grader import UnreadableAnswer
from grader.formulas.author_parser import parse
from grader.formulas.evaluation import compile_tree, quietly
from grader.formulas.latex import Writer, symbol_for
from grader.formulas.plain_text import write_plain
from grader.formulas.student_parser import read_formula
from grader.formulas.student_symbols import StudentSymbols
from grader.formulas.tree import PI, Apply, Literal, Name
from grader.questions.model.markdown import mathml

NAMES = [*"abchmvtFJLM", "M_f", "Z1", "Z2", "alpha", "mu", "omega", "omega_1", "phi", "theta"]
VALUES = {name: 0.3 + 0.057 * index for index, name in enumerate(NAMES)}


def alphabet(*names, **shown):
    return StudentSymbols({name: symbol_for(name) for name in names} | shown)


USUAL = alphabet(*NAMES)


def value(tree):
    with quietly():
        return compile_tree(tree, within_range=False)(VALUES)


def refusal(text, letters=USUAL, locale="en"):
    with pytest.raises(UnreadableAnswer) as raised:
        read_formula(text, letters, locale)
    return raised.value


READINGS = {
    "6 * M / (b * h^2)": [
        "6M/(bh^2)", "6*M/(b*h²)", "6 M / [b h**2]", "σ = 6·M/(b·h²)", "6.M/(b.h^2)", "6M/b/h^2",
        "6 x M/(b×h^2)", r"\frac{6M}{b h^2}", "6Mb^-1h^-2", "6M/(h^2b)", "sigma_max(x) = 6M/(bh²)",
    ],
    "J * omega^2 / 2": [
        "½ J ω²", "½Jω²", "0,5*J*omega^2", ".5Jomega^2", "1/2 J ω^2", "1/2*J*ω^2", "1/2.J.ω²",
        "(1/2)Jω²", "Jω²/2", r"\frac{1}{2} J \omega^2", "5e-1 J ω ω",
    ],
    "F * cos(alpha) / (b * h)": [
        "sigma = F cos α / (b h)", "Fcosα/(bh)", "F Cos(alpha)/(b*h)", "Fcosalpha/b/h",
    ],
    "M_f * omega_1": ["M_f ω_1", "Mf omega1", "Mfω₁", "M_{f} omega_1", "M_fomega_1"],
    "Z1 * Z2 / (Z1 + Z2)": ["Z1Z2/(Z1+Z2)", "Z₁Z₂/(Z₁+Z₂)", "Z_1 Z_2/(Z_1+Z_2)"],
    "sqrt(a + b) * pi": ["π√(a+b)", "pi sqrt(a+b)", "(a+b)^(1/2) PI", "(a+b)^0.5*pi"],
    "sqrt(3) / 2 * a": ["a√3/2", "a cos 30°", "a sin(pi/3)"],
    "sin(alpha)^2": ["sin²α", "sin^2(α)", "sin(α)^2", "sin α sin α", "(sin α)²"],
    "sin(2 * alpha)": ["sin 2α", "sin2α", "2 sinα cosα"],
    "F * exp(mu * theta)": ["F e^(μθ)", "Fe^(µ theta)", "F exp(mu θ)"],
    "abs(a - b) * abs(c)": ["|a-b| |c|", "abs(a−b)|c|", "||a-b| c|"],
    "-a^2 * tan(phi)": ["-a² tg φ", "a^2*-tan ϕ", "-a^2/cot(phi)"],
    "a / b * c": ["a/b*c", "(a/b)c", "a(c/b)"],
    "1000 * log(a)": ["1 000 ln a", "10^3 ln(a)"],
}  # fmt: skip


@pytest.mark.parametrize(
    ("text", "meant"), [(text, meant) for meant, texts in READINGS.items() for text in texts]
)
@pytest.mark.parametrize("locale", ["en", "fr"])
def test_reading(text, meant, locale):
    assert value(read_formula(text, USUAL, locale)) == pytest.approx(value(parse(meant)))


@pytest.mark.parametrize(
    ("text", "first", "second"),
    [
        ("a/bc", "a/(b*c)", "(a/b)*c"), ("6M/bh^2", "6*M/(b*h^2)", "(6*M/b)*h^2"),
        ("a/b.c", "a/(b*c)", "(a/b)*c"), ("a/2 b", "a/(2*b)", "(a/2)*b"),
        ("1/2mv²", "1/(2*m*v^2)", "(1/2)*m*v^2"), ("1/2 π", "1/(2*pi)", "(1/2)*pi"),
        ("sin α/2", "sin(alpha/2)", "sin(alpha)/2"), ("sin ωt", "sin(omega*t)", "sin(omega)*t"),
        ("sin α^2", "sin(alpha^2)", "sin(alpha)^2"), ("√2 a", "sqrt(2*a)", "sqrt(2)*a"),
        ("√a/b", "sqrt(a/b)", "sqrt(a)/b"), ("a^1/2", "a^(1/2)", "a^(1)/2"),
        ("e^μθ", "exp(mu*theta)", "exp(mu)*theta"), ("bh2", "bh^2", "bh*2"),
        ("(a+b)2", "(a + b)*2", "(a + b)^2"),
    ],
)  # fmt: skip
def test_two_readings_are_refused_with_the_way_to_type_each(text, first, second):
    refused = refusal(text)
    assert refused.reason == "ambiguous"
    assert str(refused).endswith(f"Type {first} or {second}.")
    one, other = (value(read_formula(each, USUAL, "en")) for each in (first, second))
    assert one != pytest.approx(other)


@pytest.mark.parametrize("text", ["log a", "sin^-2(a)", "2.10^3 a", "1,234 a"])
def test_other_doubts(text):
    assert refusal(text).reason == "ambiguous"


@pytest.mark.parametrize("text", ["48.10⁻³.a", "48.10^-3 a", "a.48.10^(-3)", "4,8.10^-2 a"])
def test_in_french_a_dot_multiplies_by_a_power_of_ten(text):
    assert value(read_formula(text, USUAL, "fr")) == pytest.approx(0.048 * VALUES["a"])


@pytest.mark.parametrize("text", ["48.10-3.a", "4,8.10-2 a", "a/2.10^3", "0.10^2 a"])
def test_a_french_power_of_ten_with_two_readings_is_asked_again(text):
    assert refusal(text, locale="fr").reason == "ambiguous"


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        *((text, "atan(a/b)") for text in ("tan⁻¹(a/b)", "tan^-1(a/b)", "tg-1(a/b)")),
        *(("cos^(-1) a", "acos(a)"), ("2 sin^{-1}(a)", "2*asin(a)")),
        *((text, "omega_1*Z1") for text in ("w1 Z1", "w_1*Z1", "Z1w₁")),
        *(("1/2 Jw²", "J*omega^2/2"), ("uF", "mu*F"), ("muF", "mu*F")),
    ],
)
def test_inverse_functions_and_latin_letters_for_greek(text, meant):
    assert value(read_formula(text, USUAL, "en")) == pytest.approx(value(parse(meant)))


def test_w_is_omega_only_where_no_symbol_has_that_letter():
    letters = alphabet("w", "omega_1")
    assert read_formula("w", letters, "en") == Name("w")
    assert refusal("w1", letters).reason == "unknown-symbol"
    assert refusal("w", alphabet("a")).reason == "unknown-symbol"


def test_letters_that_split_two_ways():
    letters = alphabet("M", "f", "M_f", "p", "i", "d")
    assert str(refusal("Mf", letters)).endswith("Type M_f or M*f.")
    assert str(refusal("pid", letters)).endswith("Type pi*d or p*i*d.")
    assert read_formula("pi", letters, "en") == PI


def test_pi_is_not_guessed_where_it_could_be_a_symbol():
    letters = alphabet("p_i", "Mu", "M")
    assert str(refusal("pi", letters)).endswith("Type PI or p_i.")
    tree = read_formula("π p_i Mu M", letters, "en")
    assert write_plain(tree, letters.spellings) == "PI*p_i*Mu*M"


def test_e_is_the_symbol_where_there_is_one():
    assert write_plain(read_formula("2e-1+e^2", alphabet("e"), "en"), {}) == "2*e - 1 + e^2"


def test_a_symbol_is_typed_as_it_is_shown():
    letters = alphabet(mass="m", r="R", R=r"\rho", dL=r"\Delta L", w=r"\omega_{1/0}")
    assert letters.typed == {"mass": "m", "r": "R", "R": "rho", "dL": "DeltaL", "w": "w"}
    assert write_plain(read_formula("m R ρ ΔL mass", letters, "en"), {}) == "mass*r*R*dL*mass"


@pytest.mark.parametrize("text", ["a + y", "A", "F_a", "120 MPa", "import os", "Z3"])
def test_an_unknown_symbol_is_refused_with_those_allowed(text):
    refused = refusal(text)
    assert refused.reason == "unknown-symbol"
    assert ", ".join(NAMES) in str(refused)


HOSTILE = [
    "(" * 200, "(" * 99 + "a" + ")" * 99, "a" * 200, "9^" * 99 + "9", "-" * 199 + "a", "|" * 200,
    "√" * 199 + "a", "sin" * 66 + "a", "a/" * 59 + "a", "9**9**9", "1e999", "a^(9^300)", "a" * 201,
    "sin^" * 49 + "2", "e^" * 99 + "a", "a=b=c", "=", "a+", "()", "\x00", "\ud800", "a" * 60,
]  # fmt: skip
PIECES = [*"ab2h()|^/*-.,= e√²½°_'α", "sin", "ln", "pi", "10", "₁", "\\", "{", "Z1"]


def test_any_text_is_read_or_refused_at_once():
    chance, writer = random.Random(1), Writer(USUAL.latex, {}, "en")
    noise = ("".join(chance.choices(PIECES, k=chance.choice([2, 4, 7, 60]))) for _ in range(4000))
    for text in [*HOSTILE, *noise]:
        start = time.process_time()
        try:
            tree = read_formula(text, USUAL, "fr")
        except UnreadableAnswer:
            pass
        else:
            value(tree), write_plain(tree, {}), mathml(writer.write(tree).latex)
        assert time.process_time() - start < 0.5, text


def random_tree(chance, depth):
    if not depth or chance.random() < 0.2:
        return chance.choice([PI, *map(Literal, (1, 2, 10, 0.125)), *map(Name, NAMES[::3])])
    operation = chance.choice([*"+-**//^", "negative", "sin", "sqrt", "log", "abs"])
    count = 2 if len(operation) == 1 else 1
    return Apply(operation, tuple(random_tree(chance, depth - 1) for _ in range(count)))


def test_what_is_written_reads_back():
    chance = random.Random(2)
    for _ in range(600):
        tree = random_tree(chance, 3)
        if "^" in (text := write_plain(tree, USUAL.typed)) and text.count("10") > 1:
            continue  # an exponent may be too large to be read
        read = read_formula(text, USUAL, "en")
        assert value(read) == pytest.approx(value(tree), nan_ok=True), text
