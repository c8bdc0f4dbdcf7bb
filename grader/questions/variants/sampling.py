"""Draws variants, many at once as arrays.

A draw is a hash of the question's id, the given's name, the seed and the draw's number. It owes
nothing to a library's generator, so a seed gives the same values on every machine and in every
release. Never change `_indices` or `_mix`.
"""

import hashlib
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import is_same, quietly
from grader.formulas.formula import Formula
from grader.questions.model.definition import QuestionDefinition, Requirement
from grader.questions.model.givens import Derived, Given, OneOf
from grader.questions.model.values import Value

Pins = Mapping[str, Value]


class Variants(NamedTuple):
    """Arrays with an entry for each variant; or single values, where all variants agree."""

    #: The givens in their own units.
    numbers: dict[str, Number]
    #: The givens and the references in SI.
    values: dict[str, Number]


def as_seeds(seeds: Iterable[int]) -> Number:
    return np.array([seed % 2**64 for seed in seeds], dtype=np.uint64)


def streams(seeds: Number) -> Callable[[Number, Number], Number]:
    """Return what gives the state of draws, from the indices of their seeds and their numbers."""
    mixed = _mix(seeds)
    return lambda owners, draws: _mix(mixed[owners] + draws)


def compute(model: QuestionDefinition, seeds: Number, draws: Number, pins: Pins) -> Variants:
    """Work out the given draw of each seed, whether or not it meets the requirements."""
    batch = Batch(model, streams(seeds)(slice(None), draws), pins, within_range=True)
    with quietly():
        batch.work_out(model.scope)
    return Variants(batch.numbers, batch.values)


def meet_all(model: QuestionDefinition, variants: Variants, seeds: Number) -> Number:
    """Tell which of the variants of these seeds meet every requirement."""
    met = np.ones(len(seeds), dtype=bool)
    with quietly():
        for each in model.requirements:
            met &= is_same(each.formula.reference(variants.values), wanted_of(model, each, seeds))
    return met


class Batch:
    """Draws whose values are worked out only when they are needed."""

    def __init__(
        self, model: QuestionDefinition, stream: Number, pins: Pins, within_range: bool
    ) -> None:
        self.model = model
        self.stream = stream
        self.pins = pins
        self.within_range = within_range
        #: For each range or list, which of its entries each draw takes.
        self.picks: dict[str, Number] = {}
        self.numbers: dict[str, Number] = {}
        self.values: dict[str, Number] = {}

    def work_out(self, names: Collection[str]) -> None:
        """Add these values, which must include all that they depend on."""
        for given in self.model.computing_order:
            if given.name in names and given.name not in self.values:
                self.numbers[given.name] = self.number(given)
                self.values[given.name] = given.to_si(self.numbers[given.name])
        for name, formula in self.model.formulas.items():
            if name in names and name not in self.values:
                self.values[name] = self.value(formula)

    def value(self, formula: Formula) -> Number:
        return (formula.reference if self.within_range else formula.follow)(self.values)

    def keep(self, kept: Number, names: Collection[str]) -> None:
        """Go on with the draws at these indices, and with these of their values and picks."""
        self.stream = self.stream[kept]
        self.picks, self.values = (
            {
                name: each[kept] if np.ndim(each) else each
                for name, each in old.items()
                if name in names
            }
            for old in (self.picks, self.values)
        )

    def number(self, given: Given) -> Number:
        source = given.source
        if given.name in self.pins:
            return self.pins[given.name]
        if isinstance(source, Derived):
            return source.as_shown(self.value(source.formula), given.domain.unit)
        if self.pins and len(rows := self.pinned_rows(source.key)):
            return source.at(rows[self.pick(source.key, len(rows))])
        return source.at(self.pick(source.key, source.count))

    def pick(self, key: str, count: int) -> Number:
        if key not in self.picks:
            self.picks[key] = _indices(self.model.id, key, self.stream, count) if count > 1 else 0
        return self.picks[key]

    def pinned_rows(self, key: str) -> Number:
        """Return the rows that agree with the pinned columns of a table, if any is pinned."""
        agreeing = [
            is_same(source.at(slice(None)), value)
            for name, value in self.pins.items()
            if isinstance(source := self.model.givens[name].source, OneOf) and source.key == key
        ]
        return np.flatnonzero(np.all(agreeing, axis=0)) if agreeing else ()


def wanted_of(model: QuestionDefinition, requirement: Requirement, seeds: Number) -> Number:
    """Return what a requirement must give. A seed keeps its outcome however often it draws."""
    if not (outcomes := requirement.outcomes):
        return 1.0
    return np.array(outcomes)[_indices(model.id, requirement.key, _mix(seeds), len(outcomes))]


def _indices(question_id: str, key: str, stream: Number, count: int) -> Number:
    digest = hashlib.sha256(f"{question_id}/{key}".encode()).digest()
    top = _mix(stream ^ np.uint64(int.from_bytes(digest[:8], "big"))) >> np.uint64(32)
    return ((top * np.uint64(count)) >> np.uint64(32)).astype(np.int64)


def _mix(state: Number) -> Number:
    """Scramble 64 bits, with the constants of the SplitMix64 generator."""
    state = state + np.uint64(0x9E3779B97F4A7C15)
    for shift, multiplier in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        state ^= state >> np.uint64(shift)
        state *= np.uint64(multiplier)
    return state ^ (state >> np.uint64(31))
