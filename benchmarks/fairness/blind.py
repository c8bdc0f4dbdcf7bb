"""Sheets that are filled in without any mechanics."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from random import Random
from statistics import mean
from typing import Any, NamedTuple

from benchmarks.fairness.in_numbers import BUSHES, WRONG_FITS
from benchmarks.fairness.in_symbols import JOINTS
from benchmarks.fairness.sheets import SOLUTIONS, givens_of, question
from grader import Variant

#: What a student of the course might name: the right answers, and the likely wrong ones.
_WORDS = [*JOINTS, *(each["en"][0] for _, each in BUSHES), *WRONG_FITS, "H7/g6"]
_UNKNOWNS = {"bracket": "XA YA YB", "shaft": "XA YA ZA YB ZB", "arm": "XO YO C"}
_PLACES = {"bracket": "ABC", "shaft": "A", "arm": "OMB"}
_CELLS = ("pA", "okA", "pB", "okB")


class Filler(NamedTuple):
    number: Callable[[], float]
    letter: Callable[[], str]
    tick: Callable[[], str]
    word: Callable[[], str]


def fillers(chance: Random, given: Mapping[str, float]) -> dict[str, Filler]:
    random = Filler(
        lambda: float(f"{chance.choice([1, -1]) * 10 ** chance.uniform(0, 4):.3g}"),
        lambda: chance.choice(["", "-"]) + chance.choice(["P", "Q", "P cos(θ)", "Q sin(θ)", "r Q"]),
        lambda: chance.choice(["yes", "no"]),
        lambda: chance.choice(_WORDS),
    )
    same = [each() for each in random]
    copied = [
        value * (1 if value > 10 else 1000) for name, value in given.items() if name in "FWLab"
    ]
    return {
        "random answers": random,
        "zeros": random._replace(number=lambda: 0, letter=lambda: "0", word=lambda: "0"),
        "all yes": random._replace(tick=lambda: "yes", word=lambda: "yes"),
        "all no": random._replace(tick=lambda: "no", word=lambda: "no"),
        "the same everywhere": Filler(*(lambda each=each: each for each in same)),
        "copying givens": random._replace(
            number=lambda: chance.choice(copied),
            letter=lambda: chance.choice("PQ"),
            word=lambda: chance.choice(["bush", "arm", "cable"]),
        ),
    }


def _sheet(name: str, variant: Variant, filler: Filler, chance: Random) -> dict[str, Any]:
    def value(unit: str) -> str:
        return filler.letter() if name == "arm" else f"{filler.number():g} {unit}"

    def column(unit: str, is_filled: str) -> str:
        """In a plane problem, even a blind student knows where the zeros are."""
        values = (value(unit) if name == "shaft" or n in is_filled else "0" for n in "xyz")
        return f"({'; '.join(values)})"

    answers: dict[str, Callable[[str], Any]] = {
        "vector": lambda _: column("N", "xy"),
        "wrench": lambda _: {
            "at": chance.choice(_PLACES[name]),
            "resultant": column("N", "xy"),
            "moment": column("N.m", "z"),
        },
        "equation": lambda _: [f"{each} = {value('N')}" for each in _UNKNOWNS[name].split()],
        "number": lambda step: value("MPa" if step in _CELLS else "N"),
        "formula": lambda _: value(""),
        "yes-no": lambda _: filler.tick(),
        "text": lambda _: filler.word(),
    }
    return {step.id: answers[step.kind](step.id) for step in variant.model.steps}


def shares_earned(seeds: range) -> dict[str, dict[str, float]]:
    """For each way to answer blindly, give the share of the points that each kind of step gives."""
    earned: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for name in SOLUTIONS:
        for seed in seeds:
            variant, chance = question(name).variant(seed), Random(f"{name} {seed}")
            for way, filler in fillers(chance, givens_of(variant)).items():
                marked = variant.mark(_sheet(name, variant, filler, chance)).steps
                for step in variant.model.steps:
                    kind = "table" if step.id in _CELLS else step.kind
                    earned[way][kind].append(marked[step.id].points / step.points)
    return {way: {k: mean(each) for k, each in kinds.items()} for way, kinds in earned.items()}
