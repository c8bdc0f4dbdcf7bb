"""Vectors in numbers. Each component is read and judged as a step of kind `number` is."""

import math
import re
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
from grader.marking.results import Judgement
from grader.marking.rules import Rules
from grader.marking.steps import ParsedAnswer, Step
from grader.marking.tolerance import Tolerance, is_close
from grader.quantities.cleaning import clean
from grader.quantities.dimension import ANGLE
from grader.quantities.formatting import SPACE, show_number
from grader.quantities.reading import Reading, read
from grader.quantities.refusals import needs_sign, too_large
from grader.quantities.unit_parser import parse_unit
from grader.quantities.units import Unit
from grader.questions.kinds.number.kind import NumberKind
from grader.questions.kinds.number.marker import NumberMarker
from grader.questions.kinds.vector import refusals
from grader.questions.kinds.vector.components import (
    NOISE,
    Components,
    Sheet,
    TypedVector,
    VectorTarget,
    as_formula,
    is_nothing,
)
from grader.questions.kinds.vector.splitting import Notation, Splitter, SplitVector, TermText
from grader.questions.kinds.vector.unit_vectors import UnitVectors

_PART_OF_A_NUMBER = re.compile(r"(?<=[\d.] |.[\d.])[eE] ?\(?[-+]?\d|sqrt|racine|pi|π|[xX] ?10")
_UNIT_SIGN = re.compile(r"""[^\W\d]|[°%‰'"]""")
_UNIT_AFTER_ANGLE = re.compile(r"(.*(?:°|\bdeg\b|(?<=\d)deg\b|rad\b)) +(.+)")
#: Squares of larger values overflow.
_LARGEST = 1e100
#: The id under which a component is judged. No name of an author's can be the same.
_TRIAL = ".component"


def _has_unit(text: str) -> bool:
    return bool(_UNIT_SIGN.search(_PART_OF_A_NUMBER.sub("", f" {text}")))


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
        reader = _NumberReader(self.unit, locale, rules)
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
            {_literal(each): each for each in found.values()},
            tuple(map(_literal, polar)),
        )

    # Judging

    def judge_value(
        self, value: Node, typed: TypedVector, target: Node, length: Number, sheet: Sheet
    ) -> Judgement:
        follow_through, step = sheet.follow_through, _trial_step(self, target)
        reading = self._reading(value, typed, follow_through)
        follow_through.references[step.id] = float(self.evaluate(target, follow_through))
        margin = max(self._tolerance(sheet).margin(length, self.unit), NOISE * sheet.size)
        if abs(reading.si) <= margin * (1 + NOISE) and (reading.fits or not reading.number):
            targets = targets_of(step, step.formula, follow_through)
            if zeros := [each for each in targets if is_nothing(each.value, sheet.size)]:
                return earned(zeros, sheet.rules)
        return self.marker.judge(step, ParsedAnswer("", reading, ""), follow_through, sheet.rules)

    def pass_on(
        self, output: Step, value: Node, typed: TypedVector, is_correct: bool, sheet: Sheet
    ) -> None:
        follow_through = sheet.follow_through
        reading = self._reading(value, typed, follow_through)
        reference = follow_through.references[output.id]
        if is_correct or is_nothing(abs(reading.si) + abs(reference), sheet.size):
            own = (e for e in follow_through.outcomes(output.formula) if not e.wrong_sources)
            follow_through.record(output.id, [Candidate(reading.si), *own, Candidate(reference)])
        elif math.isfinite(reading.si):
            self.marker.judge(output, ParsedAnswer("", reading, ""), follow_through, sheet.rules)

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
        for wanted in self._targets(target, sheet.follow_through):
            size = float(np.linalg.norm(wanted))
            if not (
                length and size and is_close(unit.from_si(length), unit, size, self.unit, tolerance)
            ):
                continue
            if np.linalg.norm(own * size / length - wanted) <= tolerance.margin(size, self.unit):
                values = (Literal(self.unit.from_si(float(each)), self.unit) for each in wanted)
                return typed._replace(terms=dict(zip(axes_of(BASE_FRAME), values, strict=True)))
        return typed

    def _targets(self, target: VectorTarget, follow_through: FollowThrough) -> Iterator[Number]:
        trees = self.frames.components(target.vector, BASE_FRAME)
        own = follow_through.situations(as_formula(length_of(trees)).names, mixed=False)
        for values in (follow_through.references, *(values for values, _ in own)):
            wanted = np.array([as_formula(each).follow(values) for each in trees])
            if np.all(np.isfinite(wanted)):
                yield wanted

    def _tolerance(self, sheet: Sheet) -> Tolerance:
        return self.tolerance or sheet.rules.usual_tolerance

    def _reading(self, value: Node, typed: TypedVector, follow_through: FollowThrough) -> Reading:
        if value in typed.readings:
            return typed.readings[value]
        number = float(self.unit.from_si(self.evaluate(value, follow_through)))
        return Reading(number, self.unit, self.unit)


@lru_cache(maxsize=2048)
def _trial_step(components: NumberComponents, target: Node) -> Step:
    return components.step(_TRIAL, as_formula(target))


def _literal(reading: Reading) -> Literal:
    return Literal(reading.number, reading.unit)


def _along_axes(magnitude: Reading, angle: Reading) -> dict[UnitVector, Reading]:
    shares = (round(function(angle.si), 15) for function in (math.cos, math.sin))
    readings = (replace(magnitude, number=magnitude.number * each, digits=None) for each in shares)
    return dict(zip(axes_of(BASE_FRAME), readings, strict=False))


@dataclass(frozen=True)
class _NumberReader:
    unit: Unit
    locale: str
    rules: Rules

    def number(self, text: str, unit: Unit, shared: Unit | None = None) -> Reading:
        """Read one value. Without a unit of its own it has the `shared` one, if there is one."""
        arithmetic = self.rules.arithmetic
        reading = read(text, unit, self.locale, arithmetic=arithmetic, unit_is_shown=True)
        if reading.is_size:
            raise needs_sign()
        if not _has_unit(text) and reading.number and (unit.terms or shared):
            if shared is None:
                raise refusals.COMPONENT_NEEDS_UNIT.error(typed=text)
            reading = replace(reading, unit=shared)
        if abs(reading.si) > _LARGEST:
            raise too_large()
        return reading

    def polar(self, magnitude: str, angle: str) -> list[Reading]:
        if not _has_unit(magnitude) and (unit_last := _UNIT_AFTER_ANGLE.fullmatch(angle)):
            magnitude, angle = f"{magnitude} {unit_last[2]}", unit_last[1]
        direction = self.number(angle, parse_unit("deg"))
        if not direction.fits:
            raise refusals.TERM_OF_OTHER_DIMENSION.error(typed=angle)
        return [self.number(magnitude, self.unit), direction]

    def terms(self, split: SplitVector) -> dict[UnitVector, Reading]:
        texts = [_text_of(term) for term in split.terms]
        shared = self.unit_at_the_end(split, texts)
        is_mixed = len({term.direction.frame for term in split.terms}) > 1
        found: dict[UnitVector, Reading] = {}
        for term, text in zip(split.terms, texts, strict=True):
            reading = self.number(text, self.unit, shared)
            if term.is_negative:
                reading = replace(reading, number=0.0 - reading.number)
            if (
                not reading.fits
                and reading.unit.dimension == ANGLE
                and split.notation is not Notation.SUM
            ):
                raise refusals.ANGLE_AS_COMPONENT.error(typed=text)
            earlier = found.get(term.direction)
            if (is_mixed and not reading.fits) or (earlier and not (earlier.fits and reading.fits)):
                raise refusals.TERM_OF_OTHER_DIMENSION.error(typed=text)
            if earlier:
                reading = Reading(earlier.value + reading.value, self.unit, self.unit)
            found[term.direction] = reading
        return found

    def unit_at_the_end(self, split: SplitVector, texts: Sequence[str]) -> Unit | None:
        """Find the one unit that ends 120 i - 45 j N, and is that of all its terms."""
        if not texts or any(map(_has_unit, texts[:-1])) or not _has_unit(texts[-1]):
            return None
        is_last = split.notation is Notation.LIST or any(map(_has_unit, split.terms[-1].after))
        return self.number(texts[-1], self.unit).unit if is_last else None


def _text_of(term: TermText) -> str:
    """Write a term's value and unit as one text, with its factors before the unit."""
    *inner, last = term.before or ("1",)
    text = "".join(f"({each})*" for each in inner) + last
    for after in term.after:
        if _has_unit(text):
            raise refusals.TWO_UNITS.error(typed=text)
        is_factor = after.startswith(("*", "/", "·", ".")) and not _has_unit(after[1:].strip()[:1])
        is_sum = bool(re.search(r"[^eE^(*/] ?[-+]", text))
        text = f"({text}){after}" if is_factor and is_sum else f"{text} {after}"
    return text
