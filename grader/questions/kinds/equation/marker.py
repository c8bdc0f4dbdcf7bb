"""Marks typed equations by where they hold, and counts those that are independent."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, NamedTuple

from grader.formulas.calculus.nodes import items_of, listed
from grader.formulas.definitions import Definitions, Resolver
from grader.formulas.evaluation import Values, compile_tree
from grader.formulas.tree import (
    Apply,
    FormulaError,
    Literal,
    Name,
    Node,
    names_in,
    substitute,
    walk,
)
from grader.language import DEFAULT_LANGUAGE, Message, decimal_mark, language_of
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.judging import combined
from grader.marking.results import SUCCESSES, Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.questions.kinds.equation.independence import Direction, independent
from grader.questions.kinds.equation.points import Equations, Points, points_of
from grader.questions.kinds.equation.quantities import Vocabulary, write_equation
from grader.questions.kinds.equation.reading import (
    SEPARATOR,
    TypedEquation,
    read_equations,
    text_of_equations,
)
from grader.questions.kinds.equation.rounded_terms import largest_unknowns, unrounded
from grader.questions.kinds.equation.truth import Prepared, Trial, Truth, prepare, try_equation
from grader.questions.kinds.formula.marker import ROUGHLY

_REASONS = {Truth.IDENTITY: Reason.IDENTITY, Truth.HAS_EXTRA_SOLUTIONS: Reason.EXTRA_SOLUTIONS}
_CORRECT, _MISSING = Judgement(Verdict.CORRECT, 1.0), Judgement(Verdict.BLANK)


class _Situation(NamedTuple):
    """The right values and formulas of earlier steps, or the student's own."""

    points: Points
    expressions: Mapping[str, Node]
    wrong_sources: tuple[str, ...] = ()


class _Tried(NamedTuple):
    outcome: Trial
    #: The equation in SI.
    residual: Node


@dataclass(frozen=True, eq=False)
class EquationMarker(Marker):
    equations: Equations
    #: The author's equations as they are written, and in the symbols that the student may use.
    source: Node
    solution: Sequence[Apply]
    definitions: Definitions
    #: The earlier steps in symbols that the equations, or a student, may name.
    followed: frozenset[str]
    #: The givens and earlier steps that have a value.
    valued: tuple[str, ...]
    vocabularies: Mapping[str, Vocabulary]
    #: Each way to read an equation without units: the SI value of the unit of each name.
    unit_systems: Sequence[Mapping[str, float]]

    @property
    def count(self) -> int:
        return len(self.solution)

    def vocabulary(self, locale: str) -> Vocabulary:
        return self.vocabularies.get(language_of(locale)) or self.vocabularies[DEFAULT_LANGUAGE]

    def text_of(self, data: object) -> str:
        if isinstance(data, list | tuple):
            return text_of_equations(data)
        return super().text_of(data)

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        spellings = self.vocabulary(locale).alphabet.spellings
        text = SEPARATOR.join(write_equation(each, spellings) for each in self.solution)
        return text.replace(".", decimal_mark(locale))

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        typed = read_equations(text, self.count, self.vocabulary(locale), locale)
        fingerprint = SEPARATOR.join(sorted(each.text for each in typed.values()))
        tally = Message("Equations typed: {done} of {count}.", done=len(typed), count=self.count)
        missing = tally if len(typed) < self.count else None
        return ParsedAnswer(fingerprint, typed, locale, missing=missing)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        typed: Mapping[int, TypedEquation] = answer.content
        if tried := self._true_in_general(typed):
            return self._judgement(typed, tried, tried, (), rules)
        situations = self._situations(follow_through)
        situation = next(situations)
        tried = right = self._try_all(typed, situation, rules)
        found = self._judgement(typed, tried, right, (), rules)
        for own in () if found.verdict is Verdict.CORRECT else situations:
            on_own = self._try_all(typed, own, rules)
            other = self._judgement(typed, on_own, right, own.wrong_sources, rules)
            if _rank(other) > _rank(found):
                found, tried, situation = other, on_own, own
        if found.verdict is Verdict.CORRECT:
            if any(each.has_measures for each in typed.values()):  # `solve` follows the rounding
                own_system = listed([each.residual for each in tried.values()])
                follow_through.expressions[step.id] = Candidate(own_system)
                follow_through.worked.add(step.id)
        elif follow_through.carries:
            if any(each.has_measures for each in typed.values()):
                follow_through.largest_unknowns[step.id] = largest_unknowns(situation.points)
            self._pass_on(step, typed, tried, found, situation.points, follow_through)
        return found

    def _true_in_general(self, typed: Mapping[int, TypedEquation]) -> dict[int, _Tried] | None:
        """Equations that hold in every variant need no points of their own variant."""
        points, tried = points_of(self.equations, ()), {}
        if any(
            each.has_decimals or not self.followed.isdisjoint(each.names) for each in typed.values()
        ):
            return None
        assert points
        for place, each in typed.items():
            outcome = try_equation(_prepare_once(each, self.equations.unknowns), points, 0.0, True)
            if outcome.truth is not Truth.HOLDS:
                return None
            tried[place] = _Tried(outcome, each.residual)
        return tried

    def _situations(self, follow_through: FollowThrough) -> Iterator[_Situation]:
        """Yield the right situation first."""
        right = self._points(self.equations, follow_through.references)
        general = right or points_of(self.equations, ())
        assert general  # the question would not have loaded
        yield _Situation(general, {})
        versions: list[tuple[Equations, Mapping[str, Node], tuple[str, ...]]] = []
        versions.append((self.equations, {}, ()))
        own = {n: each for n, each in follow_through.expressions.items() if n in self.followed}
        trees = {name: each.value for name, each in own.items()}
        if own and (equations := _on_own_formulas(self, tuple(trees.items()))):
            versions.append((equations, trees, sum((e.wrong_sources for e in own.values()), ())))
        for equations, expressions, formula_sources in versions:
            for values, sources in follow_through.situations(self.valued, mixed=False):
                if (points := self._points(equations, values)) and points is not right:
                    yield _Situation(points, expressions, (*formula_sources, *sources))

    def _points(self, equations: Equations, values: Values) -> Points | None:
        return points_of(equations, tuple((name, values[name]) for name in self.valued))

    def _try_all(
        self, typed: Mapping[int, TypedEquation], situation: _Situation, rules: Rules
    ) -> dict[int, _Tried]:
        return {place: self._try(each, situation, rules) for place, each in typed.items()}

    def _try(self, typed: TypedEquation, situation: _Situation, rules: Rules) -> _Tried:
        points, unknowns = situation.points, self.equations.unknowns
        share = rules.tolerance if self.valued else ROUGHLY
        # Where h happens to equal L, an equation that swaps them is still wrong.
        in_general = not typed.numbers and len(typed.names.intersection(self.valued)) > 1

        def tried(residual: Node, tolerance: float) -> _Tried:
            if not typed.names.isdisjoint(self.followed):
                residual = self.written_out(residual, situation.expressions) or Literal(1.0)
            is_as_typed = residual is typed.residual
            prepared = (
                _prepare_once(typed, unknowns) if is_as_typed else prepare(residual, unknowns)
            )
            outcome = try_equation(prepared, points, tolerance, in_general)
            may_be_rounded = outcome.truth is Truth.FAILS and tolerance and self.valued
            is_own = bool(situation.wrong_sources)
            if may_be_rounded and (exact := unrounded(prepared[0], points, rules, is_own)):
                again = try_equation(prepare(exact, unknowns), points, tolerance, in_general)
                outcome = again if again.truth is Truth.HOLDS else outcome
            return _Tried(outcome, residual)

        first = tried(typed.residual, share if typed.has_measures else 0.0)
        if first.outcome.truth is not Truth.FAILS:
            return first
        may_lack_units = bool(typed.numbers and self.valued) and not typed.has_units
        if not may_lack_units or typed.is_homogeneous:
            return first
        readings = [tried(_in_si(typed.residual, each), share) for each in self.unit_systems]
        return min(readings, key=lambda each: _distance(each, points))

    def written_out(self, tree: Node, expressions: Mapping[str, Node]) -> Node | None:
        """Put earlier formulas into a tree. None if it then has a name without a value here."""
        varying = frozenset(self.definitions.bounds)
        try:
            tree = Resolver(self.definitions, expressions).resolve(tree, varying)
        except FormulaError:
            return None
        return tree if all(name in self.equations.samples for name in names_in(tree)) else None

    def _judgement(
        self,
        typed: Mapping[int, TypedEquation],
        tried: Mapping[int, _Tried],
        right: Mapping[int, _Tried],
        sources: tuple[str, ...],
        rules: Rules,
    ) -> Judgement:
        holding = {n: each.outcome.direction for n, each in tried.items() if _holds(each)}
        for place in filter(lambda n: n not in holding and _holds(right[n]), right):
            holding[place] = Direction(tried[place].outcome.direction.slopes)  # two slips cancel
        is_rounded = any(typed[place].has_measures for place in holding)
        is_new = dict(zip(holding, independent(list(holding.values()), is_rounded), strict=True))
        carried = Judgement(Verdict.CARRIED, rules.carried_credit, sources=sources)

        def judged(place: int) -> Judgement:
            if place not in typed:
                return _MISSING
            if is_new.get(place):
                return carried if sources and not _holds(right[place]) else _CORRECT
            reason = (
                Reason.REPEATED if place in is_new else _REASONS.get(tried[place].outcome.truth)
            )
            each = typed[place]
            if not reason and (each.has_units or not each.has_measures) and not each.is_homogeneous:
                reason = Reason.DIMENSION
            return Judgement(Verdict.WRONG, reason=reason)

        if self.count == 1:
            return judged(0)
        return combined([(f"({place + 1})", judged(place)) for place in range(self.count)])

    def _pass_on(
        self,
        step: Step,
        typed: Mapping[int, TypedEquation],
        tried: Mapping[int, _Tried],
        found: Judgement,
        points: Points,
        follow_through: FollowThrough,
    ) -> None:
        """Let `solve` follow the student's equations. The author's fill in for those that lack."""
        wrong = [each for each in tried.values() if each.outcome.truth is Truth.FAILS]
        holding = list(filter(_holds, tried.values()))
        is_simple = self.count == 1 and _only_equates(self.solution[0])
        is_guess = not (holding or is_simple) and all(
            _only_equates(e.residual) or (self.count > 1 and self._is_solved(e.residual))
            for e in typed.values()
        )
        if is_guess or not (wrong or found.sources):
            return
        rows = [
            (each.residual, Direction(each.outcome.direction.slopes)) for each in wrong + holding
        ]
        rows += zip(items_of(self.source), map(Direction, points.reference_slopes), strict=True)
        is_new = independent([direction for _, direction in rows], is_rounded=False)
        kept = [tree for (tree, _), is_kept in zip(rows, is_new, strict=True) if is_kept]
        if len(kept) == self.count:
            follow_through.expressions[step.id] = Candidate(listed(kept), (step.id,))
            if found.sources:
                follow_through.worked.add(step.id)

    def _is_solved(self, residual: Apply) -> bool:
        """Whether an equation gives an unknown outright, so that solving it is only copying."""
        leaves = [Name(name) for name in self.equations.unknowns]
        unknowns = [each for each in walk(residual) if each in leaves]
        return len(unknowns) == 1 and unknowns[0] in residual.operands


@lru_cache(maxsize=512)
def _prepare_once(typed: TypedEquation, unknowns: tuple[str, ...]) -> tuple[Prepared, ...]:
    return prepare(typed.residual, unknowns)


@lru_cache(maxsize=128)
def _on_own_formulas(marker: EquationMarker, own: tuple[tuple[str, Node], ...]) -> Equations | None:
    residuals = marker.written_out(marker.source, dict(own))
    return replace(marker.equations, residuals=items_of(residuals)) if residuals else None


def _holds(tried: _Tried) -> bool:
    return tried.outcome.truth is Truth.HOLDS


def _rank(found: Judgement) -> tuple[float, int]:
    verdicts = [each.verdict for each in found.components] or [found.verdict]
    return found.credit, sum(each in SUCCESSES for each in verdicts)


def _in_si(residual: Node, factors: Mapping[str, float]) -> Node:
    """Take each name of an equation between bare numbers as counted in its unit."""
    counted = {name: Apply("/", (Name(name), Literal(each))) for name, each in factors.items()}
    return substitute(residual, counted)


def _distance(tried: _Tried, points: Points) -> float:
    """Rank the readings of an equation. Of wrong ones, that with the most even terms is meant."""
    if tried.outcome.truth is not Truth.FAILS:
        return -1.0
    compute = compile_tree(tried.residual, within_range=False)
    constant = abs(compute(points.at(0) | dict.fromkeys(points.equations.unknowns, 0.0)))
    largest = max(map(abs, tried.outcome.direction.slopes))
    return abs(math.log(constant / largest)) if constant > 0 and largest > 0 else math.inf


def _only_equates(residual: Node) -> bool:
    """Whether an equation only sets one thing equal to another, which takes no work to solve."""
    return sum(not isinstance(each, Apply) and each != Literal(0) for each in walk(residual)) <= 2
