"""No quiz of an LMS reads a formula, so it asks for the formula's value at test values."""

import math
from collections.abc import Mapping
from random import Random
from typing import NamedTuple

from grader.formulas.evaluation import quietly
from grader.quantities.rounding import round_figures
from grader.questions.model.definition import Symbol
from grader.questions.model.values import Value
from grader.questions.model.variant import Variant

_MOST_DRAWS = 50
#: A smaller SI value is taken for what is left of two terms that cancel.
_NOISE = 1e-12


class Probe(NamedTuple):
    #: Each symbol's test value, in its own unit.
    numbers: Mapping[str, float]
    #: The variant's SI values, with those of the symbols and of the formula steps.
    values: Mapping[str, Value]


def probe(variant: Variant) -> Probe:
    """Draw test values at which every formula step has a value, if there are any."""
    chance = Random(variant.seed)
    formula_steps = [step.id for step in variant.model.steps if step.symbolic]
    for _ in range(_MOST_DRAWS):
        found = _drawn(variant, chance)
        if all(_NOISE < abs(float(found.values[name])) < math.inf for name in formula_steps):
            break
    return found


def _drawn(variant: Variant, chance: Random) -> Probe:
    symbols = variant.model.symbols
    numbers = {name: _test_value(symbol, chance) for name, symbol in symbols.items()}
    values = {**variant.values, **{n: symbols[n].unit.to_si(numbers[n]) for n in numbers}}
    with quietly():
        for step in (each.step for each in variant.model.computed.values()):
            if step.symbolic:
                values[step.id] = float(step.symbolic.follow(values))
    return Probe(numbers, values)


def _test_value(symbol: Symbol, chance: Random) -> float:
    low, high = symbol.ranges[int(chance.random() * len(symbol.ranges))]
    return round_figures(float(symbol.unit.from_si(low + (high - low) * chance.random())), 3)
