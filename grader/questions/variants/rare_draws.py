"""Finds out whether some seeds would have to draw too often, before letting them all try."""

import math
from typing import NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import is_same, quietly
from grader.phrases import Phrase
from grader.questions.model.definition import QuestionDefinition, Requirement
from grader.questions.model.findings import Finding
from grader.questions.variants.sampling import compute

#: If a smaller share of draws meets `require`, some student may find none that does.
RAREST_DRAWS = 0.002
#: The most terms that a check may work out in its search for draws: some seconds' worth.
MOST_WORK = 2e9
#: The second sample is only taken if the first holds few draws that pass.
_SAMPLES = (2_000, 20_000)
_PLENTY = 20


class _Tally(NamedTuple):
    #: How many draws would do for the seed that is hardest to please.
    passing: int
    strictest: Requirement


def rarity_fault(model: QuestionDefinition, variants: int) -> Finding | None:
    if not model.requirements:
        return None
    for size in _SAMPLES:
        passing, strictest = _tally(model, size)
        if passing >= _PLENTY:
            break
    aim = (
        Phrase("give one of the outcomes of {key}", key=strictest.key)
        if strictest.outcomes
        else Phrase("meet `require`")
    )
    if passing < RAREST_DRAWS * size:
        problem = Phrase(
            "Only {passing} of {size} draws {aim}; this line is the strictest.",
            passing=passing,
            size=size,
            aim=aim,
        ).in_forms(
            Phrase(
                "Only {passing} of {size} draws {aim}; this is the strictest condition.",
                passing=passing,
                size=size,
                aim=aim,
            )
        )
    elif _terms(model) * variants * size / passing > MOST_WORK:
        problem = Phrase(
            "Only {passing} of {size} draws {aim}: too few for formulas of this length.",
            passing=passing,
            size=size,
            aim=aim,
        )
    else:
        return None
    return strictest.place.finding(
        problem, Phrase("Relax it, or derive a given instead of drawing it.")
    )


def _tally(model: QuestionDefinition, size: int) -> _Tally:
    seeds = np.arange(size, dtype=np.uint64)
    values = compute(model, seeds, np.zeros_like(seeds), {}).values
    left: Number = np.ones(size, dtype=bool)
    shares = []
    for each in model.requirements:
        with quietly():
            value = np.broadcast_to(each.formula.reference(values), size)
            # Of a balanced step, follow the rarest outcome among the draws that are left.
            kept = min((left & is_same(value, one) for one in each.outcomes or [1.0]), key=np.sum)
        shares.append(kept.sum() / left.sum() if left.any() else math.inf)
        left = kept
    return _Tally(int(left.sum()), model.requirements[int(np.argmin(shares))])


def _terms(model: QuestionDefinition) -> int:
    """Count what one draw costs."""
    tests = [each.formula for each in model.requirements]
    needed = model.behind(name for formula in tests for name in formula.names)
    worked = [formula for name, formula in model.formulas.items() if name in needed]
    return len(needed) + sum(formula.size for formula in [*tests, *worked])
