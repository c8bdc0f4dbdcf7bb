"""Times marking ten steps of each kind against marking ten numbers.

Run `python -m benchmarks.kinds`. The target is a ratio of at most 10. Every sheet belongs to a new
variant, and no answer with a number or a symbol is typed twice, so that no cache helps.
"""

import gc
import sys
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count, cycle, islice
from statistics import median
from typing import Any, NamedTuple

from grader import Variant
from grader.questions.loading.load import load_source
from grader.questions.model.source import Source

STEPS = 10
ROUNDS = 15
SHEETS_PER_ROUND = 8
#: The steps that have a slip, on a sheet with slips.
SLIPPED = (1, 4, 7)
_HEAD = """
format: 1
id: timed
title: Timed
given:
  F: {from: 200, to: 900, by: 0.1, unit: N}
  P: {from: 1000, to: 1900, by: 0.1, unit: N}
  L: {from: 400, to: 800, by: 0.1, unit: mm}
  h: {from: 150, to: 350, by: 0.1, unit: mm}
symbols: {XA: {unit: N, sign: any}, YA: {unit: N, sign: any}, YB: {unit: N, sign: any}, a: m, b: m}
places: {A: [0, 0, 0], C: [L, 0, h]}
steps:
"""

Sheet = tuple[Variant, Mapping[str, Any]]


class Case(NamedTuple):
    #: The step's keys. `#` stands for its number.
    keys: str
    #: Its answers by id, from the givens in SI, a sign that is -1 for a slip, and a new number.
    answers: Callable[[Mapping[str, Any], int, int], Mapping[str, Any]]


def _new(value: float, n: int) -> str:
    """Write a value with last digits that no other text has."""
    return f"{value:.2f}{n}"


def _column(values: Sequence[float], unit: str, n: int) -> str:
    return f"({'; '.join(_new(each, n) if each else '0' for each in values)}) {unit}"


def _word(sign: int, n: int) -> str:
    """Use capitals to spell the number in binary."""
    word = "une liaison glissiere" if sign > 0 else "une liaison spherique"
    return "".join(each.upper() if n >> at & 1 else each for at, each in enumerate(word))


def _wrench(v: Mapping[str, float], sign: int, n: int) -> Mapping[str, Any]:
    moment = [-v["h"] * v["P"], sign * v["h"] * v["F"], v["L"] * v["P"]]
    resultant = _column([v["F"], v["P"], 0], "N", n)
    return {"s#": {"at": "A", "resultant": resultant, "moment": _column(moment, "N.m", n)}}


def _cells(v: Mapping[str, float], sign: int, n: int) -> Mapping[str, str]:
    first, second = f"{_new(sign * 2 * v['F'], n)} N", f"{_new(2 * v['P'], n)} N"
    return {"p#": first, "u#": "yes", "q#": second, "w#": "no"}


_ROW = '[Row, {{id: {0}#, formula: 2 * {2}, unit: N}}, {{id: {1}#, kind: yes-no, formula: {0}# < "1900 N"}}]'  # noqa: E501
NUMBERS = Case(
    "unit: N, formula: h * F / L",
    lambda v, sign, n: {"s#": f"{_new(sign * v['h'] * v['F'] / v['L'], n)} N"},
)
CASES = {
    "texts": Case(
        "kind: text, formula: '\"prismatic\"', options: {revolute: [pivot, liaison pivot], "
        "prismatic: [slider, glissière, liaison glissière], ball: [rotule, liaison sphérique]}",
        lambda v, sign, n: {"s#": _word(sign, n)},
    ),
    "tables of four cells": Case(
        f"kind: table, columns: [A, B, C], rows: [{_ROW.format(*'puF')}, {_ROW.format(*'qwP')}]",
        _cells,
    ),
    "vectors": Case(
        "kind: vector, unit: N, components: [F, P, h * F / L]",
        lambda v, sign, n: {
            "s#": _column([v["F"], sign * v["P"], v["h"] * v["F"] / v["L"]], "N", n)
        },
    ),
    "vectors as sums": Case(
        "kind: vector, unit: N, components: [F, P, 0]",
        lambda v, sign, n: {"s#": f"{_new(v['F'], n)} i {'+-'[sign < 0]} {_new(v['P'], n)} j N"},
    ),
    "vectors in symbols": Case(
        "kind: vector, unit: N, components: [XA, a * YA / b, 0]",
        lambda v, sign, n: {"s#": f"XA x {'+-'[sign < 0]} {n} a YA/({n} b) y"},
    ),
    "wrenches": Case("kind: wrench, unit: N, at: C, resultant: [F, P, 0], reduce_at: A", _wrench),
    "equations": Case(
        "kind: equation, formula: L * YB - h * F == 0",
        lambda v, sign, n: {"s#": f"YB*L/{n} = {'-' * (sign < 0)}h*F/{n}"},
    ),
    "equations with values": Case(
        "kind: equation, formula: L * YB - h * F == 0",
        lambda v, sign, n: {"s#": f"{v['L']:.4f} m * YB = {_new(sign * v['h'] * v['F'], n)} N.m"},
    ),
    "systems of three equations": Case(
        "kind: equation, formula: [XA + F == 0, YA + YB == 0, L * YB - h * F == 0]",
        lambda v, sign, n: {
            "s#": [f"XA/{n} = -F/{n}", f"YA/{n} = -YB/{n}", f"YB*L/{n} = {'-' * (sign < 0)}h*F/{n}"]
        },
    ),
}
_MIX = ("texts", "tables of four cells", "vectors", "wrenches", "systems of three equations")
SHEETS = {
    "numbers": [NUMBERS],
    **{name: [case] for name, case in CASES.items()},
    "two of each kind": [CASES[name] for name in _MIX],
}
_FREE_BODY = "one free body with its equations and reactions"
_BODY = (
    _HEAD.partition("symbols:")[0]
    + """
places: {A: [0, 0], G: [L / 2, 0], B: [L, 0], C: [L, h]}
steps:
  - id: body
    kind: free-body
    ask: Draw it
    outline: [A, B, C]
    supports: {A: pin, B: {type: roller, along: 90}}
    loads: {P: {at: G, along: -90}, F: {at: C, along: 0}}
  - {id: balance, kind: equation, of: body, ask: Write them}
  - {id: R, kind: reactions, of: body, ask: Find them}
"""
)
_NUMBERS = count(101)


def sheets(cases: Sequence[Case], slipped: Sequence[int]) -> Iterator[Sheet]:
    steps = list(enumerate(islice(cycle(cases), STEPS)))
    lines = (f"  - {{id: s#, ask: Find it, {c.keys}}}\n".replace("#", str(n)) for n, c in steps)
    question = load_source(Source(_HEAD + "".join(lines), {}), "timed.yaml")
    while True:
        variant = question.variant(next(_NUMBERS))
        yield (
            variant,
            {
                name.replace("#", str(n)): answer
                for n, case in steps
                for name, answer in case.answers(
                    variant.values, -1 if n in slipped else 1, next(_NUMBERS)
                ).items()
            },
        )


def free_bodies(slipped: Sequence[int]) -> Iterator[Sheet]:
    """One body with its equations and reactions. Each sheet has new names. A slip is carried."""
    question = load_source(Source(_BODY, {}), "timed.yaml")
    while True:
        v: Mapping[str, Any] = (variant := question.variant(n := next(_NUMBERS))).values
        x, y, b, sign = f"X{n}", f"Y{n}", f"B{n}", -1 if slipped else 1
        plus, roller = "+-"[sign < 0], (sign * v["h"] * v["F"] + v["L"] * v["P"] / 2) / v["L"]
        arrows = [
            (x, "A", 0),
            (y, "A", 90),
            (b, "B", 90),
            ("P", "G", 270),
            ("F", "C", 90 - 90 * sign),
        ]
        values = {x: -sign * v["F"], y: v["P"] - roller, b: roller}
        answers = {
            "body": [{"name": name, "at": at, "along": along} for name, at, along in arrows],
            "balance": [f"{x} {plus} F = 0", f"{y} + {b} = P", f"L {b} = P L/2 {plus} h F"],
            "R": {name: f"{_new(value, n)} N" for name, value in values.items()},
        }
        yield variant, answers


def cpu_time(batch: Sequence[Sheet], slips: int) -> float:
    """Time the marking of each sheet once, and make sure that it loses just its slips."""
    gc.collect(0)
    start = time.process_time()
    results = [variant.mark(answers) for variant, answers in batch]
    taken = time.process_time() - start
    for result in results:
        steps = result.steps.values()
        if sum(e.points < e.possible for e in steps) != slips or not all(e.uses_try for e in steps):
            raise SystemExit(f"This sheet does not have {slips} slips: {result}")
    return taken / len(batch)


def main(names: Sequence[str]) -> None:
    for title, slipped in (("all right", ()), (f"{len(SLIPPED)} slips", SLIPPED)):
        sources = {
            name: free_bodies(slipped) if name == _FREE_BODY else sheets(SHEETS[name], slipped)
            for name in ("numbers", *names)
        }
        times: dict[str, list[float]] = {name: [] for name in sources}
        for _ in range(ROUNDS):  # they take turns, so that a busy machine slows all alike
            for name, source in sources.items():
                slips = min(len(slipped), 1) if name == _FREE_BODY else len(slipped)
                times[name].append(cpu_time(list(islice(source, SHEETS_PER_ROUND)), slips))
        baseline = times.pop("numbers")
        print(f"{title}: ten numbers take {median(baseline) * 1e6:.0f} µs")
        for name, own in times.items():
            print(
                f"  {name}: ratio {median(a / b for a, b in zip(own, baseline, strict=True)):.1f}"
            )


if __name__ == "__main__":
    main(sys.argv[1:] or [*SHEETS, _FREE_BODY])
