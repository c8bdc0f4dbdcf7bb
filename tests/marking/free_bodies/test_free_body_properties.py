"""Random bodies, drawn and solved by a student who knows numpy and nothing of the marker."""

import json
import math
import random
from functools import cache
from typing import NamedTuple

import numpy as np
import pytest

from grader.questions.loading.load import load_source
from grader.questions.model.source import Source

MOUNTINGS = [
    ["pin", "roller"],
    ["pin", "cable"],
    ["fixed"],
    ["slider", "roller"],
    ["rough", "roller"],
    ["roller", "cable", "roller"],
]
FORCES = {"pin": 2, "fixed": 2, "rough": 2, "roller": 1, "cable": 1, "slider": 1}
#: Body 13 has a drawing that only just contradicts itself, and 24 an arrow 1° from a load's line.
BODIES = [*range(14), 24]


class Drawn(NamedTuple):
    name: str
    at: str
    along: float | None
    turn: int = 0
    #: The support or load that it belongs to, and a load's size.
    owner: str = ""
    size: float | None = None


def effect(arrow, places, about=(0, 0)):
    if arrow.along is None:
        return np.array([0, 0, arrow.turn])
    x, y = places[arrow.at] - about
    c, s = math.cos(math.radians(arrow.along)), math.sin(math.radians(arrow.along))
    return np.array([c, s, x * s - y * c]).round(13)


def system(arrows, places):
    unknowns = [each for each in arrows if each.size is None]
    loads = sum(each.size * effect(each, places) for each in arrows if each.size is not None)
    return unknowns, np.array([effect(each, places) for each in unknowns]).T, -loads


def solve(arrows, places):
    """Use the first equations that are independent, as one does when a reaction is missing."""
    unknowns, matrix, loads = system(arrows, places)
    rows = []
    for row in range(3):
        rows += [row] * bool(np.linalg.matrix_rank(matrix[[*rows, row]], 1e-9) > len(rows))
    found = np.linalg.lstsq(matrix[rows], loads[rows])[0].round(8)
    return dict(zip(unknowns, found, strict=True))


class RandomBody:
    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.types = dict(zip("ABC", MOUNTINGS[seed % len(MOUNTINGS)], strict=False))
        while True:
            self.places = {
                n: np.array([rng.randint(1, 90), rng.randint(1, 90)]) / 50 for n in "ABCDE"
            }
            self.lines = {name: rng.randrange(5, 360, 10) for name in [*self.types, "F", "q"]}
            self.sizes = {name: rng.randint(100, 900) for name in ("F", "K", "q")}
            self.turn, self.shape = (
                rng.choice([1, -1]),
                rng.choice(["uniform", "rising", "falling"]),
            )
            if self._is_sound():
                break

    def _is_sound(self):
        share = {"uniform": "1/2", "rising": "2/3", "falling": "1/3"}[self.shape]
        start, end = self.places["D"], self.places["E"]
        self.places[centre := f"D-E {share}"] = start + (end - start) * int(share[0]) / int(
            share[2]
        )
        total = self.sizes["q"] * math.dist(start, end) / (1 if self.shape == "uniform" else 2)
        self.loads = [
            Drawn("F", "D", self.lines["F"], 0, "F", self.sizes["F"]),
            Drawn("K", "E", None, self.turn, "K", self.sizes["K"]),
            Drawn("Q", centre, self.lines["q"], 0, "q", total),
        ]
        arrows = self.drawing(is_plain=True)
        if np.linalg.cond(system(arrows, self.places)[1]) > 30:
            return False
        return all(
            value > 0
            for arrow, value in solve(arrows, self.places).items()
            if self.types[arrow.at] in ("cable", "rough") and arrow.along == self.lines[arrow.at]
        )

    def drawing(self, is_plain=False):
        rng, arrows = self.rng, []
        for at, sort in self.types.items():
            line = self.lines[at]
            if FORCES[sort] == 2:
                first = line if is_plain else rng.choice([0, 90, 180, line, rng.randrange(360)])
                angles = [first, first + (90 if is_plain else rng.choice([90, 270, 50, 120]))]
            else:
                angles = [line + (0 if is_plain or sort == "cable" else rng.choice([0, 180, -180]))]
            names = rng.choice([("{}x", "{}y"), ("X_{}", "Y_{}"), ("R{}", "S{}"), ("U_{}1", "V{}")])
            arrows += [
                Drawn(n.format(at), at, a, 0, at) for n, a in zip(names, angles, strict=False)
            ]
            if sort in ("fixed", "slider"):
                arrows.append(Drawn(f"M{at}", at, None, rng.choice([1, -1]), at))
        return rng.sample([*arrows, *self.loads], len(arrows) + 3)

    def variant(self):
        given = {"F": f"{self.sizes['F']} N", "K": f"{self.sizes['K']} N*m"}
        given |= {"q": f"{self.sizes['q']} N/m", "alpha": f"{180 - self.lines['F']} deg"}
        for name in "ABCDE":
            given |= {f"{a}{name}": f"{v} m" for a, v in zip("uv", self.places[name], strict=True)}
        body = {
            "outline": list("ABCDE"),
            "supports": {n: {"type": t, "along": self.lines[n]} for n, t in self.types.items()},
            "loads": {
                "F": {"at": "D", "along": "180 - alpha"},
                "K": {"at": "E", "turn": self.turn},
                "q": {"from": "D", "to": "E", "along": self.lines["q"], "shape": self.shape},
            },
        }
        steps = [
            {"id": "body", "kind": "free-body", **body},
            {"id": "balance", "kind": "equation", "of": "body"},
            {"id": "R", "kind": "reactions", "of": "body", "unit": "kN"},
            {"id": "Z", "formula": "R.A.x + 3 * R.A.y + R.A.moment / uA", "unit": "N"},
        ]
        question = {
            "format": 1,
            "id": "random",
            "title": "Random",
            "given": given,
            "places": {name: [f"u{name}", f"v{name}"] for name in "ABCDE"},
            "steps": [step | {"ask": "Do it"} for step in steps],
        }
        return load_source(Source(json.dumps(question, indent=1), {}), "random.yaml").variant()

    def answers(self, arrows):
        """Work the whole question on a drawing, right or wrong."""
        about = self.places[self.rng.choice("ABCDE")]
        rows = np.array([effect(each, self.places, about) for each in arrows]).T
        equations = [
            " ".join(
                f"{c:+.7f}{unit if each.along is not None else ''} * {each.name}"
                for each, c in zip(arrows, row, strict=True)
                if abs(c) > 1e-9
            )
            or "0"
            for row, unit in zip(rows, ("", "", " m"), strict=True)
        ]
        values = solve(arrows, self.places)
        x, y, _ = sum(
            (v * effect(a, self.places) for a, v in values.items() if a.at == "A"), np.zeros(3)
        )
        moment = sum(v * a.turn for a, v in values.items() if a.at == "A")
        return {
            "body": [
                {"name": a.name, "at": a.at} | ({"turn": a.turn} if a.turn else {"along": a.along})
                for a in arrows
            ],
            "balance": [f"{each} = 0" for each in self.rng.sample(equations, 3)],
            "R": {a.name: f"{v:.6f} {'N.m' if a.turn else 'N'}" for a, v in values.items()},
            "Z": f"{x + 3 * y + moment / self.places['A'][0]:.6f} N",
        }

    def slips(self, arrows):
        """Yield drawings with one slip each, with its component and its reason."""
        for arrow in arrows:
            others = [each for each in arrows if each is not arrow]
            if arrow.size is not None:
                turned = arrow._replace(turn=-arrow.turn, along=arrow.along and arrow.along + 180)
                yield others, arrow.owner, "missing-load"
                yield [*others, turned], arrow.owner, "wrong-direction"
                continue
            sort = self.types[arrow.at]
            yield others, arrow.at, "missing-reaction"
            if arrow.along is not None and FORCES[sort] == 1:
                beside = arrow._replace(name="W", along=arrow.along + 90)
                yield [*arrows, beside], arrow.at, "extra-reaction"
                along = arrow.along + (180 if sort == "cable" else 40)
                yield [*others, arrow._replace(along=along)], arrow.at, "wrong-direction"
            elif sort in ("pin", "rough"):
                yield [*arrows, Drawn("W", arrow.at, None, 1)], arrow.at, "extra-reaction"
        moved = [each._replace(at="E") if each.name == "F" else each for each in arrows]
        yield moved, "F", "missing-load"


@cache
def random_body(seed):
    body = RandomBody(seed)
    return body, body.variant()


@pytest.mark.parametrize("seed", BODIES)
def test_every_sound_way_of_drawing_earns_everything(seed):
    body, variant = random_body(seed)
    body.rng.seed(seed)
    sheets = [body.answers(body.drawing()) for _ in range(5)]
    for answers in [*sheets, variant.right_answers()]:
        verdicts = {name: each.verdict for name, each in variant.mark(answers).steps.items()}
        assert set(verdicts.values()) == {"correct"}, (verdicts, answers)


@pytest.mark.parametrize("seed", BODIES)
def test_one_slip_costs_its_component_and_the_rest_is_carried(seed):
    body, variant = random_body(seed)
    body.rng.seed(seed)
    for arrows, owner, reason in body.slips(body.drawing()):
        answers = body.answers(arrows)
        drawn, balance, reactions, later = variant.mark(answers).steps.values()
        wrong = [(each.name, each.reason) for each in drawn.components if each.verdict != "correct"]
        assert wrong == [(owner, reason)], answers
        assert drawn.points == pytest.approx(1 - 1 / (len(body.types) + 3))
        assert (balance.verdict, reactions.verdict) == ("carried", "carried"), (reason, answers)
        if any(each.at == "A" for each in arrows):
            assert later.points == 1, (reason, answers)


@pytest.mark.parametrize("seed", BODIES)
def test_work_that_is_not_on_the_diagram_is_not_right(seed):
    body, variant = random_body(seed)
    body.rng.seed(seed)
    arrows = body.drawing()
    other = body.answers([a._replace(along=a.along + 180) if a.name == "F" else a for a in arrows])
    answers = other | {"body": body.answers(arrows)["body"]}
    _, balance, reactions, later = variant.mark(answers).steps.values()
    assert balance.points < 0.34
    assert (reactions.verdict, later.points) == ("carried", 1)
    assert variant.mark(answers | {"balance": ""}).steps["R"].points < 0.7
