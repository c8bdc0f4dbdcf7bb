"""Small questions for the tests of marking."""

import json

from tests.support.question_from_text import question_from


def step(name, formula, unit="", **keys):
    return {"id": name, "ask": name, "formula": formula, "unit": unit, **keys}


def variant_of(given, *steps):
    """Build the one variant of a question with constant givens. JSON is YAML."""
    spec = {"format": 1, "id": "test", "title": "Test", "given": given, "steps": steps}
    return question_from(json.dumps(spec, ensure_ascii=False)).variant()


def single(value, unit="", **keys):
    """A question of one step, x, whose reference is `value` in `unit`."""
    return variant_of({"a": f"{value} {unit}".strip()}, step("x", "a", unit, **keys))


def winch():
    """C = 490.5 N·m, omega = 2 rad/s, P = 981 W, and the motor is enough."""
    given = {"mass": "500 kg", "v": "12 m/min", "R": "100 mm", "g": "9.81 m/s^2", "P_max": "1.1 kW"}
    mistakes = [
        {"formula": "mass * g * 2 * R", "credit": 0.5, "say": "The lever arm is the radius."},
        {"formula": "mass * g * R / 3"},
    ]
    return variant_of(
        given,
        step("C", "mass * g * R", "N*m", points=2, mistakes=mistakes),
        step("omega", "v / R", "rad/s"),
        step("P", "C * omega", "W", mistakes=[{"formula": "C * omega * 3", "credit": 0.25}]),
        step("enough", "P <= P_max", kind="yes-no"),
    )


def marks(variant, **answers):
    """Mark a sheet, and write each answered step as `verdict` or `verdict:reason`."""
    steps = variant.mark(answers).steps
    return " ".join(
        f"{steps[name].verdict}:{steps[name].reason}" if steps[name].reason else steps[name].verdict
        for name in answers
    )
