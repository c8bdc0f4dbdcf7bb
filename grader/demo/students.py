"""How a simulated student fills in a sheet: rounding as they go, and carrying their slips on."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from random import Random

from grader.formulas.evaluation import Values, quietly
from grader.language import DEFAULT_LANGUAGE, LANGUAGES
from grader.marking.steps import Step
from grader.quantities.formatting import show_quantity
from grader.quantities.rounding import round_figures
from grader.questions.model.variant import Variant

#: What a student gets for a step, from their own earlier values.
Method = Callable[[Values], float]

_MOST_SHEETS = 3
#: Slips of units that much of a real class makes: the factor by which each is off, by question
#: and step. One takes rpm for rad/s, and one degrees for radians under a fourth root.
_TRAPS = {
    ("hobbing-cutting-power", "P"): 30 / math.pi,
    ("tapping-shaft-torsion", "d_stiffness"): math.radians(1) ** 0.25,
}


@dataclass(frozen=True)
class SimulatedStudent:
    #: From 0 to 1. The more of it, the fewer slips, and the more of them are found.
    skill: float
    figures: int = 4
    #: Whether they go on with the number that they typed, or with their calculator's.
    keeps_rounded: bool = False
    locale: str = "en"

    @classmethod
    def draw(cls, random: Random) -> "SimulatedStudent":
        return cls(
            random.betavariate(2.2, 1.6),
            random.choice([3, 3, 4, 4, 6]),
            random.random() < 0.5,
            random.choice([DEFAULT_LANGUAGE, DEFAULT_LANGUAGE, *LANGUAGES]),
        )

    def sheets(self, variant: Variant, random: Random) -> Iterator[dict[str, str]]:
        """Yield a first sheet, then one for each time that the student goes back over it."""
        steps = variant.model.steps
        slips = {
            step.id: slip
            for step in steps
            if step.is_numeric and (slip := self._slip(variant.model.id, step, random))
        }
        for step in steps:  # one component of a vector may get the wrong sign
            outputs = [e for e in step.outputs if e.is_numeric and variant.values[e.id]]
            if outputs and random.random() < 0.4 * (1 - self.skill):
                output = random.choice(outputs)
                slips[output.id] = _off_by(-1, output)
        gives_up = random.random() < 0.4 * (1 - self.skill) ** 2
        reached = random.randrange(1, len(steps)) if gives_up else len(steps)
        for _ in range(_MOST_SHEETS):
            yield dict(list(self.fill_in(variant, slips).items())[:reached])
            if not slips or random.random() > 0.15 + 0.75 * self.skill:
                return
            found = next(iter(slips))
            slips = {n: s for n, s in slips.items() if n != found and random.random() > self.skill}

    def fill_in(self, variant: Variant, slips: Mapping[str, Method]) -> dict[str, str]:
        values, sheet = dict(variant.values), {}
        for step in variant.model.steps:
            with quietly():
                value = values[step.id] = slips.get(step.id, step.formula.follow)(values)
                for each in step.outputs:
                    values[each.id] = slips.get(each.id, each.formula.follow)(values)
            if not step.is_numeric:
                rounded = {
                    e.id: self._rounded(e, values[e.id]) for e in step.outputs if e.is_numeric
                }
                typed = step.reference_in(values | rounded)
                sheet[step.id] = step.marker.right_text(step, typed, self.locale)
            elif math.isfinite(value):
                number = step.unit.from_si(value)
                is_whole = not step.marker.is_rounded
                number = round(number) if is_whole else round_figures(number, self.figures)
                sheet[step.id] = show_quantity(number, step.unit, self.locale)
                if is_whole or self.keeps_rounded:
                    values[step.id] = step.unit.to_si(number)
        return sheet

    def _rounded(self, step: Step, value: float | str) -> float:
        number = round_figures(step.unit.from_si(float(value)), self.figures)
        return float(step.unit.to_si(number))

    def _slip(self, question_id: str, step: Step, random: Random) -> Method | None:
        weakness = 1 - self.skill
        if (trap := _TRAPS.get((question_id, step.id))) and random.random() < 0.9 * weakness:
            return _off_by(trap, step)
        if step.mistakes and random.random() < 0.5 * weakness:
            return random.choice(step.mistakes).formula.follow
        if random.random() < 0.2 * weakness:
            return _off_by(random.choice([1000, 0.1, 2, random.uniform(0.6, 0.9)]), step)
        return None


def _off_by(factor: float, step: Step) -> Method:
    return lambda values: factor * float(step.formula.follow(values))
