"""Marks equations of equilibrium on the student's own free-body diagram."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from grader.formulas.evaluation import Values, compile_tree
from grader.formulas.plain_text import typeable
from grader.formulas.student_symbols import StudentSymbols
from grader.formulas.tree import Apply, Literal, Name, walk
from grader.formulas.value_types import ValueType
from grader.formulas.vector_algebra import ZERO
from grader.language import decimal_mark
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.judging import combined
from grader.marking.results import SUCCESSES, Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.quantities.dimension import ANGLE, FORCE, LENGTH, PURE, TORQUE
from grader.quantities.refusals import UnreadableAnswer
from grader.questions.kinds.equation.quantities import Vocabulary, write_equation
from grader.questions.kinds.equation.reading import (
    SEPARATOR,
    TypedEquation,
    cut_equations,
    read_equations,
    text_of_equations,
)
from grader.questions.kinds.free_body.equilibrium import (
    EXACTLY,
    Equilibrium,
    Row,
    RowSpace,
    unit_row,
)
from grader.questions.kinds.free_body.judging import Diagram
from grader.questions.kinds.free_body.marker import FreeBodyMarker, needs_diagram
from grader.questions.kinds.free_body.names import latex_of

#: A body in a plane has no more independent equations.
_MOST = 3
#: The most characters of one. A sum of moments has two terms for each inclined force.
_LONGEST = 600
#: How far from the others an equation with rounded numbers must be, to be new.
_APART_IF_ROUNDED = 0.015
_BLANK = Judgement(Verdict.BLANK)
_FORCE, _COUPLE = ValueType("number", FORCE), ValueType("number", TORQUE)


class _Tested(NamedTuple):
    #: None if the equation is not linear in the unknowns.
    row: Row | None
    holds: bool


@dataclass(frozen=True, eq=False)
class BodyEquationsMarker(Marker):
    #: The id of the free body's step, and its marker.
    of: str
    free_body: FreeBodyMarker

    @property
    def count(self) -> int:
        return len(self.free_body.sums)

    @cached_property
    def solution(self) -> Sequence[Apply]:
        """The equations of the right diagram."""
        sums = map(self.free_body.statics.sum_of, self.free_body.sums)
        return [Apply("-", (typeable(each, with_units=True), ZERO)) for each in sums]

    def text_of(self, data: object) -> str:
        return text_of_equations(data) if isinstance(data, list | tuple) else super().text_of(data)

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        spellings = self.free_body.known.alphabet(locale).spellings
        text = SEPARATOR.join(write_equation(each, spellings) for each in self.solution)
        return text.replace(".", decimal_mark(locale))

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        """The names come from the diagram, so the equations are only parsed when judged."""
        pieces = cut_equations(text, _MOST, _LONGEST).values()
        fingerprint = SEPARATOR.join(sorted(re.sub(r"[\s_]", "", each) for each in pieces))
        return ParsedAnswer(fingerprint, text, locale)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        if self.of not in follow_through.diagrams:
            return needs_diagram(self.of)
        diagram, sources = follow_through.diagrams[self.of]
        try:
            typed = self._parsed(answer.content, _own_names(diagram), answer.locale)
        except UnreadableAnswer as refusal:
            return Judgement(Verdict.UNREADABLE, reason=refusal.reason, refusal=refusal.message)
        fingerprint = SEPARATOR.join(sorted(each.text for each in typed.values()))
        if sources and not self.free_body.is_carried(self.of, follow_through):
            return Judgement(Verdict.WRONG, fingerprint=fingerprint)
        marks = []
        for values, more in self.free_body.situations(follow_through):
            balance = Equilibrium(self.free_body.body, diagram, values)
            tested = {n: self._test(each, balance, values, rules) for n, each in typed.items()}
            found = self._judgement(typed, tested, balance, (*sources, *more), rules)
            marks.append((found, tested, balance))
            if found.verdict in SUCCESSES:
                break
        found, tested, balance = max(marks, key=lambda each: each[0].credit)
        if follow_through.carries and not _is_guess(typed, tested, diagram):
            rows = [each.row for each in tested.values() if each.row and any(each.row[:-1])]
            own = () if found.verdict is Verdict.CORRECT else (step.id,)
            follow_through.diagrams[step.id] = Candidate((balance, rows), own)
        return found._replace(fingerprint=fingerprint)

    def read_solution(self, step: Step, locale: str) -> None:
        """Raise `UnreadableAnswer` if the right equations cannot be typed."""
        own = tuple((each.name, each.offset is None) for each in self.free_body.statics.reactions)
        self._parsed(self.right_text(step, None, locale), own, locale)

    def _parsed(
        self, text: str, own: tuple[tuple[str, bool], ...], locale: str
    ) -> dict[int, TypedEquation]:
        return read_equations(text, _MOST, _vocabulary(self, own, locale), locale, _LONGEST)

    def _test(
        self, typed: TypedEquation, balance: Equilibrium, values: Values, rules: Rules
    ) -> _Tested:
        diagram, known = balance.diagram, self.free_body.known
        is_rounded = typed.has_measures or not diagram.is_exact
        limit = rules.tolerance if is_rounded else EXACTLY
        rows = [_row(typed, balance, values, units) for units in self._unit_systems(typed, diagram)]
        if not (usable := [each for each in rows if each]):
            return _Tested(None, False)
        row = min(usable, key=balance.distance) if len(usable) > 1 else usable[0]
        holds = any(row) and balance.distance(row) <= limit
        if holds and not typed.numbers and diagram.is_general:
            # Where a happens to equal b, an equation that swaps them is still wrong.
            general = _in_general(self.free_body, diagram)
            other = _row(typed, general, known.sample, {})
            holds = other is None or general.distance(other) <= EXACTLY
        return _Tested(row, holds)

    def _unit_systems(self, typed: TypedEquation, diagram: Diagram) -> Iterator[dict[str, float]]:
        """Bare numbers may count in SI, or in the units of the data."""
        yield {}
        if typed.numbers and not typed.has_units and not typed.is_homogeneous:
            units = self.free_body.known.units
            units = {n: u for n, u in units.items() if u.dimension.without_angle != PURE}
            data = {unit.dimension: unit.factor for unit in reversed(units.values())}
            force = data.get(FORCE, 1.0)
            for length in dict.fromkeys([data.get(LENGTH, 1.0), 1.0]):
                own = {a.name: force * (length if a.turn else 1) for a in diagram.arrows}
                lengths = {n: length for n, unit in units.items() if unit.dimension == LENGTH}
                yield own | {name: unit.factor for name, unit in units.items()} | lengths

    def _judgement(
        self,
        typed: Mapping[int, TypedEquation],
        tested: Mapping[int, _Tested],
        balance: Equilibrium,
        sources: tuple[str, ...],
        rules: Rules,
    ) -> Judgement:
        right = Judgement(Verdict.CORRECT, 1.0)
        if sources:
            right = Judgement(Verdict.CARRIED, rules.carried_credit, sources=sources)
        rank = len(balance.space.basis)
        is_rounded = any(each.has_measures for each in typed.values())
        apart = _APART_IF_ROUNDED if is_rounded or not balance.diagram.is_exact else 1e-5
        apart = EXACTLY if balance.is_contradictory else apart
        earlier, judged = RowSpace(), {}
        for place, (row, holds) in tested.items():
            reason = None
            if row and holds and balance.is_contradictory:  # it may be so by less than a rounding
                row = balance.nearest_sum(row)
            if row and not any(row):
                reason = Reason.IDENTITY
            elif row and holds and len(earlier.basis) < rank and earlier.add(row, apart):
                judged[place] = right
                continue
            elif holds:
                reason = Reason.REPEATED
            elif not (typed[place].is_homogeneous or typed[place].has_measures):
                reason = Reason.DIMENSION
            # A diagram with fewer than three equations leaves a sum that says nothing new.
            if rank == _MOST or reason not in (Reason.IDENTITY, Reason.REPEATED):
                judged[place] = Judgement(Verdict.WRONG, reason=reason)
        free = (place for place in range(_MOST) if place not in judged)
        while len(judged) < max(min(rank, self.count), 1):
            judged[next(free)] = _BLANK
        pieces = [(f"({place + 1})", judged[place]) for place in sorted(judged)]
        is_blind = _is_guess(typed, tested, balance.diagram) and all(
            _is_outright(typed[place], balance.diagram) for place in typed
        )
        return combined(pieces, 0.0 if is_blind else None)


def _own_names(diagram: Diagram) -> tuple[tuple[str, bool], ...]:
    """List the names that the student made up, each with whether it is a couple."""
    own = (a for a in diagram.arrows if a.name not in diagram.loads or a.name in diagram.resultants)
    return tuple((each.name, bool(each.turn)) for each in own)


@lru_cache(maxsize=512)
def _vocabulary(
    marker: BodyEquationsMarker, own: tuple[tuple[str, bool], ...], locale: str
) -> Vocabulary:
    known = marker.free_body.known
    latex = {**known.alphabet(locale).latex, **{name: latex_of(name) for name, _ in own}}
    return Vocabulary(
        StudentSymbols(latex),
        {**known.types, **{name: _COUPLE if turns else _FORCE for name, turns in own}},
        frozenset(unit.dimension.without_angle for unit in known.units.values()) | {FORCE, TORQUE},
        frozenset(name for name, unit in known.units.items() if unit.dimension == ANGLE),
    )


@lru_cache(maxsize=16)
def _in_general(free_body: FreeBodyMarker, diagram: Diagram) -> Equilibrium:
    return Equilibrium(free_body.body, diagram, free_body.known.sample)


@lru_cache(maxsize=32)
def _trials(count: int) -> np.ndarray:
    """Give each unknown a value in each trial: 1 in turn, then all 0, then any, to test the row."""
    return np.column_stack([np.eye(count), np.zeros(count), -1.3 * np.sqrt(np.arange(count) + 2)])


def _row(
    typed: TypedEquation, balance: Equilibrium, values: Values, units: Mapping[str, float]
) -> Row | None:
    diagram, trials = balance.diagram, _trials(len(balance.scales))
    known: dict[str, Any] = {name: values[name] for name in typed.names if name in values}
    known |= {name: balance.load_sizes[diagram.loads[name].name] for name in diagram.resultants}
    for arrow, scale, trial in zip(diagram.unknowns, balance.scales, trials, strict=True):
        known[arrow.name] = scale * trial
    known |= {name: known[name] / factor for name, factor in units.items() if name in known}
    left, right = (
        compile_tree(side, within_range=False)(known) + np.zeros(trials.shape[1])
        for side in typed.residual.operands
    )
    *each, constant, other = found = (left - right).tolist()
    if not all(map(math.isfinite, found)):
        return None
    row = [*(value - constant for value in each), constant]
    size = max(map(abs, row))
    if max(size, abs(other)) <= 1e-12 * max(abs(left).max(), min(balance.scales, default=0) * 1e-3):
        return [0.0] * len(row)
    expected = constant + sum(a * b for a, b in zip(row, trials[:, -1].tolist(), strict=False))
    return unit_row([a / size for a in row]) if abs(other - expected) < 1e-8 * size else None


def _is_outright(typed: TypedEquation, diagram: Diagram) -> bool:
    """Whether an equation only sets two things equal, or gives an unknown as a number."""
    leaves = [n for n in walk(typed.residual) if not isinstance(n, Apply) and n != Literal(0)]
    unknowns = [Name(each.name) for each in diagram.unknowns if each.name in typed.names]
    return len(leaves) <= 2 or (len(unknowns) == 1 and unknowns[0] in typed.residual.operands)


def _is_guess(
    typed: Mapping[int, TypedEquation], tested: Mapping[int, _Tested], diagram: Diagram
) -> bool:
    """Whether the wrong equations take no work to write or to solve, as X = 0, Y = 0, Z = F."""
    wrong = [typed[place] for place, each in tested.items() if not each.holds]
    is_most = len(wrong) > 1 or len(wrong) == len(typed)
    return is_most and all(_is_outright(each, diagram) for each in wrong)
