"""How a simulated student writes, and what the manual says that each slip costs.

Nothing here, or in the solutions that use it, imports the product.
"""

import math
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from random import Random
from typing import Any, NamedTuple, TypeVar

import numpy as np

#: For each SI unit, the units that students use in its place.
_UNITS = {
    "N": {"N": 1, "kN": 1e3, "daN": 10},
    "N.m": {"N.m": 1, "N·m": 1, "N.mm": 1e-3, "kN.m": 1e3},
    "m": {"m": 1, "mm": 1e-3},
    "Pa": {"MPa": 1e6, "N/mm²": 1e6},
}
_Value = TypeVar("_Value")
_ARTICLES = {"en": "the ", "fr": "la "}
_FACTORS = (-1, 2, 0.5, 10, 0.81, 1.23)


class Habit(NamedTuple):
    figures: int
    #: Whether they go on with the number that they typed, or with their calculator's.
    keeps_rounded: bool


def rounded(number: float, figures: int) -> float:
    return float(f"{number:.{figures}g}")


def passes(typed: float, right: float) -> bool:
    """The manual's tolerance: within 1 %, or rounded to two figures."""
    return abs(typed - right) <= 0.01 * abs(right) or math.isclose(typed, rounded(right, 2))


def share_lost(is_wrong: Sequence[bool], counts: Sequence[bool]) -> float:
    """The components that are not zero share the points, and a wrong zero is one more."""
    return sum(is_wrong) / sum(a or b for a, b in zip(is_wrong, counts, strict=True))


def turned(about: int, cosine: Any, sine: Any) -> np.ndarray:
    """Return the matrix whose columns are the unit vectors of a turned frame."""
    matrix = np.eye(3, dtype=int).astype(type(cosine))
    i, j = (about + 1) % 3, (about + 2) % 3
    matrix[i, i], matrix[i, j], matrix[j, i], matrix[j, j] = cosine, -sine, sine, cosine
    return matrix


def as_sum(terms: Sequence[str]) -> str:
    return " + ".join(terms).replace("+ -", "- ") or "0"


@dataclass
class Student:
    chance: Random
    habit: Habit
    locale: str
    #: The steps at which they slip.
    slips: Sequence[str]
    answers: dict[str, Any] = field(default_factory=dict)
    #: The share of each step's point that they should lose.
    losses: dict[str, float] = field(default_factory=dict)

    def write(self, step: str, answer: Any, loss: float) -> None:
        self.answers[step], self.losses[step] = answer, loss

    def unit(self, si: str) -> tuple[str, float]:
        return self.chance.choice(list(_UNITS[si].items()))

    def round(self, value: float) -> float:
        return rounded(value, self.habit.figures)

    def kept(self, value: _Value, typed: _Value) -> _Value:
        return typed if self.habit.keeps_rounded else value

    def digits(self, number: float) -> str:
        text = np.format_float_positional(number + 0.0, 12, fractional=False, trim="-")
        return text.replace(".", ",") if self.locale == "fr" else text

    def number(self, step: str, own: float, true: float, si: str) -> float:
        """Write the number that follows from their own values, and return what they go on with."""
        value = own * self.chance.choice(_FACTORS) if step in self.slips else own
        typed, (unit, size) = self.round(value), self.unit(si)
        is_wrong = step in self.slips and not (passes(typed, own) or passes(typed, true))
        # By the manual, a number that would be right in newtons earns half with the unit daN.
        is_wrong_unit = unit == "daN" and (passes(typed / size, own) or passes(typed / size, true))
        self.write(step, f"{self.digits(typed / size)} {unit}", is_wrong * (1 - is_wrong_unit / 2))
        return self.kept(value, typed)

    def arranged(self, terms: Sequence[tuple[int, str]]) -> str:
        """Write an equation whose terms add up to zero, with each term on either side."""
        sides: tuple[list[str], list[str]] = ([], [])
        flip, moves = self.chance.choice([1, -1]), self.chance.random() < 0.6
        for place, (sign, text) in enumerate(self.chance.sample(terms, len(terms))):
            side = bool(place and moves and self.chance.random() < 0.6)
            sides[side].append("-" * int(sign * flip * (-1) ** side < 0) + text)
        return " = ".join(map(as_sum, sides))

    def words(self, step: str, spellings: Sequence[str], is_wrong: bool) -> None:
        """Type a name carelessly. A typing slip in a long word costs nothing."""
        chance = self.chance
        words = chance.choice(spellings).split()
        long = [at for at, word in enumerate(words) if len(word) >= 6]
        if long and chance.random() < 0.3:
            word = words[place := chance.choice(long)]
            at = chance.randrange(1, len(word) - 1)
            start, first, second, end = word[:at], word[at], word[at + 1], word[at + 2 :]
            middles = [second, second + first, first * 2 + second, chance.choice("ertuio") + second]
            words[place] = start + chance.choice(middles) + end
        text = chance.choice(["", "", _ARTICLES[self.locale]]) + " ".join(words)
        if chance.random() < 0.4:
            text = unicodedata.normalize("NFD", text).encode("ascii", "ignore").decode()
        self.write(step, chance.choice([text, text, text.capitalize(), text.upper()]), is_wrong)
