"""Equation steps: what counts as right, what is refused, and what follows through."""

import pytest

from grader import Rules
from grader.questions.check.run import check_question
from grader.questions.display.solution import step_context
from grader.questions.kinds.registry import kind_of
from grader.questions.model.findings import QuestionError
from tests.support.question_from_text import question_from

HEAD = "format: 1\nid: equations\ntitle: Equations\n"
SYSTEM = "[XA + F == 0, YA + YB == 0, L * YB - h * F == 0]"
BRACKET = f"""{HEAD}
given:
  P: {{from: 1, to: 4, by: 0.01, unit: kN}}
  L: {{from: 200, to: 800, by: 10, unit: mm}}
  h: {{from: 150, to: 400, by: 10, unit: mm}}
symbols: {{XA: N, YA: N, YB: N}}
steps:
  - {{id: F, ask: Force, formula: P / 3, unit: kN}}
  - {{id: balance, kind: equation, ask: Balance, formula: {SYSTEM}, points: 3}}
  - {{id: RB, ask: At B, formula: 'solve(balance, YB)', unit: N}}
  - {{id: RA, ask: At A, formula: 'solve(balance, YA)', unit: N}}
"""
LITERAL = f"""{HEAD}
symbols: {{F: N, L: m, h: m, XA: N, YA: N, YB: N}}
steps:
  - {{id: balance, kind: equation, ask: Balance, formula: {SYSTEM}, points: 3}}
  - {{id: RB, kind: formula, ask: At B, formula: 'solve(balance, YB)', unit: N}}
  - {{id: RX, kind: formula, ask: At A, formula: 'solve(balance, XA)', unit: N}}
"""
bracket = question_from(BRACKET).variant(given={"P": "1.5 kN", "L": "400 mm", "h": "300 mm"})
literal = question_from(LITERAL).variant()


def single(symbols, formula, given="{}", more=""):
    step = f"{{id: e, kind: equation, ask: Write it, formula: {formula}}}"
    return question_from(f"{HEAD}given: {given}\nsymbols: {symbols}\nsteps:\n  - {step}\n{more}")


oscillator = single(
    "{x: {unit: m, varies: true}, t: s}",
    "m * x_ddot + c * x_dot + k * x == F * sin(w * t)",
    "{m: 2 kg, c: 30 N*s/m, k: 5 kN/m, F: 10 N, w: 12 rad/s}",
).variant()


def marked(variant, answer, locale="en", **others):
    name = "balance" if "balance" in variant.model.asked else "e"
    return variant.mark({name: answer, **others}, locale).steps[name]


def faults_of(question):
    return [each for each in check_question(question).findings if each.is_fault]


def verdicts(variant, **answers):
    steps = variant.mark(answers).steps
    return " ".join(steps[name].verdict for name in answers)


@pytest.mark.parametrize("variant", [bracket, literal], ids=["numbers", "literal"])
@pytest.mark.parametrize(
    "answer",
    [
        ["XA + F = 0", "YA + YB = 0", "L YB - h F = 0"],
        ["L YA + h F = 0", "-XA = F", "L YB = h F"],
        ["YB = h F / L", "YA = -hF/L", "X_A = -F"],
        ["h XA + L YB = 0", "YA / YB = -1", "2 (XA + F) = 0"],
        ["L (XA + F) = 0", "YB (YA + YB) = 0", "(L YB - h F)^2 = 0"],
        ["(XA + F)(F^2 + YA^2) = 0", "|YA + YB| = 0", "XA YB = -h F^2 / L"],
        ["ΣFx = XA + F = 0", "y: YA + YB == 0", "ΣM_A = 0 ⇒ L.YB - h.F = 0 (3)"],
        ["XA = -F (1)", "YA = YB cos 180° (2)", "L YB (2) = h F (2)"],
        ["{XA + F = 0", "(2) YA + YB = 0", "⇒ YB = h F/L"],
        "XA + F = 0; YA + YB = 0; L YB = h F",
        "XA + F = 0\r\nYA + YB = 0\r\nL YB = h F\r\n",
        "XA + F = 0, YA + YB = 0 and L YB = h F",
        r"\begin{cases} X_A + F &= 0 \\ Y_A + Y_B &= 0 \\ Y_B &= \frac{h F}{L} \end{cases}",
    ],
)
def test_any_form_of_the_system_is_correct(variant, answer):
    assert marked(variant, answer).verdict == "correct"


@pytest.mark.parametrize(
    "typed",
    [
        "0.4 m * YB - 0.3 m * 500 N = 0", "400 mm × YB = 300 mm × 0.5 kN", "0.4 YB - 150 = 0",
        "YB*0.4m = 150 N.m", "L YB = 150 N m", "400 YB = 300 * 500", "400 YB = 300 × 0.5",
        "YB = 375 N", "YB = 0.375", "YB = 3.75×10^2 N", "YB = 37.5 daN", "4 YB = 3 F",
        "L YB = 0.3 m F", "YB = 150000/400 N", "YB = 150 N.m/0.4 m", "YB = (400 - 25) N",
        "YB = 376 N", "YB = 84.3 lbf", "YB = 433 cos(30°) N", "0.4 [m] YB = 150 [N·m]",
        "YB = 1 000 N - 625 N",
    ],
)  # fmt: skip
def test_numbers_and_units_may_be_put_in(typed):
    assert marked(bracket, ["XA + F = 0", "YA + YB = 0", typed]).verdict == "correct"


def test_french_decimals():
    answer = "XA + 0,5 kN = 0, YA + YB = 0 et 0,4 m × YB = 150 N.m"
    assert marked(bracket, answer, "fr").verdict == "correct"


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("L YB + h F = 0", None),
        ("YB = 385 N", None),
        ("YB = 375 kN", None),
        ("YB = 375 + 1000000 - 1000100", None),
        ("YB = h F", "dimension"),
        ("YB = 375 mm", "dimension"),
        ("YB = YB", "identity"),
        ("0 = 0", "identity"),
        ("F = 500 N", "identity"),
        ("(YB + F)^2 = YB^2 + 2 YB F + F^2", "identity"),
        ("sin(YB/F)^2 + cos(YB/F)^2 = 1", "identity"),
        ("(YB + 100000 F) - 100000 F = YB", "identity"),
        ("0 (L YB - h F) = 0", "identity"),
        ("2 XA = -2 F", "repeated"),
        ("XA + YA + YB + F = 0", "repeated"),
        ("(XA + F)^2 = 0", "repeated"),
        ("YA^2 + 2 YA YB + YB^2 = 0", "repeated"),
        ("YB XA = -499.9 YB", "repeated"),
        ("XA + 501 N = 0", "repeated"),
        ("XA + 500 + 0.001 YB = 0", "repeated"),
        ("1.002 YA + YB = 0", "repeated"),
        ("(L YB - h F)(L YB + h F) = 0", "extra-solutions"),
        ("(L YB - h F)(h YB - L F)^2 = 0", "extra-solutions"),
        ("(L YB - h F)(YA - F) = 0", "extra-solutions"),
        ("(YB - 375)(YB - 400) = 0", "extra-solutions"),
        ("YB^2 - 775 YB + 150000 = 0", "extra-solutions"),
        ("L YB (YA - F) = h F (YA - F)", "extra-solutions"),
        ("(L YB)^2 = (h F)^2", "extra-solutions"),
        ("|YB| = h F/L", "extra-solutions"),
        ("sin(pi YB/25) = 0", "extra-solutions"),
        ("(YB/1000)^100 = 0", None),
        ("1/YB^50 = 0", None),
    ],
)
def test_an_equation_that_does_not_count_costs_its_share(typed, reason):
    result = marked(bracket, ["XA + F = 0", "YA + YB = 0", typed])
    assert (result.verdict, result.points) == ("partial", pytest.approx(2))
    assert [each.verdict for each in result.components] == ["correct", "correct", "wrong"]
    assert result.reason == reason


def test_missing_equations_and_blind_answers():
    result = marked(bracket, ["", "YA = -YB"])
    assert [(c.name, c.verdict) for c in result.components] == [
        ("(1)", "blank"), ("(2)", "correct"), ("(3)", "blank"),
    ]  # fmt: skip
    assert marked(bracket, ["XA = 0", "YA = 0", "YB = 0"]).points == 0
    assert marked(bracket, ["", ""]).verdict == "blank"


def test_a_product_of_unknowns_does_not_find_the_one_that_is_zero():
    variant = single("{X: N, Y: N}", "[X == 0, Y == F]", "{F: 30 N}").variant()
    assert marked(variant, ["X = 0", "Y = 30 N"]).verdict == "correct"
    assert marked(variant, ["X Y = 0"]).points == marked(variant, ["X Y = 0 Y"]).points == 0
    assert marked(variant, ["X = 0.1 N"]).points == 0


def test_a_coincidence_of_one_variant_does_not_excuse_a_swap():
    variant = question_from(BRACKET).variant(given={"L": "300 mm", "h": "300 mm"})
    assert marked(variant, ["h YB = L F"]).points == 0
    assert marked(variant, ["YB = F"]).points == 1


def test_the_order_and_the_spelling_do_not_make_a_new_try():
    first, second = ["XA+F=0", "YA+YB=0"], ["Y_A + Y_B = 0", "", "X_A + F = 0"]
    assert marked(bracket, first).answer == marked(bracket, second).answer


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        ("XA + F", "not an equation"),
        ("XA = -F = 0", "not an equation"),
        ("XA + F >= 0", "not an equation"),
        ("XA =", "not an equation"),
        (";", "not an equation"),
        ({"a": ["b"]}, "not an equation"),
        ("XB + F = 0", "does not use"),
        ("XA + 2 g = 0", "does not use"),
        ("YB = F/L h", "F/(L*h)"),
        ("(XA = F)", "brackets"),
        ("YB = F cos(30)", "30°"),
        ("XA = -F (2)", "leave it out"),
        ("XA = 1; " * 4, "no more than 3"),
        ("XA = " + "F + " * 60 + "F", "200 characters"),
        ("XA = " + "(" * 30 + "F" + ")" * 30, "too long"),
        ("XA = F^1000", "too large"),
    ],
)
def test_what_cannot_be_read_is_refused(answer, said):
    result = marked(bracket, answer)
    assert result.verdict == "unreadable"
    assert said in result.refusal.text("en")


def test_a_letter_that_is_both_a_unit_and_a_symbol():
    given = "{m: 10 kg, g: 9.81 m/s^2, L: 2 m, F: 30 N}"
    variant = single("{N: N}", "N * L == 2 * m * g * L + F * L", given).variant()
    for typed in ("N = 2 m g + F", "N = 2mg + F", "N = 20 kg * 9.81 m/s^2 + F", "N = 226 [N]"):
        assert marked(variant, typed).verdict == "correct", typed
    assert marked(variant, "2 m * N = 452.4 [N.m]").verdict == "correct"
    refusal = marked(variant, "N = 226 N").refusal.text("en")
    assert "226*N" in refusal
    assert "226 [N]" in refusal


@pytest.mark.parametrize(
    ("typed", "verdict"),
    [
        ("2 x'' + 30 x' + 5000 x = 10 sin(12 t)", "correct"),
        ("ẍ + 15 ẋ + 2500 x = 5 sin(12t)", "correct"),
        ("m x''(t) + c dx/dt + k x(t) = F sin(w t)", "correct"),
        ("2000 g * x'' + c x' + k x = F sin(w t)", "correct"),
        ("2 x'' + 5000 x = 10 sin(12 t)", "wrong"),
        ("3 x'' + 30 x' + 5000 x = 10 sin(12 t)", "wrong"),
        ("2 x'' + 33 x' + 5000 x = 10 sin(12 t)", "wrong"),
        ("2 x'' + 30 x' + 5500 x = 10 sin(12 t)", "wrong"),
        ("2 x'' + 30 x' + 5000 x = 11 sin(12 t)", "wrong"),
        ("2 x'' + 30 x' + 5000 x = 10 sin(13 t)", "wrong"),
    ],
)
def test_a_differential_equation_with_values(typed, verdict):
    assert marked(oscillator, typed).verdict == verdict


def test_the_author_may_write_a_quantity():
    variant = single("{X: N}", 'X + "1.5 kN" == 0').variant()
    assert marked(variant, "X = -1500 N").verdict == "correct"
    assert variant.mark(variant.right_answers("fr"), "fr").score == 1


def test_follow_through_into_the_equations_and_out_of_them():
    own = ["XA + 750 N = 0", "YA + YB = 0", "0.4 YB = 0.3 × 750"]
    answers = {"F": "750 N", "balance": own, "RB": "YB = 562.5 N", "RA": "-562.5 N"}
    assert verdicts(bracket, **answers) == "wrong carried carried carried"
    result = bracket.mark(answers, rules=Rules(carried_credit=0.5)).steps["balance"]
    assert (result.points, result.sources) == (pytest.approx(2), ("F",))
    assert verdicts(bracket, F="500 N", balance=own) == "correct partial"
    right = bracket.right_answers()["balance"]
    assert verdicts(bracket, F="750 N", balance=right, RB="562.5 N") == "wrong correct carried"
    assert verdicts(bracket, F="750 N", RB="562.5 N") == "wrong carried"
    twice = ["XA + 500 N = 0", "XA + 750 N = 0", "YA + YB = 0"]
    assert marked(bracket, twice, F="750 N").points == pytest.approx(2)


@pytest.mark.parametrize(
    ("equations", "at_b", "at_a", "expected"),
    [
        (["XA + F = 0", "YA + YB = 0", "L YB + h F = 0"], -375, 375, "carried carried"),
        (["XA + F = 0", "YA - YB = 0", "L YB = h F"], 375, 375, "correct carried"),
        (["XA - F = 0", "YA + YB = 0", "L YB + h XA = 0"], -375, 375, "carried carried"),
        (["h YB = L F"], 667, -667, "carried carried"),
        (["XA = -F", "300 YB = 400 × 0.5"], 667, -667, "carried carried"),
        (["XA = -F", "L YB^2 = h F^2"], 433, -433, "carried carried"),
        (["XA + F = 0", "YA + YB = 0", "L YB + h F = 0"], 375, 100, "correct wrong"),
        (["XA = F", "YA = F", "YB = F"], 500, 500, "wrong wrong"),
        (["XA = -F", "YA = 0", "YB = 0"], 0, 0, "wrong wrong"),
    ],
)
def test_solve_follows_the_students_own_equations(equations, at_b, at_a, expected):
    found = verdicts(bracket, balance=equations, RB=f"{at_b} N", RA=f"{at_a} N")
    assert found.split(" ", 1)[1] == expected


def test_a_formula_step_can_solve_literal_equations():
    assert literal.right_answers()["RB"] == "F*h/L"
    assert verdicts(literal, RB="YB = h F/L", RX="-F") == "correct correct"
    own = ["XA + F = 0", "YA + YB = 0", "h YB = L F"]
    assert verdicts(literal, balance=own, RB="L F/h", RX="-F") == "partial carried correct"
    assert verdicts(literal, RB="-YA") == "unreadable"


def test_an_earlier_formula_is_followed_into_an_equation():
    variant = question_from(f"""{HEAD}
symbols: {{m: kg, g: m/s^2, l: m, theta: {{unit: rad, varies: true}}}}
steps:
  - {{id: E, kind: formula, ask: E, unit: J, formula: m * l^2 * theta_dot^2 / 2}}
  - {{id: C, kind: formula, ask: C, unit: N*m, formula: -m * g * l * sin(theta)}}
  - id: e
    kind: equation
    ask: Motion
    formula: diff(diff(E, theta_dot), t) == C
    symbols: [m, g, l, theta, C]
""").variant()
    for typed in ("θ'' + g/l*sin θ = 0", "m l² θ̈ = C", "m l² θ̇ θ̈ = -m g l θ̇ sin θ"):
        assert verdicts(variant, e=typed) == "correct", typed
    assert verdicts(variant, e="θ'' + g θ/l = 0") == "wrong"
    assert verdicts(variant, C="-m g l cos θ", e="l θ'' = -g cos θ") == "wrong carried"
    assert verdicts(variant, E="m l² θ'^2", e="2 m l² θ'' = C") == "wrong carried"


@pytest.mark.parametrize(
    ("symbols", "formula", "right", "wrong"),
    [
        (
            "{v: m/s, g: m/s^2, h: m}", "v == sqrt(2 * g * h)",
            ["v^2 = 2 g h", "h = v²/(2g)", "v/sqrt(g h) = 1.414"], ["v^2 = g h", "v = -sqrt(2gh)"],
        ),
        (
            "{x: {unit: m, sign: any}, R: m}", "x^2 == R^2",
            ["(x - R)(x + R) = 0", "|x| = R"], ["x = R", "x = -R", "(x² - R²)(x - 2R) = 0"],
        ),
        (
            "{alpha: deg, a: m, b: m}", "tan(alpha) == a / b",
            ["b sin α = a cos α", "α = arctan(a/b)", "cos α = b/sqrt(a²+b²)"], ["sin α = a/b"],
        ),
        (
            "{T: N, t: N, f: , theta: rad}", "T == t * exp(f * theta)",
            ["ln(T/t) = f θ", "t = T e^(-f θ)"], ["T = t (1 + f θ)"],
        ),
        (
            "{x: m, r: m, L: {unit: m, from: 3, to: 5}, theta: deg, phi: {unit: deg, sign: any}}",
            "[x == r * cos(theta) + L * cos(phi), r * sin(theta) + L * sin(phi) == 0]",
            ["(x - r cos θ)² + (r sin θ)² = L²; sin φ = -r sin(θ)/L"],
            ["x = r cos θ + L cos φ; x - r cos θ = L cos φ", "x = r cos θ; sin φ = r sin(θ)/L"],
        ),
    ],
    ids=["root", "branches", "angle", "exponential", "crank"],
)  # fmt: skip
def test_nonlinear_equations(symbols, formula, right, wrong):
    variant = single(symbols, formula).variant()
    assert [each for each in right if marked(variant, each).verdict != "correct"] == []
    assert [
        each for each in wrong if marked(variant, each).verdict not in ("wrong", "partial")
    ] == []


def test_solve_on_a_nonlinear_system_takes_the_root_with_the_declared_signs():
    steps = (
        "  - {id: angle, ask: a, formula: 'solve(e, alpha)', unit: deg}\n"
        "  - {id: pull, ask: T, formula: 'solve(e, T)', unit: N}"
    )
    system = "[T * sin(alpha) == F, T * cos(alpha) == W]"
    question = single(
        "{T: N, alpha: deg}", system, "{F: {from: 1, to: 900, unit: N}, W: 4 kN}", steps
    )
    assert not faults_of(question)
    variant = question.variant(given={"F": "3 kN"})
    assert variant.references["pull"].magnitude == pytest.approx(5000)
    right, own = ["tan α = F/W", "T² = F² + W²"], ["T cos α = F", "T sin α = 4 kN"]
    assert verdicts(variant, e=right, angle="36.9°") == "correct correct"
    assert verdicts(variant, e=own, angle="53.1°", pull="5 kN") == "wrong carried correct"


def test_a_symbol_is_not_lost_beside_a_large_given():
    variant = single("{X: N, F: N}", "X + F + W == 0", "{W: 5 kN}").variant()
    assert marked(variant, "X + F + 5000 N = 0").verdict == "correct"
    assert marked(variant, "X + 2 F + 5000 N = 0").verdict == "wrong"
    assert marked(variant, "X + F + 6000 N = 0").verdict == "wrong"


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("X + Y", "not an equation"),
        ("X <= Y", "not an equation"),
        ("X = Y", "Write == to compare"),
        ("X == L", "compares a force"),
        ("X == X", "always true"),
        ("[X == Y, 2 * X == 2 * Y]", "follows from the others"),
        ("[X == F, 2 * X == F]", "more equations \\(2\\) than symbols \\(1\\)"),
        ("X^2 + F^2 == 0", "No solution"),
        ("'X == max(Y, F)'", "cannot type `max`"),
        ("X == Y, unknowns: [X, Y]", "List 1 that they fix"),
        ("X == Y, unknowns: [Z]", "Z is not a symbol"),
        ("X == F, symbols: [X]", "needs F"),
        ("[" + "X == Y, " * 13 + "]", "more than 12 entries"),
    ],
)
def test_a_faulty_step_is_explained(formula, said):
    with pytest.raises(QuestionError, match=said):
        single("{X: N, Y: N}", formula, "{F: 3 N, L: 1 m}")


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("solve(e, Z)", "Z is not defined"),
        ("solve(e, F)", "e cannot be solved for F"),
        ("solve(e, X)", "Y has no value"),
        ("e", "e has no value"),
    ],
)
def test_a_faulty_solve_is_explained(formula, said):
    step = f"  - {{id: z, ask: z, formula: '{formula}', unit: N}}"
    with pytest.raises(QuestionError, match=said):
        single("{X: N, Y: N}", "X + Y == F", "{F: 3 N}", step)


def test_equations_stay_apart_on_pages_that_lack_the_kinds_style():
    at = step_context(bracket, bracket.model.asked["balance"], "en")
    kind, answer = kind_of(at.step), bracket.right_answers()["balance"]
    assert len(kind.key_row(at).answers_html) == 3
    read = at.marker.read(at.step, answer, "en", at.rules)
    assert kind.echo_html(at.step, read, "en").count("<br>") == 2


def test_the_check_finds_variants_without_a_solution():
    given = "{a: {from: 1, to: 9}, F: 3 N}"
    question = single("{X: N, Y: N}", "[X + a * Y == F, X + 4 * Y == 0]", given)
    [error] = faults_of(question)
    assert "has no single solution" in error.problem
