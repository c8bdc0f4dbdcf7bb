"""Searches among the draws of each seed for one that meets the requirements."""

import math
from functools import reduce

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import is_same, is_undefined, quietly
from grader.formulas.formula import Formula
from grader.questions.model.definition import QuestionDefinition
from grader.questions.model.givens import Derived
from grader.questions.variants.sampling import (
    Batch,
    Pins,
    Variants,
    compute,
    meet_all,
    streams,
    wanted_of,
)

#: How many times a variant is drawn again before `require` is given up.
MOST_DRAWS = 10_000
#: Among how many draws the values that are not pinned are chosen.
_DRAWS_AROUND_PINS = 2_000
#: Fewer draws at once waste calls; more no longer fit the processor's cache.
_FEWEST_AT_ONCE, _MOST_AT_ONCE = 256, 15_000


def draw(model: QuestionDefinition, seeds: Number) -> tuple[Variants, Number]:
    """Work out each seed's first draw that meets the requirements, and tell which have one."""
    # The laws' ranges cost more than the laws and seldom decide, so a first search ignores them.
    draws, has_one = _first_draws(model, seeds, within_range=False)
    variants = compute(model, seeds, draws, {})
    misled = has_one & ~meet_all(model, variants, seeds)
    if misled.any():
        draws[misled], has_one[misled] = _first_draws(model, seeds[misled], within_range=True)
        variants = compute(model, seeds, draws, {})
    return variants, has_one


def draw_around(model: QuestionDefinition, seeds: Number, pins: Pins) -> Variants:
    """Work out the best draw of one seed, given pins that may rule some requirements out.

    The best can be computed, meets most of `require`, and then most balances, in that order.
    """
    is_left = any(
        name not in pins and not isinstance(given.source, Derived) and given.source.count > 1
        for name, given in model.givens.items()
    )
    draws = np.arange(_DRAWS_AROUND_PINS if is_left else 1, dtype=np.uint64)
    values = compute(model, seeds, draws, pins).values
    weight = len(model.requirements) + 1
    spoilt = reduce(np.logical_or, map(is_undefined, values.values()))
    merit = np.zeros(len(draws)) - spoilt * weight**2
    with quietly():
        for each in model.requirements:
            met = is_same(each.formula.reference(values), wanted_of(model, each, seeds))
            merit += met * (1 if each.outcomes else weight)
    return compute(model, seeds, draws[[np.argmax(merit)]], pins)


class _Test:
    """A requirement, or one side of its `and`. If it has few cases, each is worked out once."""

    def __init__(
        self, model: QuestionDefinition, formula: Formula, most_cases: int, within_range: bool
    ) -> None:
        self.formula = formula
        self.needs = model.behind(formula.names)
        sources = (given.source for name, given in model.givens.items() if name in self.needs)
        self.counts = {each.key: each.count for each in sources if not isinstance(each, Derived)}
        self.table: Number = None
        if 1 < (cases := math.prod(self.counts.values())) <= most_cases:
            grid = Batch(model, None, {}, within_range)
            rest = np.arange(cases)
            for key, count in reversed(self.counts.items()):
                rest, grid.picks[key] = np.divmod(rest, count)
            self.table = np.broadcast_to(self.value(grid), cases)

    def value(self, batch: Batch) -> Number:
        if self.table is None:
            batch.work_out(self.needs)
            return batch.value(self.formula)
        case = 0
        for key, count in self.counts.items():
            case = case * count + batch.pick(key, count)
        return self.table[case]


class _Sieve:
    """Puts draws to one test after another, each on those that are still left."""

    def __init__(self, model: QuestionDefinition, seeds: Number, within_range: bool) -> None:
        self.model = model
        self.within_range = within_range
        self.streams = streams(seeds)
        self.tests = [
            (_Test(model, formula, len(seeds), within_range), wanted_of(model, each, seeds))
            for each in model.requirements
            for formula in each.parts
        ]
        #: What is still of use after each test.
        self.later: list[set[str]] = [set()]
        for test, _ in reversed(self.tests[1:]):
            self.later.insert(0, {*self.later[0], *test.needs, *test.counts})

    def passing(self, owners: Number, draws: Number) -> Number:
        """Return the indices of the draws that pass. `owners` has the index of each one's seed."""
        batch = Batch(self.model, self.streams(owners, draws), {}, self.within_range)
        left = np.arange(len(owners))
        for (test, wanted), later in zip(self.tests, self.later, strict=True):
            value = test.value(batch)
            met = is_same(value, wanted[owners[left]]) if np.ndim(wanted) else value == wanted
            kept = np.flatnonzero(np.broadcast_to(met, left.shape))
            left = left[kept]
            batch.keep(kept, later)
        return left


def _first_draws(
    model: QuestionDefinition, seeds: Number, within_range: bool
) -> tuple[Number, Number]:
    with quietly():
        sieve = _Sieve(model, seeds, within_range)
    chosen = np.zeros(len(seeds), dtype=np.uint64)
    has_one = np.full(len(seeds), not model.requirements)
    tried = 0
    while len(pending := np.flatnonzero(~has_one)) and tried < MOST_DRAWS:
        width = min(max(tried, _FEWEST_AT_ONCE // len(pending)), _MOST_AT_ONCE // len(pending))
        width = max(1, min(width, MOST_DRAWS - tried))
        owners = np.repeat(pending, width)
        draws = np.tile(np.arange(tried, tried + width, dtype=np.uint64), len(pending))
        with quietly():
            passing = sieve.passing(owners, draws)
        first = passing[np.diff(owners[passing], prepend=-1) > 0]
        chosen[owners[first]], has_one[owners[first]] = draws[first], True
        tried += width
    return chosen, has_one
