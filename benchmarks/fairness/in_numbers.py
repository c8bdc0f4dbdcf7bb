"""A student's solution of the two problems in numbers, from the force to the bush."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from benchmarks.fairness.student import Student, as_sum, passes, share_lost, turned

_EYE = np.eye(3)
#: Each bush, with the highest pressure that it takes.
BUSHES = [
    (4e6, {"en": ["polymer", "plastic"], "fr": ["polymère", "plastique"]}),
    (8e6, {"en": ["sintered bronze", "porous bronze"], "fr": ["bronze fritté"]}),
    (16e6, {"en": ["composite", "lined steel"], "fr": ["composite", "acier revêtu"]}),
    (np.inf, {"en": ["needle bearing"], "fr": ["roulement à aiguilles"]}),
]
WRONG_FITS = ["H7/p6", "H7/g5", "h7/G6", "H8/f7"]


class Problem(NamedTuple):
    given: Mapping[str, float]
    frame: np.ndarray
    places: Mapping[str, np.ndarray]
    #: The force at C in the base frame, from the functions that are used for cosine and sine.
    force: Callable[..., np.ndarray]
    wrench_places: str
    #: The axes of the sums of forces, and those of the sums of moments.
    axes: tuple[Sequence[int], Sequence[int]]
    #: Each name has its axis and its place.
    unknowns: Sequence[str]
    #: The unknown that each step asks for.
    asked: Mapping[str, str]


def bracket(v: Mapping[str, float]) -> Problem:
    def force(cos: np.ufunc, sin: np.ufunc) -> np.ndarray:
        return np.array([v["F"] * cos(v["alpha"]), v["F"] * sin(v["alpha"]) - v["W"], 0])

    frame = turned(2, np.cos(v["alpha"]), np.sin(v["alpha"]))
    places = {"A": np.zeros(3), "B": v["L"] * _EYE[0], "C": np.array([v["a"], v["h"], 0])}
    asked = {"UA": "XA", "VA": "YA", "VB": "YB"}
    return Problem(v, frame, places, force, "ABC", ([0, 1], [2]), ["XA", "YA", "YB"], asked)


def shaft(v: Mapping[str, float]) -> Problem:
    def force(cos: np.ufunc, sin: np.ufunc) -> np.ndarray:
        normal, radial = v["F"] * np.cos(v["alpha"]), v["F"] * np.sin(v["alpha"])
        return np.array(frame @ [normal * sin(v["beta"]), -radial, normal * cos(v["beta"])])

    frame = turned(0, np.cos(v["phi"]), np.sin(v["phi"]))
    places = {"A": np.zeros(3), "B": v["L"] * _EYE[0], "C": frame @ [v["a"], v["r"], 0]}
    asked = {"UA": "YA", "VA": "ZA", "UB": "YB", "VB": "ZB"}
    return Problem(
        v, frame, places, force, "A", ([0, 1, 2], [1, 2]), ["XA", *asked.values()], asked
    )


def work(student: Student, problem: Problem) -> None:
    _Solution(student, problem).write()


class _Written(NamedTuple):
    text: str
    #: What the student goes on with, in the base frame.
    kept: np.ndarray
    is_wrong: list[bool]
    counts: list[bool]


class _Solution:
    def __init__(self, student: Student, problem: Problem) -> None:
        self.student, self.chance, self.problem = student, student.chance, problem
        self.true_force = problem.force(np.cos, np.sin)

    def write(self) -> None:
        problem = self.problem
        rows = self.equations(*self.wrench(self.force()))
        if np.linalg.cond(rows[:, :-1]) > 1e6:  # a slip has left nothing to solve
            for step in (*problem.asked, "pA", "okA", "pB", "okB", "material", "fit"):
                self.student.write(step, "", 1)
            return
        own = dict(zip(problem.unknowns, _solved(rows), strict=True))
        true = dict(zip(problem.unknowns, self.true_reactions(), strict=True))
        found = {
            name: self.student.number(step, own[name], true[name], "N")
            for step, name in problem.asked.items()
        }
        self.bushes(found, {name: true[name] for name in found})

    # Vectors

    def vector(
        self, value: np.ndarray, own: np.ndarray, true: np.ndarray, si: str, flips: bool = False
    ) -> _Written:
        """Write `value`. It is `own` unless they have slipped, and `true` if they never have."""
        student, chance = self.student, self.chance
        frame = chance.choice(["", "1"])
        basis = self.problem.frame if frame else _EYE
        value, own, true = (np.round(each @ basis, 9) for each in (value, own, true))
        if flips:
            value[chance.choice(np.flatnonzero(value).tolist())] *= -1
        typed = np.array([student.round(each) for each in value])
        unit, size = student.unit(si)
        numbers = [student.digits(each / size) for each in typed]
        pairs = [(each, axis) for each, axis in zip(numbers, "xyz", strict=True) if each != "0"]
        forms = [
            f"({'; '.join(numbers)}){'_1' * bool(frame)} {unit}",
            f"({as_sum([f'{each} {axis}{frame}' for each, axis in pairs])}) {unit}",
            as_sum([f"{each} {unit} {axis}{frame or 0}" for each, axis in pairs]),
        ]
        if student.locale == "en" and not frame:
            forms.append(f"({', '.join(f'{each} {unit}' for each in numbers)})")
        text = chance.choice(forms) if pairs else "0"
        if not (frame or value[2]) and pairs and chance.random() < 0.3:
            length = student.round(float(np.linalg.norm(value)))
            angle = round(np.degrees(np.arctan2(value[1], value[0])), student.habit.figures - 2)
            text = f"{student.digits(length / size)} {unit} ∠ {student.digits(angle)}°"
            typed = length * np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle)), 0])
        is_wrong = [
            bool(value[n] != own[n] and not (passes(typed[n], own[n]) or passes(typed[n], true[n])))
            for n in range(3)
        ]
        return _Written(text, basis @ student.kept(value, typed), is_wrong, (true != 0).tolist())

    def force(self) -> np.ndarray:
        slip = self.chance.choice(["sign", "sine"]) if "R" in self.student.slips else ""
        value = self.problem.force(np.sin, np.cos) if slip == "sine" else self.true_force
        found = self.vector(value, self.true_force, self.true_force, "N", slip == "sign")
        self.student.write("R", found.text, share_lost(found.is_wrong, found.counts))
        return found.kept

    def wrench(self, force: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return their resultant, and their moment at A."""
        chance, places = self.chance, self.problem.places
        at = chance.choice(self.problem.wrench_places)
        slips = ["force", "place", *["moment", "arm"] * (at != "C")]
        slip = chance.choice(slips) if "T" in self.student.slips else ""
        resultant = self.vector(force, force, self.true_force, "N", slip == "force")
        arm = used = places["C"] - places[at]
        if slip == "place":
            used = places["C"] - places[chance.choice([each for each in places if each != at])]
        if slip == "arm":
            used = arm * [chance.choice([0.5, 2]), 1, 1]
        value, own = np.cross(used, resultant.kept), np.cross(arm, resultant.kept)
        moment = self.vector(value, own, np.cross(arm, self.true_force), "N.m", slip == "moment")
        loss = share_lost(resultant.is_wrong + moment.is_wrong, resultant.counts + moment.counts)
        answer = {"at": at, "resultant": resultant.text, "moment": moment.text}
        self.student.write("T", answer, loss)
        return resultant.kept, moment.kept + np.cross(places[at], resultant.kept)

    # Equations, as rows of coefficients that end with the constant

    def row(self, force: np.ndarray, moment: np.ndarray, axis: int, at: str = "") -> np.ndarray:
        """Sum the forces, or else the moments about a place."""
        places = self.problem.places
        loads = [(_EYE["XYZ".index(n[0])], places[n[1]]) for n in self.problem.unknowns]
        wrenches = [*((each, np.cross(place, each)) for each, place in loads), (force, moment)]
        sums = [(m - np.cross(places[at], f) if at else f)[axis] for f, m in wrenches]
        return np.round(sums, 9)

    def true_reactions(self) -> np.ndarray:
        force, (forces, moments) = self.true_force, self.problem.axes
        moment = np.cross(self.problem.places["C"], force)
        sums = [*((axis, "") for axis in forces), *((axis, "A") for axis in moments)]
        return _solved(np.array([self.row(force, moment, *each) for each in sums]))

    def equations(self, force: np.ndarray, moment: np.ndarray) -> np.ndarray:
        student, chance, (forces, moments) = self.student, self.chance, self.problem.axes
        sums = [*((axis, "") for axis in forces), *((a, chance.choice("AB")) for a in moments)]
        if chance.random() < 0.3:  # moments about both supports, in place of the forces along y
            sums[1] = (2, "B" if sums[-1][1] == "A" else "A")
        chance.shuffle(sums)
        rows = np.array([self.row(force, moment, *each) for each in sums])
        solutions, loss = (_solved(rows), self.true_reactions()), 0.0
        if "balance" in student.slips:
            at = chance.randrange(len(rows))
            if sums[at][1] and chance.random() < 0.5:
                rows[at, :-1] *= self.problem.given["a"] / self.problem.given["L"]
            else:
                rows[at, chance.choice(np.flatnonzero(rows[at]).tolist())] *= -1
            terms = (rows[at] * [*each, 1] for each in solutions)
            loss = all(abs(each.sum()) > 0.01 * abs(each).max() for each in terms) / len(rows)
        typed = rows.copy()
        typed[:, -1] = [student.round(each) for each in rows[:, -1]]
        style = chance.choice(["bare", "units", "letters"])
        texts = [self.equation(r, bool(at), style) for r, (_, at) in zip(typed, sums, strict=True)]
        student.write("balance", texts, loss)
        return student.kept(rows, typed)

    def equation(self, row: np.ndarray, is_moment: bool, style: str) -> str:
        student, given = self.student, self.problem.given

        def measure(value: float, si: str) -> str:
            unit, size = ("", 1) if style == "bare" else student.unit(si)
            return f"{student.digits(abs(value) / size)} {unit}".strip()

        def arm(value: float) -> str:
            letters = [n for n in "La" if style == "letters" and np.isclose(given[n], abs(value))]
            return f"{letters[0]} " if letters else f"{measure(value, 'm')} * "

        terms = [
            (np.sign(each), (arm(each) if is_moment else "") + name)
            for each, name in zip(row[:-1], self.problem.unknowns, strict=True)
            if each
        ]
        if row[-1]:
            terms.append((np.sign(row[-1]), measure(row[-1], "N.m" if is_moment else "N")))
        return student.arranged(terms)

    # The table and the texts

    def bushes(self, own: Mapping[str, float], true: Mapping[str, float]) -> None:
        student, given = self.student, self.problem.given

        def pressure(loads: Mapping[str, float], bush: str) -> float:
            load = np.linalg.norm([each for name, each in loads.items() if name[1] == bush])
            return float(load / (given["b"] * given["d"]))

        found = {
            n: student.number(f"p{n}", pressure(own, n), pressure(true, n), "Pa") for n in "AB"
        }
        slipped = [n for n in "AB" if f"ok{n}" in student.slips]
        for bush, value in found.items():
            words = ["no", "yes"] if student.locale == "en" else ["non", "oui"]
            says = (value <= given["p_max"]) != (bush in slipped)
            # Of two such cells, a wrong one takes the point of the other.
            student.write(f"ok{bush}", words[bool(says)], bool(slipped))
        names = next(each for limit, each in BUSHES if found["A"] <= limit)
        if is_wrong := "material" in student.slips:
            names = self.chance.choice([each for _, each in BUSHES if each is not names])
        student.words("material", names[student.locale], is_wrong)
        fits = WRONG_FITS if "fit" in student.slips else ["H7/g6", "H7 g6", "H7g6", "H7-g6"]
        student.write("fit", self.chance.choice(fits), "fit" in student.slips)


def _solved(rows: np.ndarray) -> np.ndarray:
    return np.linalg.solve(rows[:, :-1], -rows[:, -1])
