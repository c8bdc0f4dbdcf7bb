"""Values that are not asked, look-ups in tables, and calculus on the student's own formulas."""

import html
import re

import pytest

from grader.questions.display.solution import work_step
from grader.questions.model.findings import QuestionError
from tests.support.question_from_text import question_from

BEARING = """
format: 1
id: bearing
title: A bearing
tables:
  t:
    columns: {name: {text: true}, d: mm, C: {unit: kN, symbol: C_r}}
    rows: [[6204, 20, 13.5], [6205, 25, 14.8], [6206, 30, 20.3], [6305, 25, 23.4]]
given:
  Fr: {from: 1, to: 2, by: 0.01, unit: kN}
  sum: 1.2
  first: 512
steps:
  - {id: P, ask: Load, formula: sum * Fr, unit: kN}
  - {id: k, let: first^(1/3)}
  - {id: C_needed, let: k * P, unit: kN}
  - id: pick
    kind: choice
    ask: Bearing
    options: [6204, 6205, 6206, 6305]
    formula: first(t.name, t.C >= C_needed)
  - {id: C, ask: Rating, formula: 'lookup(pick, t.name, t.C)', unit: kN}
  - {id: margin, ask: Margin, formula: C - C_needed, unit: kN, solution: 'Needs {{ C_needed }}.'}
"""
BEAM = """
format: 1
id: beam
title: A cantilever
given:
  w: {from: 1, to: 9, by: 0.5, unit: kN/m}
  L: {from: 1, to: 3, by: 0.1, unit: m}
  EI: 500 kN*m^2
symbols: {x: m}
steps:
  - {id: M, kind: formula, ask: Moment, formula: w * x * (L - x) / 2, unit: N*m}
  - {id: V, kind: formula, ask: Shear, formula: 'diff(M, x)', unit: N}
  - {id: curvature, let: M / EI, unit: 1/m}
  - {id: turn, kind: formula, ask: Turn, formula: 'integral(curvature, x, 0, L)', unit: rad}
  - {id: area, ask: Area, formula: 'integral(M, x, 0, L)', unit: kN*m^2}
  - {id: peak, ask: Peak, formula: 'solve(V == 0, x, 0, L)', unit: m}
"""
SLIDER = """
format: 1
id: slider
title: A slider
symbols: {r: {unit: m, varies: true}, theta: {unit: rad, varies: true}}
steps:
  - {id: x, kind: formula, ask: Position, formula: r * cos(theta), unit: m}
  - {id: v, kind: formula, ask: Speed, formula: 'diff(x, t)', unit: m/s}
  - {id: a, kind: formula, ask: Acceleration, formula: 'diff(v, t)', unit: m/s^2}
"""
bearing = question_from(BEARING).variant(given={"Fr": "1.5 kN"})
beam = question_from(BEAM).variant(given={"w": "4 kN/m", "L": "3 m"})
slider = question_from(SLIDER).variant()


def verdicts(variant, **answers):
    steps = variant.mark(answers).steps
    return " ".join(steps[name].verdict for name in answers)


def solution_of(variant, name):
    worked = work_step(variant, variant.model.asked[name], "en")
    parts = [*worked.preparation, *worked.lines, worked.prose or ""]
    return " ".join(html.unescape(re.sub("<[^>]*>", "", " | ".join(parts))).split())


def with_formula(formula, unit):
    step = f"  - {{id: z, ask: z, formula: '{formula}', unit: {unit}}}\n"
    return question_from(BEARING + step).variant(given={"Fr": "1.5 kN"})


@pytest.mark.parametrize("variant", [bearing, beam, slider], ids=["bearing", "beam", "slider"])
def test_the_right_answers_earn_everything(variant):
    assert variant.mark(variant.right_answers()).score == 1


def test_a_let_is_not_asked_and_follows_the_student():
    assert list(bearing.references) == ["P", "pick", "C", "margin"]
    assert verdicts(bearing, P="1.8 kN", pick="6205", C="14.8 kN", margin="0.4 kN") == (
        "correct correct correct correct"
    )
    answers = {"P": "2.4 kN", "pick": "6206", "C": "20.3 kN", "margin": "1.1 kN"}
    assert verdicts(bearing, **answers) == "wrong carried carried carried"
    assert set(bearing.mark(answers).steps["margin"].sources) == {"P", "C"}


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("sum(t.C)", "kN", 72),
        ("sum(t.C * t.d) / sum(t.C)", "mm", 25.4722),
        ("sum([Fr, P, Fr])", "kN", 4.8),
        ('sum(t.C if t.d == "25 mm" else 0)', "kN", 38.2),
        ('first(t.C, t.d == "25 mm" and t.C > 9 * P)', "kN", 23.4),
        ('first(t.d, bearings.dynamic_rating(t.name) > "15 kN")', "mm", 30),
        ('lookup("6206", t.name, t.d)', "mm", 30),
        ("lookup(6206, t.name, t.d)", "mm", 30),
        ("lookup(pick, [6205, 6206], [Fr, P])", "kN", 1.5),
        ('lookup("3 cm", t.d, t.C)', "kN", 20.3),
        ('lookup("42CrMo4", ["C45", "42CrMo4"], [Fr, P])', "kN", 1.8),
        ('bearings.dynamic_rating("6205")', "kN", 14.8),
        ('bearings.dynamic_rating("6205" if P > Fr else "6206")', "kN", 14.8),
        ('Fr if pick == "6205" else P', "kN", 1.5),
        ('Fr if pick in ["6204", "6206"] else P', "kN", 1.8),
        ('Fr * "2"', "kN", 3),
    ],
)
def test_formulas_on_tables_and_texts(formula, unit, expected):
    variant = with_formula(formula, unit)
    assert variant.references["z"].magnitude == pytest.approx(expected, rel=1e-5)
    assert f"{expected:.4g}" in solution_of(variant, "z")


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ('first(t.C, t.C > "99 kN")', "z cannot be computed.*first finds no row"),
        ('lookup("6207", t.name, t.C)', "lookup finds no row for 6207"),
        ("first(t.C, P > Fr)", "first needs a list"),
        ("first(t.C, t.d)", "first needs a condition"),
        ("first(t.C, t.d > P)", "compares a length"),
        ("first(t.d, t.C > P)", "gives a length"),
        ("sum(t.C * [1, 2])", "a list of 2 values with one of 4"),
        ("sum(t.name)", "sum needs a number"),
        ("lookup(P, t.d, t.C)", "lookup compares"),
        ("t.C * 2", "gets a list"),
        ('P + "3 kNN"', "is not a known unit"),
    ],
)
def test_a_faulty_look_up_is_explained(formula, said):
    with pytest.raises(QuestionError, match=said):
        with_formula(formula, "kN")


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("{id: z, let: P}", "Add its `unit`"),
        ("{id: z, let: P, unit: mm}", "its unit, mm"),
        ("{id: z, let: t.C}", "Make it one value"),
        ("{id: P, let: 2}", "P is already the name"),
        ("{id: k, ask: k, formula: 2}", "k is already the name"),
        ("{id: z, let: 2, ask: Why}", "A `let` asks nothing"),
        ("{id: z, let: z + 1}", "z is not defined"),
        ("{id: z, let: sqrt(-k)}", "z cannot be computed"),
    ],
)
def test_a_faulty_let_is_explained(entry, said):
    with pytest.raises(QuestionError, match=said):
        question_from(f"{BEARING}  - {entry}\n").variant()


@pytest.mark.parametrize("formula", ["n{0} * n{0}", "1 + " * 20 + "n{0}", "-" * 30 + "n{0}"])
def test_lets_that_grow_without_bound_are_refused(formula):
    lets = "".join(f"  - {{id: n{n + 1}, let: {formula.format(n)}}}\n" for n in range(60))
    with pytest.raises(QuestionError, match=r"too long|more than 20000 terms"):
        question_from(f"{BEARING}  - {{id: n0, let: k}}\n{lets}")


def test_the_solution_shows_lets_and_the_row_that_is_taken():
    assert re.search(r"Cneeded=k.?P=8×1.8 kN=14.4 kN", solution_of(bearing, "margin"))
    assert "Needs 14.4 kN." in solution_of(bearing, "margin")
    assert "14.8 kN≥14.4 kN" in solution_of(bearing, "pick")
    assert "first row whereCr≥Cneeded" in solution_of(bearing, "pick")


def test_calculus_follows_the_students_own_expression():
    right = {"M": "w x (L-x)/2", "V": "w (L/2 - x)", "turn": "w L^3/(12 EI)"}
    assert verdicts(beam, **right, area="9 kN.m^2", peak="1.5 m") == " ".join(["correct"] * 5)
    own = {"M": "w L x/2 - w x^2", "V": "w L/2 - 2 w x", "turn": "-w L^3/(12 EI)"}
    assert verdicts(beam, **own, area="-9 kN.m^2", peak="0.75 m") == "wrong" + " carried" * 4
    assert verdicts(beam, M=own["M"], peak="0.75 m") == "wrong carried"
    assert verdicts(beam, M=own["M"], V=right["V"], peak="0.75 m") == "wrong correct wrong"
    assert verdicts(beam, M=right["M"], V="w (L - 3 x)", peak="1 m") == "correct wrong carried"
    assert verdicts(beam, M=own["M"], V="w L - w x", area="5 kN.m^2") == "wrong wrong wrong"


def test_a_zero_is_not_carried():
    assert verdicts(beam, M="w L^2", V="0", peak="0 m") == "wrong wrong wrong"
    assert verdicts(beam, M="0", V="0", area="0 kN.m^2") == "wrong wrong wrong"


def test_time_derivatives_follow_the_students_own_expression():
    a = "r'' cos θ - 2 r' θ' sin θ - r θ'' sin θ - r θ'^2 cos θ"
    assert verdicts(slider, v="r' cos θ - r θ' sin θ", a=a) == "correct correct"
    assert verdicts(slider, x="r sin θ", v="ṙ sin θ + r θ̇ cos θ") == "wrong carried"
    assert verdicts(slider, v="r' cos θ", a="r'' cos θ - r' θ' sin θ") == "wrong carried"
    assert verdicts(slider, v="r'' cos θ", a="r'' cos θ") == "wrong wrong"


def test_the_solution_shows_the_calculus_and_then_its_result():
    assert re.search(r"∫0LM.?dx.*L3.?w12.*9 kN·m²", solution_of(beam, "area"))
    assert re.match(r"V=ddx.?M", solution_of(beam, "V"))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (BEAM + "  - {id: z, ask: z, formula: 'diff(M, x)', unit: N}", "x has no value"),
        (BEAM + "  - {id: z, ask: z, formula: curvature, unit: 1/m}", "M has no value"),
        (
            BEAM + "  - {id: z, kind: formula, ask: z, unit: m,"
            " formula: 'integral(exp(-(x / L)^2), x, 0, L)'}",
            "No closed form",
        ),
        (SLIDER + "  - {id: z, let: 'diff(a, t)', unit: m/s^3}", "derivative of .*_ddot"),
        (SLIDER + "  - {id: z, let: 'integral(v, t, 0, \"1 s\")', unit: m}", "depends on time"),
    ],
    ids=["symbol", "let", "closed", "third", "time"],
)
def test_faulty_calculus_is_explained(text, said):
    with pytest.raises(QuestionError, match=said):
        question_from(text)


def test_a_derivative_follows_the_students_own_vector():
    variant = question_from(f"""{SLIDER}
  - {{id: OM, kind: vector, ask: Position, unit: m, components: {{x1: r}}}}
  - {{id: V, kind: vector, ask: V, unit: m/s,
     components: {{x: 'diff(OM.x, t)', y: 'diff(OM.y, t)'}}}}
frames: [{{name: 1, about: z, by: theta}}]
""").variant()
    assert verdicts(variant, OM="r x1", V="r' x1 + r θ' y1") == "correct correct"
    assert verdicts(variant, OM="r y1", V="r' y1 - r θ' x1") == "wrong carried"
