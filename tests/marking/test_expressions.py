"""Marking typed formulas."""

import pytest

from grader import Rules
from grader.questions.display.solution import work_step
from tests.marking.sheets import marks
from tests.questions.writing import load

BEAM = load("""
    symbols: {F: {unit: N, sign: any}, alpha: deg, L: mm, b: mm, h: mm}
    steps:
      - {id: M, kind: formula, ask: a, formula: F * L * cos(alpha), unit: N*m}
      - {id: I, kind: formula, ask: a, formula: b * h^3 / 12, unit: mm^4}
      - id: sigma
        kind: formula
        ask: a
        formula: M * h / (2 * I)
        unit: MPa
        symbols: [F, alpha, L, b, h, M]
        mistakes: [{formula: M * h / I, credit: 0.5}, {formula: M / I}]
      - {id: twice, kind: formula, ask: a, formula: 2 * sigma, unit: MPa}
    given: {}
""").variant()
DRUM = load("""
    given:
      mass: {value: 500 kg, symbol: m}
      g: 9.81 m/s^2
      D: 200 mm
      R: {formula: D / 2, unit: mm}
    steps:
      - {id: T, kind: formula, ask: a, formula: mass * g * R, unit: N*m, symbols: [mass, g, D, R]}
      - {id: C, ask: a, formula: T, unit: N*m}
      - {id: S, kind: formula, ask: a, formula: pi * R^2, unit: mm^2, symbols: [D]}
""").variant()


@pytest.mark.parametrize(
    ("typed", "mark"),
    [
        ("6M/(bh^2)", "correct"), ("6 F L cos α/(b h²)", "correct"), ("M/(b h^2/6)", "correct"),
        ("6FL sin(90°-α)/(bh²)", "correct"), ("6 F L √(1-sin²α)/(b h²)", "correct"),
        ("6|M|/(bh²)", "wrong"), ("6M/(hb²)", "wrong"), ("-6M/(bh²)", "wrong:sign"),
        ("6M/(bh)", "wrong:dimension"), ("M + h", "wrong:dimension"), ("h^h", "wrong:dimension"),
        ("12M/(bh²)", "partial:mistake"), ("12M/(bh³)", "wrong:mistake"), ("0", "wrong"),
        ("M/0", "wrong:dimension"), ("6M/bh²", "unreadable:ambiguous"),
        ("M h/(2I)", "unreadable:unknown-symbol"), ("6M/(", "unreadable:not-a-formula"),
    ],
)  # fmt: skip
def test_verdicts(typed, mark):
    assert marks(BEAM, sigma=typed) == mark


def test_a_slip_costs_its_own_step_only():
    sheet = {"M": "F L sin α", "I": "b h^3/3", "sigma": "1.5 F L sin α/(b h²)"}
    assert marks(BEAM, **sheet, twice="3FL sin α/(bh²)") == "wrong wrong carried carried"
    assert BEAM.mark(sheet).steps["sigma"].sources == ("M", "I")
    assert BEAM.mark(sheet, rules=Rules(carried_credit=0.5)).steps["sigma"].points == 0.5
    assert marks(BEAM, M="F L sin α", sigma="6 F L cos α/(b h²)") == "wrong correct"


@pytest.mark.parametrize("sigma", ["", "6M/(bh²)"])
def test_a_slip_is_carried_through_a_blank_or_a_correct_step(sigma):
    sheet = {"M": "F L", "sigma": sigma, "twice": "12 F L/(b h²)"}
    assert BEAM.mark(sheet).steps["twice"].verdict == "carried"


def test_a_wrong_dimension_is_carried_too():
    assert marks(BEAM, I="b h²/12", sigma="6M/(b h)") == "wrong:dimension carried"


@pytest.mark.parametrize(("planted", "then"), [("0", "0"), ("F - F", "0"), ("1", "6/(b h²)")])
def test_nothing_is_carried_from_a_constant(planted, then):
    assert BEAM.mark({"M": planted, "sigma": then}).score == 0


def test_spellings_of_one_formula_are_one_answer():
    answers = {BEAM.mark({"I": text}).steps["I"].answer for text in ("bh³/12", "I = b*h^3 / 12")}
    assert answers == {"b*h^3/12"}


@pytest.mark.parametrize(
    ("typed", "mark"),
    [("m g R", "correct"), ("mgD/2", "correct"), ("mgD", "wrong"), ("9.81 m R", "wrong:dimension")],
)
def test_givens_are_symbols_and_stay_tied(typed, mark):
    assert marks(DRUM, T=typed) == mark


@pytest.mark.parametrize(
    ("typed", "mark"),
    [("3.14 D²/4", "correct"), ("0.785 D²", "correct"), ("0.8 D²", "wrong"), ("0.775D²", "wrong")],
)
def test_a_constant_may_be_rounded_to_three_figures(typed, mark):
    assert marks(DRUM, S=typed) == mark


def test_a_number_follows_from_the_students_own_formula():
    assert marks(DRUM, T="m g D", C="981 N.m") == "wrong carried"
    assert marks(DRUM, T="m g D", C="490.5 N.m") == "wrong correct"
    assert marks(DRUM, T="m g R", C="981 N.m").startswith("correct wrong")
    assert marks(DRUM, C="490.5 N.m") == "correct"


@pytest.mark.parametrize("variant", [BEAM, DRUM])
@pytest.mark.parametrize("locale", ["en", "fr"])
def test_the_solution_typed_back_is_correct(variant, locale):
    sheet = {n: work_step(variant, each, locale).answer for n, each in variant.model.asked.items()}
    assert {each.verdict for each in variant.mark(sheet, locale).steps.values()} == {"correct"}
