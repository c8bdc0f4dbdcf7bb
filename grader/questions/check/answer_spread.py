"""How each step's reference varies from one student to the next."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import is_same
from grader.marking.steps import Step
from grader.questions.model.definition import QuestionDefinition
from grader.questions.variants.requirements import draw

SAMPLE = 1000
_BARS = 24


@dataclass(frozen=True)
class Histogram:
    """The references of a number step, in its unit."""

    least: float
    median: float
    greatest: float
    #: The share of the variants in each equal part of the range.
    shares: list[float]


#: The share of the variants in which each option, by its id, is the right one.
Shares = dict[str, float]


def spreads(model: QuestionDefinition) -> Iterator[tuple[Step, Histogram | Shares]]:
    """Describe the steps of a sound question that have a number or one option for an answer."""
    variants, _ = draw(model, np.arange(SAMPLE, dtype=np.uint64))
    for step in model.steps:
        values = np.broadcast_to(variants.values[step.id], SAMPLE)
        if step.is_numeric:
            yield step, _histogram(step.unit.from_si(values))
        elif step.options:
            yield step, {o.id: float(np.mean(is_same(values, o.value) == 1)) for o in step.options}


def _histogram(numbers: Number) -> Histogram:
    least, median, greatest = (float(each) for each in np.quantile(numbers, [0, 0.5, 1]))
    if is_same(least, greatest):
        return Histogram(least, median, greatest, [1.0])
    counts, _ = np.histogram((numbers - least) / (greatest - least), _BARS)
    return Histogram(least, median, greatest, (counts / SAMPLE).tolist())
