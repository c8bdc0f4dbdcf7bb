"""A handbook's formula is mended only into one that gives the handbook's result."""

from math import atan, degrees, pi, sin

import pytest

from grader import QuestionError
from grader.questions.check.run import check_question
from tests.questions.writing import load, step

GIVEN = (
    "d: 200 mm, D: 0.2 m, n: 1450 rpm, P: 7.5 kW, F: 900 N, Lh: 8000 h, a: 30 deg, "
    "w: 50 rad/s, Vc: 90 m/min, x: 0.4"
)
BELT = pi * 0.2 * 1450 / 60


def question(formula, unit):
    return load(step(f"formula: '{formula}', unit: '{unit}'", GIVEN))


def findings(formula, unit):
    try:
        found = check_question(question(formula, unit)).findings
    except QuestionError as error:
        found = error.findings
    return [each for each in found if each.code in (None, "converted-by-hand")]


@pytest.mark.parametrize(
    ("formula", "unit", "mended", "by_hand"),
    [
        ("pi*d*n/60", "m/s", "pi * d * turns(n)", BELT),
        ("pi*D*n/60", "m/s", "pi * D * turns(n)", BELT),
        ("pi*d*n/(60*1000)", "m/s", "pi * d * turns(n)", BELT),
        ("pi*d*turns(n)/60", "m/s", "pi * d * turns(n)", BELT),
        ("pi*d*n/1000", "m/min", "pi * d * turns(n)", BELT * 60),
        ("2*pi*n/60", "rad/s", "n", 2 * pi * 1450 / 60),
        ("pi*n/30", "rad/s", "n", pi * 1450 / 30),
        ("30*w/pi", "rpm", "w", 30 * 50 / pi),
        ("F*d*10^-3*sin(a)", "N*m", "F * d * sin(a)", 90),
        ("F*sin(a*pi/180)", "N", "F * sin(a)", 900 * sin(pi / 6)),
        ("atan(x)*180/pi", "deg", "atan(x)", degrees(atan(0.4))),
        ("9550*P/n", "N*m", "P / rad(n)", 9550 * 7.5 / 1450),
        ("60*n*Lh/1e6", "1", "turns(n) * Lh / 1e6", 696),
        ("60*n*Lh/1e6", "Mrev", "n * Lh", 696),
        ("1000*Vc/(pi*d)", "rpm", 'Vc / (pi * d) * "1 rev"', 1000 * 90 / (pi * 200)),
    ],
)
def test_the_mended_formula_gives_the_result_worked_by_hand(formula, unit, mended, by_hand):
    (finding,) = findings(formula, unit)
    assert finding.mend == (formula, mended)
    assert mended in finding.remedy
    assert findings(mended, unit) == []
    result = question(mended, unit).variant(0).references["y"]
    assert getattr(result, "magnitude", result) == pytest.approx(by_hand, rel=1e-4)


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("pi*d*n/50", "m/s"),
        ("pi*d*n/60", "mm/min"),
        ("pi*D*n/1000", "m/min"),
        ("pi*d*n/60 + 1", "m/s"),
        ("pi*d*m/60", "m/s"),
        ("5000*P/n", "N*m"),
        ("F*d/1000", "N*mm"),
    ],
)
def test_nothing_is_offered_where_the_meaning_is_unsure(formula, unit):
    assert [each.mend for each in findings(formula, unit)] == [None]


def test_a_computed_given_and_a_let_are_mended_too():
    given = f"{GIVEN}, v: {{formula: pi*d*n/60, unit: m/s}}"
    let = f"given: {{{GIVEN}}}\nsteps:\n  - {{id: v, let: pi*d*n/60, unit: m/s}}"
    let += "\n  - {id: y, ask: Find it, formula: F, unit: N}"
    for text in (step("formula: F, unit: N", given), let):
        with pytest.raises(QuestionError) as raised:
            load(text)
        assert raised.value.findings[0].mend.new == "pi * d * turns(n)"
