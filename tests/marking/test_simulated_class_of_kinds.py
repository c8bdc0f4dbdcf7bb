"""The first variants of `python -m benchmarks.fairness`, and one sheet for each rule it needs."""

from random import Random

import pytest

from benchmarks.fairness.blind import shares_earned
from benchmarks.fairness.sheets import SOLUTIONS, question, sheets
from grader.demo.students import SimulatedStudent
from tests.support.question_from_text import question_from

#: The force is (1732; 800) N at C, and its moment at A is 1146.4 N.m.
GIVEN = {
    "F": "2000 N", "W": "200 N", "alpha": "30 deg", "L": "500 mm", "a": "1000 mm", "h": "-200 mm",
    "b": "20 mm", "d": "20 mm", "p_max": "6 MPa",
}  # fmt: skip
FORCE = "(1732; 800) N"
FORCES = ["XA = -1732 N", "YA + YB + 800 N = 0"]


def marked(**answers):
    return question("bracket").variant(given=GIVEN).mark(answers).steps


def test_every_sheet_loses_exactly_its_slips():
    assert {each.name: found for each in sheets(range(4)) if (found := each.unfair_steps())} == {}


def test_blind_sheets_earn_under_a_tenth():
    ways = shares_earned(range(3)).values()
    for kind in ("vector", "wrench", "equation", "table", "text"):
        assert sum(shares[kind] for shares in ways) / len(ways) < 0.1, kind


@pytest.mark.parametrize(
    ("moments", "verdict"),
    [
        ("L YB + 1100 N.m = 0", "correct"),
        ("0.5 YB = -1100", "correct"),
        ("L YB + 1200 N.m = 0", "partial"),
        ("L YB + 1120 N.m = 0", "partial"),
        ("L YB + 100000 N.m = 99001 N.m", "partial"),
        ("a YA + (a - L) YB + h XA = 0", "partial"),
        ("a YA + (a - L) YB - h XA = 0", "correct"),
    ],
)
def test_an_equation_may_have_a_term_of_two_figures_and_any_places_lever_arm(moments, verdict):
    assert marked(balance=[*FORCES, moments])["balance"].verdict == verdict


def test_solving_rounded_equations_is_correct():
    found = marked(balance=[*FORCES, "L YB + 1100 N.m = 0"], VA="1400 N", VB="-2200 N")
    assert found["VA"].verdict == found["VB"].verdict == "correct"


def test_a_small_solution_may_come_from_the_unrounded_equations():
    equations = [*FORCES, "L YB + 412 N.m = 0"]  # YA is 24 N, or 24.8 N with 412.4 N.m
    assert marked(balance=equations, VA="24.8 N")["VA"].verdict == "carried"
    assert marked(balance=equations, VA="30 N")["VA"].verdict == "wrong"


def test_a_slip_in_a_rounded_magnitude_and_direction_costs_one_component():
    assert marked(R="1.9 kN ∠ 155°")["R"].points == 0.5
    given = GIVEN | {"F": "2040 N"}  # the force is (1767; 820) N, and 1.9 kN ∠ -25° has x = 1722 N
    assert question("bracket").variant(given=given).mark({"R": "1.9 kN ∠ -25°"}).points == 0.5


def test_a_moment_left_at_zero_is_followed_through():
    wrench = {"at": "A", "resultant": FORCE, "moment": "0"}
    found = marked(T=wrench, balance=[*FORCES, "L YB = 0"], VA="-800 N", VB="0 N", pB="0 MPa")
    assert {found[name].verdict for name in ("balance", "VA", "VB", "pB")} == {"carried"}


def test_an_equation_stays_right_where_two_slips_cancel():
    wrench = {"at": "C", "resultant": "(-1732; -800) N", "moment": "0"}
    found = marked(T=wrench, balance=[FORCES[0], "YA + YB = 800 N", "L YB = 1146 N.m"])
    assert found["balance"].points == 1


@pytest.mark.parametrize(
    ("force", "points"), [("(70; 70) N", 0), ("(2000; -200) N", 0), ("(1000; 1532) N", 1)]
)
def test_copying_a_guessed_vector_earns_nothing(force, points):
    assert marked(R=force, T={"at": "C", "resultant": force, "moment": "0"})["T"].points == points


@pytest.mark.parametrize(("pressures", "points"), [((0.013, 0.27), 0), ((4.1, 3.3), 2)])
def test_a_tables_conclusions_earn_nothing_from_invented_numbers(pressures, points):
    found = marked(pA=f"{pressures[0]} MPa", pB=f"{pressures[1]} MPa", okA="yes", okB="yes")
    assert found["okA"].points + found["okB"].points == points


@pytest.mark.parametrize(
    ("step", "answer", "limit"),
    [("balance", ";" * 3001, "3000"), ("T", {"at": "A", "resultant": "1" * 9000}, "400")],
    ids=["equation", "wrench"],
)
def test_a_huge_answer_is_refused_by_its_length(step, answer, limit):
    assert limit in marked(**{step: answer})[step].refusal.text("en").replace(",", "")


@pytest.mark.parametrize(("moment", "score"), [("(L; M; N)", 0), ("(0; M; 0)", 0.75), ("0", 1)])
def test_six_symbols_for_a_joint_earn_nothing_but_one_too_many_costs_its_share(moment, score):
    joint = question_from("""
format: 1
id: joint
title: A ball joint
symbols: {X: N, Y: N, Z: N, L: N*m, M: N*m, N: N*m}
places: {A: [0, 0, 0]}
steps: [{id: T, kind: wrench, ask: Its wrench, unit: N, at: A, resultant: [X, Y, Z]}]
""")
    answer = {"at": "A", "resultant": "(X; Y; Z)", "moment": moment}
    assert joint.variant().mark({"T": answer}).score == score


@pytest.mark.parametrize("name", SOLUTIONS)
def test_the_demos_students_answer_these_kinds_and_lose_only_their_slips(name):
    variant = question(name).variant(1)
    assert variant.mark(SimulatedStudent(1.0, 3, locale="fr").fill_in(variant, {})).score == 1
    firsts = [next(SimulatedStudent(0.2).sheets(variant, Random(seed))) for seed in range(8)]
    found = {(n, e.verdict) for sheet in firsts for n, e in variant.mark(sheet).steps.items()}
    assert "unreadable" not in {verdict for _, verdict in found}
    assert name == "arm" or {("R", "partial"), ("T", "carried")} <= found
