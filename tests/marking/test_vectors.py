"""How vectors and wrenches are marked, and what later steps make of them."""

from functools import cache

import pytest

from grader import QuestionError, Rules
from grader.demo.students import SimulatedStudent
from grader.exchange.export.formats import FORMATS
from grader.questions.check.run import check_question
from grader.questions.display.solution import step_context, work_step
from grader.questions.kinds.registry import kind_of
from grader.web.common.explanations import explain
from tests.support.question_from_text import question_from

FORCES = """
given: {F: 500 N, alpha: 30 deg, m: 40 kg, L: 300 mm, h: 100 mm}
frames: [{name: 1, about: z, by: alpha}]
places: {A: [0, 0], B: [L, 0, 0], C: [L, h]}
steps:
  - {id: W, ask: W, unit: N, formula: m * "10 m/s^2"}
  - {id: R, ask: R, kind: vector, unit: N, components: {x1: F, y: -W}, solution: "{{ R.y }}"}
  - {id: N, ask: N, unit: N, formula: "hypot(R.x, R.y, R.z)"}
  - {id: lifts, ask: Up, kind: yes-no, formula: R.y > 0}
  - {id: T, ask: T, kind: wrench, unit: N, at: C, resultant: [R.x, R.y]}
  - {id: U, ask: U, kind: wrench, unit: N, at: B, resultant: {y: -F}, reduce_at: A}
  - {id: P, ask: P, unit: N, formula: U.Mz / h}
  - {id: S, ask: S, unit: N, formula: T.Mz / h + T.Rx}
"""
MOTION = """
symbols: {r: {unit: m, varies: true}, theta: {unit: rad, varies: true}, m: kg, L: m}
frames: [{name: 1, about: z, by: theta}]
places: {O: [0, 0], M: {x1: r}, E: {x1: L}}
steps:
  - {id: OM, ask: OM, kind: vector, unit: m, components: {x1: r}}
  - {id: V, ask: V, kind: vector, unit: m/s, components: {x: "diff(OM.x, t)", y: "diff(OM.y, t)"}}
  - {id: E, ask: E, kind: formula, unit: J, formula: m * (V.x^2 + V.y^2 + V.z^2) / 2}
  - {id: K, ask: K, kind: wrench, unit: rad/s, at: O, resultant: {z: theta_dot}}
  - {id: K2, ask: K, kind: wrench, unit: rad/s, at: O, resultant: {z: theta_dot}, reduce_at: E}
"""


@cache
def load(body):
    return question_from(f"format: 1\nid: vectors\ntitle: Vectors\n{body}")


def marks(body=FORCES, rules=None, **answers):
    return load(body).variant().mark(answers, rules=rules or Rules()).steps


def outcome(result):
    return result.verdict, pytest.approx(result.points)


def wrench(at, resultant, moment):
    return {"at": at, "resultant": resultant, "moment": moment}


@pytest.mark.parametrize("body", [FORCES, MOTION])
@pytest.mark.parametrize("locale", ["en", "fr"])
def test_the_right_answers_and_the_solution_earn_everything(body, locale):
    variant = load(body).variant()
    worked = {n: work_step(variant, each, locale).answer for n, each in variant.model.asked.items()}
    for answers in (variant.right_answers(locale), worked):
        assert {each.verdict for each in variant.mark(answers, locale).steps.values()} == {
            "correct"
        }


@pytest.mark.parametrize("body", [FORCES, MOTION])
def test_exports_name_the_loss_and_simulated_students_can_answer(body):
    question = load(body)
    with_outputs = {step.id for step in question.model.steps if step.outputs}
    for each in FORMATS.values():
        _, [report] = each.write([question], 1, "en")
        assert with_outputs <= {loss.step_id for loss in report.losses}
    variant = question.variant()
    assert variant.mark(SimulatedStudent(skill=1).fill_in(variant, {})).score == 1


def test_python_gets_quantities_and_a_solution_shows_an_output():
    variant = load(FORCES).variant()
    assert [round(each.m_as("N")) for each in variant.references["R"]] == [433, -150, 0]
    assert variant.references["U"]["moment"][2].m_as("N*m") == pytest.approx(-150)
    assert "150" in work_step(variant, variant.model.asked["R"], "en").prose


@pytest.mark.parametrize(
    ("answer", "verdict", "points", "reason"),
    [
        ("(433; -150) N", "correct", 1, None),
        (["433 N", "-150 N", 0], "correct", 1, None),
        ({"y": "-150 N", "x": "433 N"}, "correct", 1, None),
        ("(430; -150; 4.5) N", "correct", 1, None),
        ("500 x1 - 400 y N", "correct", 1, None),
        ("300 x1 - 346 y1 N", "correct", 1, None),
        ("458 N ∠ -19.1°", "correct", 1, None),
        ("460 N ∠ 341°", "correct", 1, None),
        ("(433; -150; 4.7) N", "partial", 2 / 3, None),
        ("(433; 150) N", "partial", 1 / 2, "sign"),
        ("300 x1 + 346 y1 N", "partial", 1 / 2, "sign"),
        ("500 x1 - 700 y N", "partial", 1 / 2, None),
        ("(433; -150) kN", "partial", 1 / 2, "unit"),
        ("(433 N; -150 m)", "partial", 3 / 4, "unit"),
        ("458 N ∠ -30°", "wrong", 0, None),
        ("1 N ∠ -19.1°", "wrong", 0, None),
        ("(0; 0; 0) N", "wrong", 0, None),
        ("(1; 1; 0) N", "wrong", 0, None),
    ],
)
def test_a_vector_in_numbers(answer, verdict, points, reason):
    found = marks(R=answer)["R"]
    assert (verdict, points, reason) == (*outcome(found), found.reason)


def test_only_the_component_that_uses_a_wrong_step_is_carried():
    found = marks(W="40 N", R="(433; 210) N", rules=Rules(carried_credit=0.5))["R"]
    assert (*outcome(found), found.sources) == ("carried", 0.75, ("W",))
    assert [each[:2] for each in found.components] == [("x", "correct"), ("y", "carried")]
    assert marks(W="40 N", R="481 N ∠ 25.9°")["R"].verdict == "carried"
    assert marks(W="250 N", R="(433; 0) N")["R"].verdict == "carried"
    assert marks(W="250 N", R="0")["R"].points == 0


@pytest.mark.parametrize("answer", ["(433; 300) N", "525 x1 + 43.3 y1 N"])
def test_later_steps_follow_the_students_vector_in_any_frame(answer):
    found = marks(R=answer, N="527 N", lifts="yes", T=wrench("C", "(433; 300) N", "0"))
    for name in ("N", "lifts", "T"):
        assert (found[name].verdict, found[name].sources) == ("carried", ("R",))


def test_a_blank_vector_passes_earlier_answers_on_and_makes_a_conclusion_wait():
    found = marks(W="40 N", N="481 N", lifts="yes")
    assert (found["N"].verdict, found["N"].sources) == ("carried", ("W",))
    assert (found["lifts"].reason, found["lifts"].sources) == ("needs-work", ("R",))


def test_nothing_is_carried_from_a_row_of_zeros():
    found = marks(R="0", N="0 N", T=wrench("A", "0", "0"), S="0 N")
    assert sum(each.points for each in found.values()) == 0


@pytest.mark.parametrize(
    ("resultant", "moment", "verdict", "points", "reason"),
    [
        ("(0; -500; 0) N", "(0; 0; -150) N.m", "correct", 1, None),
        ("-0.5 y kN", "M_A = -150000 z N.mm", "correct", 1, None),
        ("(0; -500; 0) N", "(0; 0; 150) N.m", "partial", 1 / 2, "sign"),
        ("(0; -500; 0) N", "0", "partial", 1 / 2, "moment-not-moved"),
        ("(0; -500; 0) N", "(40; 0; -150) N.m", "partial", 2 / 3, None),
        ("(0; -700; 0) N", "(0; 0; -150) N.m", "partial", 1 / 2, None),
        ("(0; -700; 0) N", "(0; 0; -210) N.m", "partial", 1 / 2, None),
        ("(0; -700; 0) N", "(0; 0; -77) N.m", "wrong", 0, None),
        ("(1; 0; 0) N", "0", "wrong", 0, None),
        ("(1; 0; 0) N", "(1; 1; 1) N.m", "wrong", 0, None),
        ("0", "0", "wrong", 0, None),
        ("(0; -500; 0) N", "", "partial", 1 / 2, None),
        ("", "(0; 0; -150) N.m", "partial", 1 / 2, None),
        ("0", "", "wrong", 0, None),
        ("", "0", "wrong", 0, None),
    ],
)
def test_a_wrench_at_the_place_asked(resultant, moment, verdict, points, reason):
    found = marks(U={"resultant": resultant, "moment": moment})["U"]
    assert (verdict, points, reason) == (*outcome(found), found.reason)


def test_an_empty_moment_is_not_a_zero_and_needs_no_point():
    found = marks(T=wrench("", "(433; -150) N", ""))["T"]
    assert outcome(found) == ("partial", 2 / 3)
    assert "Right: Rx, Ry. Left empty: M." in explain(load(FORCES).variant(), "T", found, "en")
    assert outcome(marks(MOTION, K2=wrench("E", "θ' z", ""))["K2"]) == ("partial", 1 / 2)
    assert outcome(marks(MOTION, K=wrench("M", "", "r θ' y1"))["K"]) == ("partial", 1 / 2)


def test_later_steps_follow_the_half_of_a_wrench_that_is_typed():
    found = marks(
        T=wrench("", "(600; -150) N", ""), S="600 N", U=wrench("A", "-500 y N", ""), P="0 N"
    )
    assert (found["S"].verdict, found["P"].verdict) == ("carried", "wrong")
    assert marks(U=wrench("A", "", "-210 z N.m"), P="-2100 N")["P"].verdict == "carried"


def test_a_moment_that_follows_from_the_students_resultant_is_carried():
    found = marks(U=wrench("A", "-700 y N", "-210 z N.m"), P="-2100 N")
    assert [each[:2] for each in found["U"].components] == [("Ry", "wrong"), ("Mz", "carried")]
    assert (found["P"].verdict, found["P"].sources) == ("carried", ("U",))


def test_the_page_says_that_a_moment_was_not_moved():
    found = marks(U=wrench("A", "-500 y N", "0"))["U"]
    said = explain(load(FORCES).variant(), "U", found, "en")
    assert said.startswith("This is the moment at another point.")
    assert "1 of 2. Right: Ry. Not right: Mz." in said


def test_later_steps_get_the_students_moment_moved_to_the_authors_place():
    right = marks(T=wrench("A", "(433; -150) N", "-88.3 z N.m"), S="433 N")
    assert (right["T"].verdict, right["S"].verdict) == ("correct", "correct")
    wrong = marks(T=wrench("A", "(433; -150) N", "-45 z N.m"), S="866 N")
    assert (wrong["T"].verdict, wrong["S"].verdict) == ("partial", "carried")


@pytest.mark.parametrize(
    ("step", "answer", "words"),
    [
        ("U", wrench("B", "-500 y N", "0"), "at A, not at B"),
        ("T", wrench("A", "-500 y N", "M(B) = 0"), "at A, not at B"),
        ("T", wrench("", "-500 y N", "0"), "Choose the point"),
        ("T", wrench("Z", "-500 y N", "0"), "A, B, C"),
        ("T", wrench("", None, "0"), "Choose the point"),
        ("T", wrench("A", "-F y", "0"), "“F” could not be read as a number"),
        ("T", wrench("A", "", ""), "Give a resultant"),
        ("T", wrench("A", "-500 y N", "-150 N.m"), "“-150 N.m” could not be read as a vector"),
        ("T", wrench("A", "0", "0") | {"couple": "1"}, "read as a wrench"),
        ("T", {"at": {"a": [1]}, "resultant": [[1], {}], "moment": 3}, "read as a vector"),
        ("T", ["A", "0", "0"], "read as a wrench"),
        ("T", wrench("A", "1" * 401, "0"), "at most 400 characters"),
        ("R", {"x": "433 N", "w": "-150 N"}, "read as a vector"),
    ],
)
def test_an_incomplete_or_doubtful_answer_costs_no_try(step, answer, words):
    found = marks(**{step: answer})[step]
    assert found.verdict == "unreadable"
    assert words in found.refusal.text("en")


@pytest.mark.parametrize(
    ("answer", "verdict", "points"),
    [
        ("r' x1 + r θ' y1", "correct", 1),
        ("r' cos θ x + r' sin θ y + r θ' y1", "correct", 1),
        ("r' x1 - r θ' y1", "partial", 1 / 2),
        ("r' x1 + θ' y1", "partial", 1 / 2),
        ("r' x1 + r θ' y1 + r' z", "partial", 2 / 3),
        ("r' x + r θ' y", "wrong", 0),
        ("0", "wrong", 0),
    ],
)
def test_a_vector_in_symbols(answer, verdict, points):
    assert outcome(marks(MOTION, V=answer)["V"]) == (verdict, points)


def test_follow_through_runs_in_and_out_of_a_vector_in_symbols():
    found = marks(MOTION, OM="L x1", V="L θ' y1", E="m L² θ'² / 2")
    assert [(found[n].verdict, found[n].sources) for n in ("V", "E")] == [
        ("carried", ("OM",)),
        ("carried", ("V",)),
    ]


@pytest.mark.parametrize(
    ("body", "step", "note"),
    [
        (FORCES, "T", "At B, the moment is (0; 0; −43.3)"),
        (MOTION, "K", "At M, the moment is <math"),
    ],
)
def test_the_printed_key_gives_the_moment_at_each_point(body, step, note):
    variant = load(body).variant()
    at = step_context(variant, variant.model.asked[step], "en")
    assert any(each.startswith(note) for each in kind_of(at.step).key_row(at).notes)


def test_a_twist_in_symbols():
    assert marks(MOTION, K=wrench("M", "θ' z", "r θ' y1"))["K"].verdict == "correct"
    assert marks(MOTION, K2=wrench("E", "θ' z", "0"))["K2"].reason == "moment-not-moved"
    found = marks(MOTION, K2=wrench("E", "-θ' z", "-L θ' y1"))["K2"]
    assert [each[:2] for each in found.components] == [("Ωz", "wrong"), ("Vy1", "carried")]


def test_a_vector_in_givens_is_in_symbols_and_has_values_for_later_steps():
    body = """
given: {F: 500 N, alpha: 30 deg}
steps:
  - {id: R, ask: R, kind: vector, unit: N, symbols: [F, alpha],
     components: [F * cos(alpha), F * sin(alpha)]}
  - {id: X, ask: X, unit: N, formula: 2 * R.x}
"""
    assert marks(body, R="F ∠ α", X="866 N")["X"].verdict == "correct"
    assert marks(body, R="(F sin α; F cos α)", X="500 N")["X"].verdict == "carried"


def test_frames_places_and_components_may_use_earlier_steps_and_lets():
    body = """
given: {F: 100 N, a: 3 m, b: 4 m}
frames: [{name: 1, about: z, by: beta}]
places: {A: [0, 0], B: [d, 0]}
steps:
  - {id: Q, ask: Q, kind: vector, unit: m, components: [a, b]}
  - {id: beta, ask: beta, unit: deg, formula: "atan2(Q.y, Q.x)"}
  - {id: d, let: 2 * a, unit: m}
  - {id: T, ask: T, kind: wrench, unit: N, at: B, resultant: {x1: F}, reduce_at: A}
"""
    assert marks(body, T=wrench("A", "(60; 80) N", "480 z N.m"))["T"].verdict == "correct"
    assert marks(body, beta="90°", T=wrench("A", "100 y N", "600 z N.m"))["T"].verdict == "carried"
    variant = load(body).variant()
    assert work_step(variant, variant.model.asked["T"], "en").lines


def test_a_twist_in_numbers_and_a_couple():
    body = """
given: {n: 60 rpm, L: 500 mm, C: 20 N*m}
places: {O: [0, 0], A: [L, 0]}
steps:
  - {id: K, ask: K, kind: wrench, unit: rpm, moment_unit: m/s, at: O, resultant: {z: n}}
  - {id: T, ask: T, kind: wrench, unit: N, at: O, moment: {z: C}}
"""
    found = marks(body, K=wrench("A", "6.28 z rad/s", "3.14 y m/s"), T=wrench("A", "0", "20 z N.m"))
    assert (found["K"].verdict, found["T"].verdict) == ("correct", "correct")


def test_an_answer_that_is_too_long_once_turned_is_refused_before_it_is_compared():
    body = f"given: {{F: 5 N, a: 10 deg}}\nframes: [{CHAIN.rpartition(', {')[0]}]\n{PULL}"
    terms = " + ".join(f"2 {axis}{frame}" for frame in (8, 0, 7, 1) for axis in "xyz")
    assert marks(body, R=f"{terms} N")["R"].reason == "too-long"
    assert marks(body, R="(1; 2; 3)_8 N")["R"].verdict == "wrong"


VECTOR = "steps: [{id: R, ask: R, kind: vector, unit: N, components: %s}]"
WRENCH = "places: {A: [0, 0]}\nsteps: [{id: T, ask: T, kind: wrench, unit: N, %s}]"
PULL = VECTOR % "{x: F}"
CHAIN = ", ".join(f"{{name: {n + 1}, from: {n}, about: {'xyz'[n % 3]}, by: a}}" for n in range(9))
LONG = " + ".join(["F"] * 50)


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (VECTOR % "{w: F}", "w is not a unit vector"),
        (VECTOR % "{x2: F}", "x2 is not a unit vector"),
        (VECTOR % "{x: L}", "gives a length"),
        (VECTOR % "[F]", "two or three formulas"),
        (VECTOR % "{x: F - F}", "R is zero"),
        (VECTOR % "{x: Q - Q}", "R is zero"),
        (VECTOR % "{x: F, y: F * sqrt(-1)}", "cannot be computed"),
        (VECTOR % "{x: Q}, tolerance: 2 %", "has no tolerance"),
        (VECTOR % "{x: F}}, {id: N, ask: N, unit: N, formula: R", "Use R.x, R.y, R.z"),
        (WRENCH % "at: B, resultant: {x: F}", "There is no place B"),
        (WRENCH % "at: A, resultant: {x: F}, reduce_at: B", "There is no place B"),
        (WRENCH % "at: A, moment: {x: F}", "a moment in N·m"),
        (WRENCH % "at: A", "T is zero"),
        (WRENCH % "at: A, resultant: {x: F}, tolerance: 2 N", "must be a percentage"),
        (WRENCH % "at: A, resultant: {x: F}, moment_unit: N", "not N times a length"),
        (f"places: {{A: [F, 0]}}\n{PULL}", "a coordinate is a length"),
        (f"places: {{A: [nowhere, 0]}}\n{PULL}", "nowhere is not defined"),
        (f"frames: [{{name: 1, about: z, by: L}}]\n{PULL}", "a frame's angle"),
        (f"frames: [{{name: 1, about: z, by: 30}}]\n{PULL}", "has no unit"),
        (f"frames: [{{name: 1, about: z, by: asin(2)}}]\n{PULL}", "angle is undefined"),
        (f"frames: [{{name: 1, from: 1, about: z, by: a}}]\n{PULL}", "No frame 1 is declared"),
        (f"frames: [{{name: 0, about: z, by: a}}]\n{PULL}", "already a frame 0"),
        (f"frames: [{CHAIN}]\n{PULL}", "8"),
        (
            f"frames: [{CHAIN.rpartition(', {')[0]}]\n" + VECTOR % f"[{LONG}, {LONG}, {LONG}]",
            "over 20000 terms",
        ),
    ],
)
def test_an_authors_fault_is_named(body, words):
    try:
        question = load(f"given: {{F: 5 N, L: 2 m, a: 10 deg}}\nsymbols: {{Q: N}}\n{body}")
        findings = check_question(question).findings
    except QuestionError as error:
        findings = error.findings
    assert any(words in f"{each.problem} {each.remedy}" for each in findings), findings
