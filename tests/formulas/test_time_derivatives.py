"""A symbol that varies has two derivatives, which students spell in many ways."""

import pytest

from grader.marking.results import Verdict
from grader.questions.model.findings import QuestionError
from tests.support.question_from_text import question_from

POLAR = """
format: 1
id: polar
title: A slider on a turning arm
symbols:
  r: {unit: mm, varies: true}
  theta: {unit: deg, varies: true}
  phi1: {unit: deg, varies: true}
  d: mm
steps:
  - {id: v, kind: formula, ask: v, unit: m/s, formula: r * theta_dot}
  - {id: a, kind: formula, ask: a, unit: m/s^2, formula: r_ddot - r * theta_dot^2}
  - {id: w, kind: formula, ask: w, unit: m/s, formula: d * phi1_dot * cos(phi1), symbols: [d, phi1]}
"""
VARIANT = question_from(POLAR).variant()
SPELLINGS = {
    "v": [
        "r θ̇", "rθ̇", "r θ'", "rθ’", "r*theta'", "r dθ/dt", "rdθ/dt", "r*dtheta/dt", "r thetadot",
        "r theta_dot", "r theta dot", "r thetapoint", "r(t) θ'(t)", "r(t)θ̇(t)", "r dθ(t)/dt",
        r"r\dot{\theta}", r"r \dot\theta", r"r\frac{d\theta}{dt}", "r d(θ)/dt", "r d/dt(θ)",
        "r (dθ/dt)", "r θ˙", "r θ(t)'", "r dot(theta)", "v = r.θ'", "dθ/dt r", "r d θ / d t",
    ],
    "a": [
        "r̈ - r θ̇²", "r'' - rθ'^2", 'r" - r θ\'²', "r″ − r θ′²", "d²r/dt² - r (dθ/dt)²",
        "d^2r/dt^2 - r θ' θ'", "d2r/dt2 - r thetadot^2", "rddot - r thetadot^2", "dṙ/dt - rθ̇θ̇",
        r"\ddot{r} - r\dot{\theta}^2", r"\frac{d^2 r}{dt^2} - r θ'(t)^2", "r''(t) - r(t) θ'^2",
    ],
    "w": [
        "d φ̇1 cos(φ1)", "d φ̇₁ cos φ₁", "d phi1' cos(phi1(t))", "d φ'_1 cosφ1(t)",
        "d dφ1/dt cos(φ1)", r"d\dot{\phi}_1 cos(\phi_1)",
        "d phidot1 cos(phi1)", "d phi_1_dot cos(phi1)",
    ],
}  # fmt: skip


@pytest.mark.parametrize(("step", "text"), [(s, t) for s, ts in SPELLINGS.items() for t in ts])
def test_each_spelling_is_read(step, text):
    assert VARIANT.mark({step: text}).steps[step].verdict is Verdict.CORRECT


@pytest.mark.parametrize("text", ["r θ", "ṙ θ", "r θ̈", "r d²θ/dt²", "r |θ'|", "-r θ'"])
def test_another_derivative_is_wrong(text):
    assert VARIANT.mark({"v": text}).steps["v"].verdict is Verdict.WRONG


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("r dθ/dt^2", "theta_dot^2"),
        ("d(r θ)/dt", "Work it out"),
        ("d/dt(r θ)", "Work it out"),
        ("r θ'''", "symbol"),
        ("ḋ θ", "symbol"),
    ],
)
def test_what_is_unclear_is_refused(text, said):
    result = VARIANT.mark({"v": text}).steps["v"]
    assert result.verdict is Verdict.UNREADABLE
    assert said in result.refusal.text("en")


def test_a_derivative_cannot_be_declared_again():
    with pytest.raises(QuestionError, match="r_dot is already the name of its derivative"):
        question_from(POLAR.replace("  d: mm", "  d: mm\n  r_dot: m/s"))
