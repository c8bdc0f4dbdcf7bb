"""A free body, its equations and its reactions, as students answer and as authors write them."""

from functools import cache

import pytest

from grader.marking.tries import count_tries, with_steps_to_redo
from grader.questions.check.run import check_question
from grader.questions.display.solution import work_step
from grader.questions.kinds.registry import KINDS
from grader.questions.loading.load import load_source
from grader.questions.model.findings import QuestionError
from grader.questions.model.source import Source
from grader.web.common.explanations import explain

BEAM = """
format: 1
id: beam
title: Beam
given: {F: 800 N, L: 1000 mm, a: 600 mm, q: 2 kN/m, alpha: 30 deg}
places: {A: [0, 0], C: [a, 0], B: [L, 0]}
steps:
  - id: body
    kind: free-body
    ask: Draw
    outline: [A, C, B]
    supports: {A: pin, B: {type: roller, along: 90}}
    loads: {F: {at: C, along: -90}}
  - {id: balance, kind: equation, of: body, ask: Write}
  - {id: R, kind: reactions, of: body, unit: N, ask: Solve}
  - {id: M, formula: R.A.y * a, unit: N*m, ask: Moment}
intended: [few-variants]
"""


@cache
def beam(*changes):
    text = BEAM
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return load_source(Source(text, {}), "beam.yaml")


def arrows(text):
    rows = (each.split(":") for each in text.split(", "))
    return [{"name": name, "at": at, "along": along} for name, at, along in rows]


RIGHT = {
    "body": arrows("Ax:A:0, Ay:A:90, By:B:270, F:C:270"),
    "balance": ["Ax = 0", "Ay - By - F = 0", "L By + a F = 0"],
    "R": {"Ax": "0 N", "Ay": "320 N", "By": "-480 N"},
    "M": "192 N.m",
}
UPWARDS = {
    "body": arrows("Ax:A:0, Ay:A:90, By:B:270, F:C:90"),
    "balance": ["Ax = 0", "Ay - By + F = 0", "L By = a F"],
    "R": {"Ax": "0", "Ay": "-320 N", "By": "480 N"},
    "M": "-192 N.m",
}


def mark(*changes, **answers):
    return beam(*changes).variant().mark(RIGHT | answers).steps


def verdicts(*changes, **answers):
    return " ".join(each.verdict for each in mark(*changes, **answers).values())


@pytest.mark.parametrize(
    "balance",
    [
        RIGHT["balance"],
        ["ΣFx = A_x = 0", "L Ay = F (L - a)", "a A_y + (L - a) B_y = 0"],
        ["Ax = 0", "Ay - By = 800 N", "1 m * By + 480 N.m = 0"],
        ["Ax = 0", "Ay - By - 800 = 0", "1000 By + 600*800 = 0"],
    ],
)
def test_equations_may_be_about_any_point_and_in_any_spelling(balance):
    assert verdicts(balance=balance) == "correct correct correct correct"


def test_each_wrong_equation_has_its_reason():
    found = mark(balance=["Ay - By = F", "2 Ay = 2 By + 2 F", "By + a F = 0"])["balance"]
    assert [each.reason for each in found.components] == [None, "repeated", "dimension"]
    found = mark(balance=["Ax Ay = 0", "Ay = Ay", ""])["balance"]
    assert [each.reason for each in found.components] == [None, "identity", None]
    assert found.points == 0


def test_lengths_that_are_equal_by_chance_are_not_the_same():
    swapped = ["Ax = 0", "Ay - By - F = 0", "L By + (L - a) F = 0"]
    assert mark(("600 mm", "500 mm"), balance=swapped)["balance"].verdict == "partial"


def test_a_wrong_diagram_is_carried_to_the_end():
    assert verdicts(**UPWARDS) == "partial carried carried carried"
    assert verdicts(body=UPWARDS["body"]) == "partial partial carried correct"


def test_a_missing_reaction_that_is_zero_leaves_two_equations():
    answers = {"body": RIGHT["body"][1:], "R": {"Ay": "320 N", "By": "-480 N"}}
    for first in ("", "0 = 0"):
        found = verdicts(**answers, balance=[first, *RIGHT["balance"][1:]])
        assert found == "partial carried carried correct"


def test_reactions_that_statics_leaves_open_may_be_left_empty():
    answers = {
        "body": [*RIGHT["body"], *arrows("Bx:B:0")],
        "balance": ["Ax + Bx = 0", *RIGHT["balance"][1:]],
    }
    known = {"Ay": "320 N", "By": "-480 N"}
    assert mark(**answers, R=known)["R"].verdict == "carried"
    assert mark(**answers, R=known | {"Ax": "90 N", "Bx": "90 N"})["R"].points == 0.5


def test_reactions_that_solve_wrong_equations_are_carried():
    found = verdicts(
        balance=["Ax = 0", "Ay - By - F = 0", "L By - a F = 0"],
        R={"A_x": "0", "Ay": "1.28 kN", "By": "480 N"},
        M="768 N.m",
    )
    assert found == "correct partial carried carried"


def test_a_load_from_an_earlier_step_is_carried_into_the_reactions():
    earlier = ("steps:", "steps:\n  - {id: P, formula: 2 * F, unit: N, ask: Load}")
    found = verdicts(
        earlier,
        ("loads: {F:", "loads: {P:"),
        P="800 N",
        body=arrows("Ax:A:0, Ay:A:90, By:B:270, P:C:270"),
        balance=[each.replace("F", "P") for each in RIGHT["balance"]],
    )
    assert found == "wrong correct correct carried carried"


@pytest.mark.parametrize("body", ["", "nonsense"])
def test_without_a_diagram_the_others_wait(body):
    found = mark(body=body)
    for name in ("balance", "R"):
        assert (found[name].reason, found[name].sources) == ("needs-work", ("body",))
        assert not found[name].uses_try


def test_mending_the_diagram_gives_back_the_tries_of_what_followed_it():
    variant = beam().variant()
    first, second = variant.mark(UPWARDS), variant.mark(UPWARDS | {"body": RIGHT["body"]})
    tries = count_tries(count_tries({}, None, first), first, second)
    assert [each.used for each in tries.values()] == [2, 0, 1, 1]
    assert with_steps_to_redo(second, tries).steps["R"].reason == "redo"


def test_a_renamed_arrow_costs_no_try_in_the_later_steps():
    found = mark(body=arrows("H:A:0, V:A:90, By:B:270, F:C:270"))
    assert [each.verdict for each in found.values()][:3] == ["correct", "unreadable", "unreadable"]
    assert "no unknown named Ax" in found["R"].refusal.text("en")


def test_blind_answers_earn_nothing():
    everywhere = ", ".join(f"{p}{n}:{p}:{a}" for p in "ABC" for n, a in (("x", 0), ("y", 90)))
    assert mark(body=arrows(everywhere))["body"].points == 0
    easier = {"body": arrows("By:B:0"), "balance": "By = 0", "R": {"By": "0"}, "M": "0"}
    assert sum(each.points for each in mark(**easier).values()) == 0
    for value, number in (("0", "0"), ("F", "800"), ("1 N", "1")):
        found = mark(
            balance=[f"{name} = {value}" for name in RIGHT["R"]],
            R=dict.fromkeys(RIGHT["R"], f"{number} N"),
            M=f"{0.6 * int(number)} N.m",
        )
        assert [each.points for each in found.values()] == [1, 0, 0, 0]


@pytest.mark.parametrize(
    ("drawn", "said"),
    [
        ("L:A:0", "L already stands for a value"),
        ("Ax:A:0, A_x:A:90", "Two arrows are named A_x"),
        ("2x:A:0", "a name of letters and digits"),
        ("sin:A:0", "a name of letters and digits"),
        ("Ax:Z:0", "one of these places: A, C, B"),
        ("Ax:A:up", "a direction in degrees"),
    ],
)
def test_a_diagram_that_cannot_be_read_says_why(drawn, said):
    assert said in mark(body=arrows(drawn))["body"].refusal.text("en")


def test_feedback_names_the_place_and_the_idea():
    found = mark(body=arrows("Ax:A:0, Ay:A:90, By:B:0, F:C:270"))["body"]
    assert "At B: a roller pushes only along its normal" in explain(
        beam().variant(), "body", found, "en"
    )


@pytest.mark.parametrize(("name", "size"), [("q", "q L"), ("qL", "q L"), ("q·L", "qL"), ("Q", "Q")])
def test_a_spread_load_is_replaced_by_its_resultant(name, size):
    spread = ("F: {at: C,", "q: {from: A, to: B,")
    answers = {
        "balance": ["Ax = 0", f"Ay - By = {size}", f"L By + {size} L/2 = 0"],
        "R": {"Ax": "0", "Ay": "1 kN", "By": "-1 kN"},
        "M": "600 N.m",
    }
    drawn = f"Ax:A:0, Ay:A:90, By:B:270, {name}:A-B 1/2:270"
    assert verdicts(spread, body=arrows(drawn), **answers) == "correct correct correct correct"
    found = mark(spread, body=arrows(drawn.replace("1/2", "2/3")))["body"]
    assert (found.reason, found.points) == ("missing-load", pytest.approx(2 / 3))


def test_two_rollers_need_two_equations():
    question = beam(("A: pin", "A: {type: roller, along: 90}"))
    variant = question.variant()
    assert variant.right_answers()["balance"].count("=") == 2
    assert variant.mark(variant.right_answers()).score == 1


def test_the_solution_solves_the_equations_in_turn():
    variant = beam(("along: -90", "along: 180 + alpha")).variant()
    assert variant.right_answers()["balance"] == (
        "X_A - F*cos(alpha) = 0; Y_A + R_B - F*sin(alpha) = 0; R_B*L - F*a*sin(alpha) = 0"
    )
    worked = work_step(variant, variant.model.asked["R"], "en")
    assert [line.count("<mfrac") for line in worked.lines] == [0, 1, 0]
    assert " ".join(worked.answer.split()) == "R_B = 240 N; X_A = 692.8 N; Y_A = 160 N"


def test_the_reactions_fields_follow_the_saved_diagram():
    model, kind = beam().model, KINDS["reactions"]
    step, saved = model.asked["R"].step, model.asked["body"].step.stored_text(RIGHT["body"])
    fields = kind.following(
        step, kind.to_form(step, "Old = 1 N; B_y = 2 N", None), {"body": saved}, "en"
    )
    assert [fields.text(f"name{n}") for n in range(1, 6)] == ["Ax", "Ay", "B_y", "Old", ""]
    assert kind.from_form(step, fields) == "B_y = 2 N; Old = 1 N"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("B: {type: roller, along: 90}", "B: pin", "its supports have 4 unknowns"),
        ("along: 90", "along: 0", "its supports let the loads move it"),
        (", B: {type: roller, along: 90}", "", "its supports let the loads move it"),
        (
            "A: pin",
            "A: {type: roller, along: 90}, C: {type: roller, along: 90}",
            "no single answer",
        ),
        ("roller, along: 90", "cable, along: -90", "needs the cable at B to push"),
        ("roller, along: 90", "roller", "needs the direction of its force"),
        ("at: C", "at: Z", "There is no place Z"),
        ("loads: {F", "loads: {G", "G is not a given"),
        ("loads: {F", "loads: {q", "The unit of q does not suit"),
        ("along: -90", "along: -90, turn: 1", "do not describe a load"),
        ("equation, of: body", "equation, of: bdy", "No earlier free body is named bdy"),
        ("equation, of: body", "equation", "`formula` is missing"),
        ("unit: N, ask: Solve", "unit: mm, ask: Solve", "mm is not a unit of force"),
    ],
)
def test_the_check_refuses_a_model_and_says_why(old, new, said):
    try:
        findings = check_question(beam((old, new))).findings
    except QuestionError as error:
        findings = error.findings
    assert said in findings[0].problem
    assert findings[0].is_fault
