"""Vectors in numbers. Each component is read and judged as a step of kind `number` is."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import Values
from grader.formulas.formula import Formula
from grader.formulas.tree import Literal, Node
from grader.formulas.vector_algebra import (
    BASE_FRAME,
    ZERO,
    UnitVector,
    axes_of,
    frames_in,
    length_of,
)
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.judging import earned, targets_of
from grader.marking.results import Judgement, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import ParsedAnswer, Step
from grader.marking.tolerance import Tolerance, is_close
from grader.quantities.cleaning import clean
from grader.quantities.formatting import SPACE, show_number
from grader.quantities.reading import Reading
from grader.quantities.rounding import last_place, round_figures
from grader.questions.kinds.number.kind import NumberKind
from grader.questions.kinds.number.marker import NumberMarker
from grader.questions.kinds.vector.components import (
    NOISE,
    Components,
    Sheet,
    TypedVector,
    VectorTarget,
    is_nothing,
)
from grader.questions.kinds.vector.number_terms import NumberTermReader
from grader.questions.kinds.vector.splitting import Splitter
from grader.questions.kinds.vector.unit_vectors import UnitVectors

#: The id under which a component is judged. No name of an author's can be the same.
_TRIAL = ".component"
#: A component that is this many roundings away is a slip.
_SPOILT = 3


@dataclass(frozen=True, eq=False)
class NumberComponents(Components):
    marker: NumberMarker
    tolerance: Tolerance | None

    @cached_property
    def _unit_vectors(self) -> UnitVectors:
        return UnitVectors(self.frames.names, lambda word: False)

    def unit_vectors(self, locale: str) -> UnitVectors:
        return self._unit_vectors

    def symbols_latex(self, locale: str) -> Mapping[str, str]:
        return {}

    def values(self, follow_through: FollowThrough) -> Values:
        return follow_through.references

    def step(self, name: str, formula: Formula) -> Step:
        marker = self.marker
        return Step(name, NumberKind.name, formula, marker, 0, self.unit, tolerance=self.tolerance)

    def right_text(self, values: Sequence[Any], locale: str, digits: int) -> str:
        numbers = (show_number(self.unit.from_si(each), locale, digits) for each in values)
        return f"({'; '.join(numbers)}){SPACE}{self.unit.symbol(locale)}".strip()

    def right_answer(self, values: Sequence[Any]) -> Any:
        step = _trial_step(self, ZERO)
        return tuple(self.marker.right_answer(step, each) for each in values)

    # Reading

    def read_terms(self, text: str, locale: str, rules: Rules) -> TypedVector:
        split = Splitter(text, self._unit_vectors, clean, has_units=True).split(locale)
        reader = NumberTermReader(self.unit, locale, rules)
        polar = reader.polar(*split.polar) if split.polar else []
        found = _along_axes(*polar) if polar else reader.terms(split)
        literals = {direction: _literal(each) for direction, each in found.items()}
        fingerprint = " ".join(
            f"{each.si:.12g} {direction}" if each.fits else f"{each.show('en')} {direction}"
            for direction, each in sorted(found.items())
            if each.number
        )
        return TypedVector(
            {direction: each for direction, each in literals.items() if each.number},
            split.notation,
            fingerprint or "0",
            {literals[direction]: each for direction, each in found.items()},
            tuple(map(_literal, polar)),
        )

    # Judging

    def judge_value(
        self, value: Node, typed: TypedVector, target: Node, length: Number, sheet: Sheet
    ) -> Judgement:
        follow_through, step = sheet.follow_through, _trial_step(self, target)
        reading = self._reading(value, typed, follow_through)
        right = follow_through.references[step.id] = float(
            step.formula.follow(follow_through.references)
        )
        tolerance = self._tolerance(sheet)
        margin = max(tolerance.margin(length, self.unit), NOISE * sheet.size)
        if abs(reading.si) <= margin * (1 + NOISE) and (reading.fits or not reading.number):
            targets = targets_of(step, step.formula, follow_through)
            if zeros := [each for each in targets if is_nothing(each.value, sheet.size)]:
                return earned(zeros, sheet.rules)
        elif (
            reading.fits
            and _is_from_givens(step.formula, follow_through)
            and is_close(reading.number, reading.unit, right, self.unit, tolerance)
        ):
            return Judgement(Verdict.CORRECT, 1.0, meant=[right])
        return self.marker.judge(step, ParsedAnswer("", reading, ""), follow_through, sheet.rules)

    def pass_on(
        self, output: Step, value: Node, typed: TypedVector, is_correct: bool, sheet: Sheet
    ) -> None:
        follow_through = sheet.follow_through
        reading = self._reading(value, typed, follow_through)
        reference = follow_through.references[output.id]
        if is_correct or is_nothing(abs(reading.si) + abs(reference), sheet.size):
            is_plain = _is_from_givens(output.formula, follow_through)
            outcomes = [] if is_plain else follow_through.outcomes(output.formula)
            own = (each for each in outcomes if not each.wrong_sources)
            follow_through.record(output.id, [Candidate(reading.si), *own, Candidate(reference)])
        elif math.isfinite(reading.si):
            self.marker.judge(output, ParsedAnswer("", reading, ""), follow_through, sheet.rules)

    def carry_zero(self, output: Step, sheet: Sheet) -> None:
        sheet.follow_through.not_carried.discard(output.id)

    def is_guess(self, typed: TypedVector, follow_through: FollowThrough) -> bool:
        sizes = [abs(each.number) for each in typed.terms.values() if isinstance(each, Literal)]
        if len(sizes) < 2:
            return False
        units, values = self.marker.input_units, follow_through.references
        shown = {
            f"{abs(unit.from_si(values[name])):.9g}"
            for name, unit in units.items()
            if isinstance(values.get(name), float)
        }
        return len(set(sizes)) == 1 or shown.issuperset(f"{each:.9g}" for each in sizes)

    def as_meant(self, typed: TypedVector, target: VectorTarget, sheet: Sheet) -> TypedVector:
        """Take a vector for its target if its magnitude and its direction are both close enough."""
        is_plain = not typed.polar and len(frames_in(typed.terms)) < 2
        if is_plain or not all(each.fits for each in typed.readings.values()):
            return typed
        trees = self.frames.components(typed.terms, BASE_FRAME)
        own = np.array([self.evaluate(each, sheet.follow_through) for each in trees])
        length = float(np.linalg.norm(own))
        shown = typed.polar[0] if typed.polar else None
        unit, tolerance = (
            (shown.unit if isinstance(shown, Literal) else self.unit),
            self._tolerance(sheet),
        )
        targets = list(self._targets(target, sheet.follow_through))
        for wanted in targets:
            size = float(np.linalg.norm(wanted))
            if not (
                length and size and is_close(unit.from_si(length), unit, size, self.unit, tolerance)
            ):
                continue
            if np.linalg.norm(own * size / length - wanted) <= tolerance.margin(size, self.unit):
                values = (Literal(self.unit.from_si(float(each)), self.unit) for each in wanted)
                return typed._replace(terms=dict(zip(axes_of(BASE_FRAME), values, strict=True)))
        if isinstance(shown, Literal) and shown.number and tolerance.figures:
            return self._with_one_meant(typed, own, targets, shown, tolerance)
        return typed

    def _with_one_meant(
        self,
        typed: TypedVector,
        own: Number,
        targets: list[Number],
        length: Literal,
        tolerance: Tolerance,
    ) -> TypedVector:
        """Where a slip has spoilt one component, the rounded magnitude must not spoil the other."""
        figures = tolerance.figures or 0
        if round_figures(length.number, figures) != length.number:
            return typed
        share = 0.5 * 10.0 ** last_place(length.number, figures) / abs(length.number)
        margins = share * abs(own) + tolerance.margin(float(np.linalg.norm(own)), self.unit)
        for wanted in targets:
            for at, other in ((0, 1), (1, 0)):
                gaps = abs(own - wanted) / margins
                if gaps[at] <= 1 and gaps[other] > _SPOILT:
                    meant = Literal(self.unit.from_si(float(wanted[at])), self.unit)
                    return typed._replace(terms={**typed.terms, axes_of(BASE_FRAME)[at]: meant})
        return typed

    def _targets(self, target: VectorTarget, follow_through: FollowThrough) -> Iterator[Number]:
        trees = self.frames.components(target.vector, BASE_FRAME)
        own = follow_through.situations(self.formulas.of(length_of(trees)).names, mixed=False)
        for values in (follow_through.references, *(values for values, _ in own)):
            wanted = np.array([self.formulas.of(each).follow(values) for each in trees])
            if np.all(np.isfinite(wanted)):
                yield wanted

    def _tolerance(self, sheet: Sheet) -> Tolerance:
        return self.tolerance or sheet.rules.usual_tolerance

    def _reading(self, value: Node, typed: TypedVector, follow_through: FollowThrough) -> Reading:
        if reading := typed.readings.get(value):
            return reading
        number = float(self.unit.from_si(self.evaluate(value, follow_through)))
        return Reading(number, self.unit, self.unit)


@lru_cache(maxsize=2048)
def _trial_step(components: NumberComponents, target: Node) -> Step:
    return components.step(_TRIAL, components.formulas.of(target))


def _is_from_givens(formula: Formula, follow_through: FollowThrough) -> bool:
    return not formula.followed and follow_through.candidates.keys().isdisjoint(formula.names)


def _literal(reading: Reading) -> Literal:
    return Literal(reading.number, reading.unit)


def _along_axes(magnitude: Reading, angle: Reading) -> dict[UnitVector, Reading]:
    shares = (round(function(angle.si), 15) for function in (math.cos, math.sin))
    readings = (replace(magnitude, number=magnitude.number * each, digits=None) for each in shares)
    return dict(zip(axes_of(BASE_FRAME), readings, strict=False))
