"""Curves: marking on random beams, follow-through, and what the check refuses."""

import json
from itertools import pairwise
from random import Random

import numpy as np
import pytest

from grader import QuestionError
from grader.questions.check.run import check_question
from grader.questions.display.solution import step_context
from grader.questions.kinds.registry import KINDS
from grader.web.common.explanations import explain
from tests.support.question_from_text import question_from

GIVEN = {"F": "12 kN", "q": "2 kN/m", "a": "2 m", "L": "6 m"}
REACTION = {"id": "RA", "formula": "q * L / 2 + F * (L - a) / L", "unit": "kN"}
PIECES = [{"to": "a", "formula": "RA - q * x"}, {"to": "L", "formula": "RA - q * x - F"}]
SHEAR = {"id": "V", "kind": "curve", "unit": "kN", "variable": {"x": "m"}, "pieces": PIECES}
MOMENT = {"id": "M", "kind": "curve", "unit": "kN*m", "variable": {"x": "m"}, "integral_of": "V"}
EXTREMES = [{"id": f"M{k}", "formula": f"M.{k}", "unit": "kN*m"} for k in ("max", "min", "peak")]


def question(*steps, given=GIVEN):
    steps = [each if "section" in each else {"ask": "Find it", **each} for each in steps]
    file = {"format": 1, "id": "beam", "title": "Beam", "text": "A beam.", "given": given}
    return question_from(json.dumps(file | {"steps": steps}))


def drawn(*pieces):
    return [dict(zip(("start", "end", "shape"), map(str, each), strict=False)) for each in pieces]


def verdicts(variant, answers):
    return [variant.mark(answers).steps[name].verdict for name in answers]


@pytest.fixture(scope="module")
def beam():
    return question(REACTION, SHEAR, MOMENT, *EXTREMES).variant(0)


class RandomBeam:
    """A simple beam with forces and a spread load, solved by cutting it. In kN and m."""

    def __init__(self, random):
        self.edges = [0, *np.cumsum(random.choices([1, 2, 3], k=random.randint(2, 4))).tolist()]
        self.spread, length = random.choice([0, 2, -3, 5]), self.edges[-1]
        loads = {x: random.choice([-17, -11, -23, 7]) for x in self.edges[1:-1]}
        left = self.spread * length / 2 - sum(f * (1 - x / length) for x, f in loads.items())
        self.forces = {0: left, **loads}

    def question(self):
        pieces = [
            {"to": f'"{high} m"', "formula": f'({self.cut(0, low)[0]!r}) * "1 kN" - q * x'}
            for low, high in pairwise(self.edges)
        ]
        given = {"q": f"{self.spread} kN/m"}
        steps = [SHEAR | {"pieces": pieces, "sign": "either"}, MOMENT | {"sign": "either"}]
        return question(*steps, *EXTREMES, given=given)

    def cut(self, x, piece_start):
        left = {at: force for at, force in self.forces.items() if at <= piece_start}
        moment = sum(force * (x - at) for at, force in left.items()) - self.spread * x**2 / 2
        return sum(left.values()) - self.spread * x, moment

    def answers(self, sign=1):
        spans = list(pairwise(self.edges))
        shapes = ["line", ["line", "arch", "sag"][sign * int(np.sign(self.spread))]]
        curves = {
            name: drawn(
                *(
                    [*(f"{sign * round(self.cut(x, span[0])[n], 9):.4g}" for x in span), shapes[n]]
                    for span in spans
                )
            )
            for n, name in enumerate("VM")
        }
        moments = np.concatenate([self.cut(np.linspace(*s, 2001), s[0])[1] for s in spans]).round(9)
        tops = {"Mmax": moments.max(), "Mmin": moments.min(), "Mpeak": abs(moments).max()}
        return curves | {name: f"{value:.6g} kN*m" for name, value in tops.items()}


@pytest.mark.parametrize("seed", range(20))
def test_a_random_beam_earns_everything_and_one_wrong_jump_costs_once(seed):
    random = Random(seed)
    beam = RandomBeam(random)
    variant = beam.question().variant(0)
    for sign in (1, -1):
        assert set(verdicts(variant, beam.answers(sign))) == {"correct"}
    for name in ("max", "min", "peak"):
        solved = float(beam.answers()[f"M{name}"].split()[0])
        assert variant.values[f"M.{name}"] / 1000 == pytest.approx(solved, rel=1e-5, abs=1e-4)

    beam.forces[random.choice(beam.edges[1:-1])] += random.choice([-4.3, 3.7])
    answers = beam.answers()
    shear, *later = variant.mark(answers).steps.values()
    assert shear.points == pytest.approx(1 - 1 / (3 * len(answers["V"])))
    assert shear.reason == "wrong-jump"
    assert (later[0].verdict, later[0].sources) == ("carried", ("V",))
    assert [each.points for each in later] == [1] * 4


def test_a_wrong_reaction_is_carried_through_both_curves_or_past_them(beam):
    shear, moment = drawn((16, 12), (0, -8)), drawn((0, 28, "arch"), (28, 12, "arch"))
    for answers in ({"V": shear, "M": moment}, {"M": moment}, {"V": shear}, {}):
        sheet = {"RA": "16 kN", **answers, "Mmax": "28 kN*m"}
        assert verdicts(beam, sheet) == ["wrong", *["carried"] * (len(sheet) - 1)]
    assert verdicts(beam, {"V": shear, "Mmax": "28 kN*m"}) == ["partial", "carried"]


@pytest.mark.parametrize(
    ("moment", "points", "words"),
    [
        (drawn((0, 24, "arch"), (24, 0, "sag")), 5 / 6, "Check the shape of piece 2"),
        (drawn((0, 28, "arch"), (28, 4, "arch")), 5 / 6, "changes by the area under V"),
        (drawn((0, "24000 N*m", "arch"), ()), 1 / 2, "Left empty: 2."),
        (drawn((0, 0, "arch"), (0, 0, "arch")), 0, ""),
        (drawn((7, 7, "arch"), (7, 7, "arch")), 0, ""),
        (drawn((0, -24, "sag"), (-24, 0, "sag")), 0, ""),
        (drawn((0, "24 kN"), (24, 0)), 0, "In piece 1, “24 kN” is not clear."),
        (drawn((0, 24, "wave"), (24, 0)), 0, "“wave” is not one of"),
        (drawn((0, 24), (24, 0), (0, 0)), 0, "Number of pieces: 2."),
    ],
)
def test_the_feedback_names_the_piece(beam, moment, points, words):
    mark = beam.mark({"M": moment}).steps["M"]
    assert mark.points == pytest.approx(points)
    assert words in (explain(beam, "M", mark, "en") or "")


@pytest.mark.parametrize("value", [0, 1])
def test_a_blind_sheet_earns_nothing(beam, value):
    level = drawn((value, value), (value, value))
    assert beam.mark({"V": level, "M": level, "Mpeak": f"{value} kN*m"}).points == 0


def test_a_law_of_motion_is_integrated_twice_and_hides_limits_that_are_asked():
    time = {"kind": "curve", "variable": {"t": "s"}}
    pieces = [{"to": "t1", "formula": "g"}, {"to": "3 * t1", "formula": "0"}]
    variant = question(
        {"id": "t1", "formula": "u / g", "unit": "s"},
        time | {"id": "a", "unit": "m/s^2", "pieces": pieces},
        time | {"id": "v", "unit": "m/s", "integral_of": "a", "start": "u"},
        time | {"id": "s", "unit": "m", "integral_of": "v"},
        given={"u": "7 m/s", "g": "2 m/s^2"},
    ).variant(0)
    right = {"v": drawn((7, 14), (14, 14)), "s": drawn((0, 36.75, "sag"), (36.75, 134.75))}
    assert verdicts(variant, right) == ["correct"] * 2
    own = {"v": drawn((0, 7), (7, 7)), "s": drawn((0, 12.25, "sag"), (12.25, 61.25))}
    assert verdicts(variant, own) == ["partial", "carried"]
    view = KINDS["curve"].view(step_context(variant, variant.model.asked["v"], "en"))
    assert view.details["pieces"][0] == "Piece 1, from 0 to t1"


def test_the_blank_diagram_is_the_same_whatever_the_loads(beam):
    heavier = question(REACTION, SHEAR, MOMENT, given=GIVEN | {"F": "900 kN"}).variant(0)
    contexts = (step_context(each, each.model.asked["M"], "en") for each in (beam, heavier))
    first, second = map(KINDS["curve"].view, contexts)
    assert first == second


def one_piece(formula):
    return SHEAR | {"pieces": [{"to": "L", "formula": formula}]}


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        ([SHEAR | {"pieces": PIECES[::-1]}], "does not end after its start"),
        ([one_piece("F * cos(3 * x / L)")], "bends both ways"),
        ([one_piece("F * x * (L - x) / L^2")], "zero at both ends"),
        ([one_piece("F * a / x")], "V.value has no value"),
        ([SHEAR | {"pieces": []}], "either `pieces` or `integral_of`"),
        ([SHEAR | {"start": "F"}], "Only a curve with `integral_of`"),
        ([SHEAR | {"variable": {"L": "m"}}], "L is already the name"),
        ([MOMENT | {"integral_of": "RA"}], "RA is not an earlier curve"),
        ([SHEAR, MOMENT | {"unit": "kN"}], "The integral of V is"),
        ([SHEAR, MOMENT | {"variable": {"t": "s"}}], "V has another variable"),
    ],
)
def test_the_check_says_what_is_wrong(steps, words):
    try:
        findings = check_question(question(REACTION, *steps)).findings
    except QuestionError as error:
        findings = error.findings
    assert words in " ".join(map(str, findings))
