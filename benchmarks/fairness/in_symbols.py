"""A student's solution of the problem in symbols, with a small algebra of their own."""

from collections import Counter
from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

import numpy as np

from benchmarks.fairness.student import Student, as_sum, share_lost, turned

_COS, _SIN = "cos(θ)", "sin(θ)"
_REVOLUTE = {"en": ["revolute joint", "hinge"], "fr": ["liaison pivot", "pivot"]}
_OTHER_JOINTS = {
    "en": ["prismatic joint", "cylindrical joint", "spherical joint", "helical joint"],
    "fr": ["glissière", "pivot glissant", "rotule", "liaison hélicoïdale"],
}
JOINTS = [*(name for each in (_REVOLUTE, _OTHER_JOINTS) for n in each.values() for name in n)]


class Sum:
    """A sum of products with whole coefficients. It has no sin², so equal sums look the same."""

    def __init__(self, terms: Iterable[tuple[tuple[str, ...], int]] = ()) -> None:
        total: Counter[tuple[str, ...]] = Counter()
        pending = list(terms)
        while pending:
            factors, times = pending.pop()
            factors = tuple(sorted(factors))
            if factors[-2:] == (_SIN, _SIN):
                pending += [(factors[:-2], times), ((*factors[:-2], _COS, _COS), -times)]
            else:
                total[factors] += times
        self.terms = sorted(each for each in total.items() if each[1])

    def __add__(self, other: "Sum | int") -> "Sum":
        return Sum([*self.terms, *_sum_of(other).terms])

    def __mul__(self, other: "Sum | int") -> "Sum":
        pairs = product(self.terms, _sum_of(other).terms)
        return Sum((a + b, m * n) for (a, m), (b, n) in pairs)

    def __neg__(self) -> "Sum":
        return self * -1

    def __sub__(self, other: "Sum | int") -> "Sum":
        return self + -other

    def __bool__(self) -> bool:
        return bool(self.terms)

    __radd__, __rmul__ = __add__, __mul__

    def swapped(self) -> "Sum":
        other = {_COS: _SIN, _SIN: _COS}
        return Sum((tuple(other.get(f, f) for f in factors), n) for factors, n in self.terms)


def _sum_of(value: Sum | int) -> Sum:
    return value if isinstance(value, Sum) else Sum([((), value)])


def _letter(name: str) -> Sum:
    return Sum([((name,), 1)])


def _vector(*values: Sum | int) -> np.ndarray:
    return np.array(list(map(_sum_of, values)))


_FRAME = turned(2, _letter(_COS), _letter(_SIN))
_FORCE = _FRAME @ _vector(0, _letter("Q"), 0) - _vector(0, _letter("P"), 0)
_PLACES = {
    "O": _vector(0, 0, 0),
    "M": _FRAME @ _vector(_letter("r"), 0, 0),
    "B": _vector(-_letter("b"), 0, 0),
}


class _Written(NamedTuple):
    text: str
    kept: np.ndarray
    is_wrong: list[bool]
    counts: list[bool]


def work(student: Student) -> None:
    solution = _Solution(student)
    force = solution.vector(_FORCE, _FORCE, _FORCE, "R" in student.slips)
    student.write("R", force.text, share_lost(force.is_wrong, force.counts))
    torque = solution.equations(*solution.wrench(force.kept))
    value = -torque if "torque" in student.slips else torque
    true = -np.cross(_PLACES["M"], _FORCE)[2]
    student.write("torque", solution.text(value), bool(value - torque and value - true))
    is_wrong = "joint" in student.slips
    student.words("joint", (_OTHER_JOINTS if is_wrong else _REVOLUTE)[student.locale], is_wrong)


class _Solution:
    def __init__(self, student: Student) -> None:
        self.student, self.chance = student, student.chance
        self.angle, self.times = self.chance.choice(["θ", "theta"]), self.chance.choice(" *·")

    def terms(self, value: Sum) -> list[tuple[int, str]]:
        def written(factors: tuple[str, ...], size: int) -> str:
            return self.times.join([str(size)] * (size > 1) + [*factors]).replace("θ", self.angle)

        return [(np.sign(n), written(factors, abs(n))) for factors, n in value.terms]

    def text(self, value: Sum) -> str:
        return as_sum(["-" * int(sign < 0) + text for sign, text in self.terms(value)])

    def slipped(self, value: Sum) -> Sum:
        """Swap sine and cosine, or change the sign of one term."""
        if value.swapped() - value and self.chance.random() < 0.5:
            return value.swapped()
        return value - 2 * Sum([self.chance.choice(value.terms)])

    def vector(self, value: np.ndarray, own: np.ndarray, true: np.ndarray, slips: bool) -> _Written:
        frame = self.chance.choice(["", "1"])
        basis = _FRAME if frame else np.eye(3, dtype=int).astype(object)
        value, own, true = (each @ basis for each in (value, own, true))
        if slips:
            at = self.chance.choice([n for n in range(3) if value[n]])
            value[at] = self.slipped(value[at])
        pairs = zip(value, "xyz", strict=True)
        forms = [
            f"({'; '.join(map(self.text, value))}){'_1' * bool(frame)}",
            as_sum([f"({self.text(each)}) {axis}{frame}" for each, axis in pairs if each]),
        ]
        is_wrong = [bool(value[n] - own[n] and value[n] - true[n]) for n in range(3)]
        return _Written(self.chance.choice(forms), basis @ value, is_wrong, list(map(bool, true)))

    def wrench(self, force: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return their resultant, and their moment at O."""
        at = self.chance.choice("OMB")
        slips = ["force", "place", *["moment"] * (at != "M")]
        slip = self.chance.choice(slips) if "T" in self.student.slips else ""
        resultant = self.vector(force, force, _FORCE, slip == "force")
        used = self.chance.choice("OMB".replace(at, "")) if slip == "place" else at
        value, own, true = (
            np.cross(_PLACES["M"] - _PLACES[place], each)
            for place, each in ((used, resultant.kept), (at, resultant.kept), (at, _FORCE))
        )
        moment = self.vector(value, own, true, slip == "moment")
        loss = share_lost(resultant.is_wrong + moment.is_wrong, resultant.counts + moment.counts)
        answer = {"at": at, "resultant": resultant.text, "moment": moment.text}
        self.student.write("T", answer, loss)
        return resultant.kept, moment.kept + np.cross(_PLACES[at], resultant.kept)

    def equations(self, force: np.ndarray, moment: np.ndarray) -> Sum:
        """Write the equations, and return the torque that they give."""
        place, reaction = (
            _PLACES[self.chance.choice("OOB")],
            _vector(*map(_letter, ["XO", "YO"]), 0),
        )

        def loads(force: np.ndarray, moment: np.ndarray) -> list[Sum]:
            return [force[0], force[1], (moment - np.cross(place, force))[2]]

        own, true = loads(force, moment), loads(_FORCE, np.cross(_PLACES["M"], _FORCE))
        loss = 0.0
        if "balance" in self.student.slips:
            at = self.chance.choice([n for n in range(3) if own[n]])
            own[at] = self.slipped(own[at])
            loss = bool(own[at] - true[at]) / 3
        sums = np.array(loads(reaction, _vector(0, 0, _letter("C")))) + own
        texts = [self.student.arranged(self.terms(each)) for each in sums]
        self.student.write("balance", self.chance.sample(texts, 3), loss)
        return -own[2] - _sum_of(np.cross(place, _vector(own[0], own[1], 0))[2])
