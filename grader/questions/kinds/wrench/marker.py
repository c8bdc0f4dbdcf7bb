"""Marks a wrench at whichever place it is given."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.formulas.tree import Name, Node
from grader.formulas.vector_algebra import (
    BASE_FRAME,
    Frames,
    Vector,
    difference,
    frames_in,
    length_of,
    times,
    total,
    without_sign,
)
from grader.language import Message
from grader.marking.follow_through import FollowThrough
from grader.marking.mark_answers import skip_step
from grader.marking.plain_data import as_text
from grader.marking.results import SUCCESSES, Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.quantities.formatting import IN_FULL
from grader.quantities.refusals import Refusal, RefusalText
from grader.quantities.symbol_names import UNNAMED, key_of
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.vector.components import (
    Components,
    MarkedComponent,
    Sheet,
    TypedVector,
    VectorTarget,
    are_right,
    best_of,
    judgement_of,
)
from grader.questions.kinds.vector.marker import pass_on, vector_text, without_noise
from grader.questions.kinds.vector.splitting import Notation, refuse_long_vector
from grader.questions.kinds.wrench.parts import PARTS, WrenchText

_NOT_A_WRENCH = RefusalText(
    "not-a-wrench",
    Refusal.NOT_A_VECTOR,
    Message("This could not be read as a wrench. Give a resultant, a moment and a point."),
)
_NO_RESULTANT = Message("The resultant is empty, so it earns nothing. If it is zero, type 0.")
_NO_MOMENT = Message("The moment is empty, so it earns nothing. If it is zero, type 0.")
_NEEDS_PLACE = RefusalText(
    "wrench-needs-place",
    Refusal.NOT_AN_OPTION,
    Message("Choose the point at which you give the moment: {places}."),
)
_OTHER_PLACE = RefusalText(
    "wrench-at-other-place",
    Refusal.AMBIGUOUS,
    Message("Give the moment at {place}, not at {other}."),
)


class TypedWrench(NamedTuple):
    place: str
    #: None if the field is left empty, which does not say that the vector is zero.
    resultant: TypedVector | None
    moment: TypedVector | None


def moved(moment: Vector, arm: Vector, resultant: Vector, frames: Frames, frame: str) -> Vector:
    """Move a moment to the place from which `arm` leads to its own: M_A = M_B + AB × R."""
    return total([*moment.items(), *frames.cross(arm, resultant, frame).items()])


@dataclass(frozen=True, eq=False)
class WrenchMarker(Marker):
    resultants: Components
    moments: Components
    resultant: Vector
    #: The place at which the author gives the moment, and the place of the outputs.
    origin: str
    place: str
    is_place_fixed: bool
    #: For each place that a student could use: the vector from it to `origin`, and its moment.
    arms: Mapping[str, Vector]
    moment_at: Mapping[str, Vector]
    #: For an answer in symbols, those moments in the symbols that the student may use.
    solution_at: Mapping[str, Vector]

    @property
    def places(self) -> list[str]:
        """Those that the student may choose."""
        return [self.place] if self.is_place_fixed else list(self.arms)

    # Reading and writing

    def text_of(self, data: object) -> str:
        if not isinstance(data, Mapping):
            return as_text(data)
        return FormValues({str(k): [vector_text(each)] for k, each in data.items()}).to_text()

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        if (parts := WrenchText.of(text)) is None:
            refuse_long_vector(text)
            raise _NOT_A_WRENCH.error()
        resultant, moment = (
            components.read(each, UNNAMED, locale, rules) if each else None
            for components, each in (
                (self.resultants, parts.resultant),
                (self.moments, parts.moment),
            )
        )
        if not (resultant or moment):
            raise _NOT_A_WRENCH.error()
        place = self._place_of(parts) if moment else self.place
        vectors = " | ".join(each.fingerprint if each else "" for each in (resultant, moment))
        missing = None if resultant and moment else _NO_MOMENT if resultant else _NO_RESULTANT
        typed = TypedWrench(place, resultant, moment)
        return ParsedAnswer(f"{place}: {vectors}", typed, locale, missing=missing)

    def _place_of(self, parts: WrenchText) -> str:
        place = parts.at or (self.place if len(self.places) == 1 else "")
        if place not in self.arms:
            raise _NEEDS_PLACE.error(places=", ".join(self.places))
        if place not in self.places:
            raise _OTHER_PLACE.error(place=self.place, other=place)
        name, has_name, _ = parts.moment.partition("=")
        named = (
            re.match(r"[MV][(/]?([^\W_]+)", key_of(name.replace(",", "/"))) if has_name else None
        )
        if named and named[1] != place and named[1] in self.arms:
            raise _OTHER_PLACE.error(place=place, other=named[1])
        return place

    def right_parts(self, reference: Any, locale: str, digits: int = IN_FULL) -> WrenchText:
        values = without_noise(reference.values())
        resultant = self.resultants.right_text(values[:3], locale, digits)
        return WrenchText(
            self.place, resultant, self.moments.right_text(values[3:], locale, digits)
        )

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        return str(self.right_parts(reference, locale))

    def right_answer(self, step: Step, reference: Any) -> Any:
        values = without_noise(reference.values())
        vectors = self.resultants.right_answer(values[:3]), self.moments.right_answer(values[3:])
        return dict(zip(PARTS, (self.place, *vectors), strict=True))

    # Judging

    def size(self, follow_through: FollowThrough) -> Number:
        vectors = (self.resultant, self.moment_at[self.place])
        return np.hypot(*(self.resultants.length(each, follow_through) for each in vectors))

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        sheet = Sheet(follow_through, rules, self.size(follow_through))
        found = self.compare(answer, sheet)
        place, resultant, moment = answer.content
        arm = difference(self.arms[self.place], self.arms[place]) if place != self.place else {}
        if arm and moment and resultant:
            terms = moved(moment.terms, arm, resultant.terms, self.moments.frames, BASE_FRAME)
            moment = moment._replace(terms=terms)
        elif arm:
            moment = None  # without a resultant it cannot be moved
        for outputs, typed, components in (
            (step.outputs[:3], resultant, self.resultants),
            (step.outputs[3:], moment, self.moments),
        ):
            if typed:
                pass_on(outputs, typed, components, found, sheet)
            for each in () if typed else outputs:
                skip_step(each, follow_through, is_asked=True)
        return found

    def compare(self, answer: ParsedAnswer, sheet: Sheet) -> Judgement:
        typed: TypedWrench = answer.content
        forces = _marks(self.resultants, typed.resultant, VectorTarget(self.resultant), sheet)
        moments = _marks(self.moments, typed.moment, self._targets[typed.place], sheet)
        is_left_behind = False
        if typed.moment and typed.resultant and typed.resultant.terms and not are_right(moments):
            moments = best_of([moments, *self._by_own_resultant(typed, forces, moments, sheet)])
            is_left_behind = not are_right(moments) and self._is_of_another_place(typed, sheet)
        if is_left_behind:
            moments = [_not_moved(each) for each in moments]
        named = [
            MarkedComponent(letter + each.name, *each[1:])
            for letter, marks in zip(self.letters, (forces, moments), strict=True)
            for each in marks
        ]
        found = judgement_of(named)
        if _fills_every_place(typed) and any(
            e.should_be_zero and not e.found.credit for e in named
        ):
            return found._replace(verdict=Verdict.WRONG, credit=0.0)
        return found._replace(reason=Reason.MOMENT_NOT_MOVED) if is_left_behind else found

    @property
    def letters(self) -> str:
        """What the resultant and the moment are called: a twist has Ω and V."""
        return "ΩV" if self.resultants.unit.dimension.angle else "RM"

    @cached_property
    def _targets(self) -> Mapping[str, VectorTarget]:
        return {place: self._target(place) for place in self.arms}

    def _target(self, place: str) -> VectorTarget:
        def length(vector: Vector) -> Node:
            return length_of(self.moments.frames.components(vector, BASE_FRAME))

        usual_length = times(length(self.arms[place]), length(self.resultant))
        return VectorTarget(self.moment_at[place], usual_length)

    def _by_own_resultant(
        self,
        typed: TypedWrench,
        forces: list[MarkedComponent],
        marked: list[MarkedComponent],
        sheet: Sheet,
    ) -> list[list[MarkedComponent]]:
        """Mark the moment again, for a student who moved it with their own resultant."""
        assert typed.resultant
        assert typed.moment
        own, arm, moments = typed.resultant.terms, self.arms[typed.place], self.moments
        if not arm:
            return []
        right = self._targets[typed.place]
        is_correct = all(each.found.verdict is Verdict.CORRECT for each in forces)
        carried = Judgement(Verdict.CARRIED, sheet.rules.carried_credit)

        def better(first: MarkedComponent, second: MarkedComponent) -> MarkedComponent:
            if first.found.verdict in SUCCESSES or second.found.verdict not in SUCCESSES:
                return first
            found = second.found if is_correct else carried._replace(sources=second.found.sources)
            return first._replace(found=found, is_zero=second.is_zero)

        ways = []
        for frame in moments.frames_to_try(typed.moment):
            vector = moved(self.moment_at[self.origin], arm, own, moments.frames, frame)
            if not moments.is_too_large(vector, [frame]):
                target = right._replace(vector=vector)
                meant = moments.as_meant(typed.moment, target, sheet)
                is_marked = meant is typed.moment and moments.frames_to_try(meant) == [frame]
                first = marked if is_marked else moments.marks(meant, right, frame, sheet)
                ways.append(list(map(better, first, moments.marks(meant, target, frame, sheet))))
        return ways

    def _is_of_another_place(self, typed: TypedWrench, sheet: Sheet) -> bool:
        assert typed.moment
        alike = [
            p for p, v in self.moment_at.items() if self.moments.matches(typed.moment, v, sheet)
        ]
        return bool(alike) and typed.place not in alike


def _marks(
    components: Components, typed: TypedVector | None, target: VectorTarget, sheet: Sheet
) -> list[MarkedComponent]:
    """An empty field loses the components that are not zero, or one if all of them are."""
    if typed:
        return components.best_marks(typed, target, sheet)
    zero = TypedVector({}, Notation.SUM, "")
    frames = {BASE_FRAME, *frames_in(target.vector)[:1]}
    ways = (components.marks(zero, target, frame, sheet) for frame in frames)
    count = min(sum(not each.should_be_zero for each in marks) for marks in ways)
    return [MarkedComponent("", Judgement(Verdict.BLANK), True, False)] * max(count, 1)


def _fills_every_place(typed: TypedWrench) -> bool:
    """Whether it is six lone symbols, which anyone can write for any joint."""
    parts = filter(None, (typed.resultant, typed.moment))
    return sum(isinstance(without_sign(e)[1], Name) for p in parts for e in p.terms.values()) >= 6


def _not_moved(mark: MarkedComponent) -> MarkedComponent:
    if mark.found.verdict in SUCCESSES:
        return mark
    return mark._replace(found=Judgement(Verdict.WRONG, reason=Reason.MOMENT_NOT_MOVED))
