"""Follow-through: the values that a student may have gone on with, from step to step."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from itertools import islice, product
from typing import Any, NamedTuple

from grader.formulas.evaluation import Values
from grader.formulas.formula import Formula
from grader.formulas.tree import FormulaError
from grader.marking.tolerance import DEFAULT_FIGURES
from grader.quantities.dimension import Dimension
from grader.quantities.reading import Reading
from grader.quantities.rounding import last_place

#: The most values kept for a step, and the most combinations of them tried for a later one.
MOST_VALUES = 6
MOST_COMBINATIONS = 256
#: A span of roundings wider than this share of its middle, and of the reference, proves nothing.
_WIDEST_SPAN = 0.12


class Candidate(NamedTuple):
    """A value in SI, and the steps with wrong answers that it rests on."""

    value: Any
    wrong_sources: tuple[str, ...] = ()


class Span(NamedTuple):
    """The SI values between which a wrong number lay before the student rounded it."""

    low: float
    high: float
    wrong_sources: tuple[str, ...] = ()

    @classmethod
    def before_rounding(cls, reading: Reading) -> "Span":
        half = 0.5 * 10.0 ** last_place(reading.number, figures_typed(reading))
        return cls(*(reading.unit.to_si(reading.number + side) for side in (-half, half)))

    def nearest(self, value: float) -> float:
        return min(max(value, self.low), self.high)


def figures_typed(reading: Reading) -> int:
    """Count the figures that a number was rounded to: 0.2 stands for 0.20."""
    return max(reading.digits or 12, DEFAULT_FIGURES)


class FollowThrough:
    """What the steps marked so far pass on to the next."""

    def __init__(self, values: Values, carries: bool = True) -> None:
        #: Givens and references. A free choice replaces its reference, and all that follow from it.
        self.references = dict(values)
        #: The steps whose reference is the student's free choice, or follows from one.
        self.chosen: set[str] = set()
        #: Whether a wrong value may earn points in later steps.
        self.carries = carries
        #: For each step, the value as typed first, then those that a calculator may hold.
        self.candidates: dict[str, Sequence[Candidate]] = {}
        self.spans: dict[str, Span] = {}
        #: For each wrong answer in symbols, the student's values at the sample points.
        self.curves: dict[str, Candidate] = {}
        #: For each answer in symbols, the student's tree. That of equations is a list.
        self.expressions: dict[str, Candidate] = {}
        #: For a diagram, and for the equations written from one: what later steps are judged on.
        self.diagrams: dict[str, Candidate] = {}
        #: Steps that a conclusion can be judged by, although nothing is carried from them.
        self.not_carried: set[str] = set()
        self.unanswered: set[str] = set()
        #: The steps whose expressions are no blind answer, so that they may give a zero.
        self.worked: set[str] = set()
        #: For each step of equations with rounded numbers, its largest unknown of each dimension.
        self.largest_unknowns: dict[str, Mapping[Dimension, float]] = {}

    def copy(self) -> "FollowThrough":
        twin = FollowThrough({})
        vars(twin).update((name, copy(each)) for name, each in vars(self).items())
        return twin

    def forget(self, step_id: str) -> None:
        """Drop all that is known of the student's answer to a step."""
        for passed_on in self._by_step():
            passed_on.pop(step_id, None)
        for steps in self._sets_of_steps():
            steps.discard(step_id)

    def take_over(self, step_id: str, other: "FollowThrough") -> None:
        """Pass on from a step what `other`, a copy on which it was judged, passes on."""
        self.forget(step_id)
        self.references[step_id] = other.references[step_id]
        for mine, theirs in zip(self._by_step(), other._by_step(), strict=True):
            if step_id in theirs:
                mine[step_id] = theirs[step_id]
        for steps, others in zip(self._sets_of_steps(), other._sets_of_steps(), strict=True):
            steps.update(others & {step_id})

    def _by_step(self) -> list[dict[str, Any]]:
        in_symbols: list[dict[str, Any]] = [self.curves, self.expressions, self.largest_unknowns]
        return [self.candidates, self.spans, self.diagrams, *in_symbols]

    def _sets_of_steps(self) -> list[set[str]]:
        return [self.chosen, self.not_carried, self.unanswered, self.worked]

    def carry_nothing_from(self, step_id: str) -> None:
        self.not_carried.add(step_id)
        for passed_on in (self.spans, self.curves, self.expressions):
            passed_on.pop(step_id, None)

    def record(self, step_id: str, candidates: Iterable[Candidate]) -> None:
        distinct: dict[Any, Candidate] = {}
        for candidate in candidates:
            distinct.setdefault(candidate.value, candidate)
        kept = list(distinct.values())
        # The first were reached from typed values. The last is the least rounded, so it stays.
        del kept[MOST_VALUES - 1 : -1]
        self.candidates[step_id] = kept

    def situations(
        self, names: Iterable[str], *, with_not_carried: bool = False, mixed: bool = True
    ) -> Iterator[tuple[Values, tuple[str, ...]]]:
        """Yield the sets of values that the student may have used, each with its wrong sources.

        Without `mixed`, only the few that come of treating all the steps alike.
        """
        steps = [name for name in names if name in self.candidates]
        if not with_not_carried and not self.not_carried.isdisjoint(steps):
            return
        choices = [self.candidates[name] for name in steps]
        for candidates in _mixtures(choices) if mixed else _alike(choices):
            values = self.references.copy()
            sources: tuple[str, ...] = ()
            for name, candidate in zip(steps, candidates, strict=True):
                values[name] = candidate.value
                sources += candidate.wrong_sources
            yield values, tuple(dict.fromkeys(sources)) if sources else ()

    def outcomes(
        self, formula: Formula, *, with_not_carried: bool = False, mixed: bool = True
    ) -> list[Candidate]:
        """List what a formula gives on the student's own values, where it is defined."""
        if not formula.followed:
            return self._outcomes(formula, with_not_carried, mixed)
        # Calculus is too slow to be done on every mixture of values.
        if not (own := self.on_own_expressions(formula)):
            return self._outcomes(formula, with_not_carried, mixed=False)
        added = set(own.value.names).difference(formula.names)
        if not all(isinstance(self.references.get(name), float) for name in added):
            return []
        found = [
            Candidate(value, tuple(dict.fromkeys((*own.wrong_sources, *sources))))
            for value, sources in self._outcomes(own.value, with_not_carried, mixed=False)
            if value or self.may_give_zero(own)
        ]
        if self.worked.issuperset(formula.followed):  # they may have gone on unrounded
            found += self._outcomes(formula, with_not_carried, mixed=False)
        return found

    def _outcomes(self, formula: Formula, with_not_carried: bool, mixed: bool) -> list[Candidate]:
        situations = self.situations(formula.names, with_not_carried=with_not_carried, mixed=mixed)
        return [
            Candidate(value, sources)
            for values, sources in situations
            if is_defined(value := formula.follow(values))
        ]

    def may_give_zero(self, own: Candidate) -> bool:
        """A zero is what a blind answer gives too, so it is only carried from real work."""
        return self.worked.issuperset(own.wrong_sources)

    def on_own_expressions(self, formula: Formula) -> Candidate | None:
        """Do a formula's calculus on the student's expressions, if any is recorded."""
        if self.expressions.keys().isdisjoint(formula.followed):
            return None
        try:
            own, used = formula.on({name: each.value for name, each in self.expressions.items()})
        except FormulaError:
            return None
        taken = (self.expressions[name] for name in used if name in self.expressions)
        return Candidate(own, tuple(dict.fromkeys(s for each in taken for s in each.wrong_sources)))

    def span(self, formula: Formula) -> Span | None:
        """Bound what a formula gives on wrong values whose unrounded digits are unknown."""
        names = [name for name in formula.names if name in self.spans]
        situations = list(self.situations(formula.names, mixed=False)) if names else []
        ends = [
            formula.follow({**values, **dict(zip(names, corner, strict=True))})
            for values, _ in situations
            for corner in islice(product(*(self.spans[name][:2] for name in names)), 16)
        ]
        if not ends or not all(map(math.isfinite, ends)):
            return None
        low, high = min(ends), max(ends)
        size = max(abs(high + low) / 2, abs(formula.follow(self.references)))
        is_narrow = high - low <= _WIDEST_SPAN * size
        return Span(low, high, situations[0][1]) if is_narrow else None


def is_defined(value: Any) -> bool:
    return value != "" if isinstance(value, str) else math.isfinite(value)


def _alike(choices: Sequence[Sequence[Candidate]]) -> Iterable[tuple[Candidate, ...]]:
    """Take one value of each step: all as typed, all just before rounding, all never rounded."""
    if max(map(len, choices), default=0) < 2 or not all(choices):
        return product(*choices)
    return _at_depths(choices, (0, 1, MOST_VALUES))


def _mixtures(choices: Sequence[Sequence[Candidate]]) -> Iterable[tuple[Candidate, ...]]:
    """Take one value of each step in every way. If there are too many, the plain ways stay."""
    if len(choices) < 2 or not all(choices):
        return product(*choices)
    plain = _at_depths(choices, range(max(map(len, choices))))
    return dict.fromkeys([*plain, *islice(product(*choices), MOST_COMBINATIONS)])


def _at_depths(
    choices: Sequence[Sequence[Candidate]], depths: Iterable[int]
) -> Iterable[tuple[Candidate, ...]]:
    return dict.fromkeys(
        tuple(candidates[min(depth, len(candidates) - 1)] for candidates in choices)
        for depth in depths
    )
