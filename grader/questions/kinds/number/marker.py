"""Marks a number, against the reference and the student's own earlier values."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain
from typing import Any

from grader.language import Message
from grader.marking.follow_through import Candidate, FollowThrough, Span, figures_typed
from grader.marking.judging import accepted, earned, mistaken, record_answer, targets_of, unsigned
from grader.marking.results import Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step, Units
from grader.marking.tolerance import DEFAULT_FIGURES, Tolerance, is_close
from grader.quantities.formatting import show_quantity
from grader.quantities.reading import Reading, read
from grader.quantities.refusals import Refusal, RefusalText, a_bound
from grader.quantities.rounding import rounds_to
from grader.quantities.unit_choice import common_units
from grader.quantities.units import Unit
from grader.questions.kinds.number.equivalent_readings import equivalent_near, is_rounded_equivalent
from grader.questions.kinds.number.slip_finder import SlipFinder
from grader.questions.model.values import int_if_count

#: The share of itself by which a small solution may be off, and what floats leave of a zero.
_FURTHEST, _NOISE = 0.15, 1e-9
_OTHER_UNIT = RefusalText("other-unit", Refusal.OTHER_UNIT, Message("Give this answer in {unit}."))


@dataclass(frozen=True, eq=False)
class NumberMarker(Marker):
    is_whole: bool
    #: The unit of every name that the step's formulas may use.
    input_units: Mapping[str, Unit]
    #: The share for the number that is right in `unit`, typed with another. It replaces the rule.
    unit_credit: float | None
    #: Whether the student is told how close the answer must be.
    shows_tolerance: bool

    @property
    def is_numeric(self) -> bool:
        return True

    @property
    def is_rounded(self) -> bool:
        return not self.is_whole

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        reading = read(
            text,
            step.unit,
            locale,
            counts=self.is_whole,
            arithmetic=rules.arithmetic,
            unit_is_shown=step.units is Units.SHOWN,
            naming=step.naming,
        )
        if reading.is_bound and step.accept:  # a limit is not yet a choice
            raise a_bound()
        if step.units is Units.EXACT and reading.fits and not reading.unit.same_as(step.unit):
            raise _OTHER_UNIT.error(unit=step.unit.symbol(locale))
        value = f"{reading.si:.12g}" if reading.fits else f"{reading.number:.12g} {reading.unit}"
        return ParsedAnswer(value, reading, locale, reading.number)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        judge = _NumberJudge(step, self, follow_through, rules)
        reading, found = judge.best_equivalent(answer.content)
        if found.verdict is Verdict.UNREADABLE:
            return found
        values = [reading.si, *found.meant] if reading.fits else found.meant
        record_answer(step, values, found.verdict, follow_through)
        if found.verdict is not Verdict.CORRECT and follow_through.carries:
            if not reading.number and found.verdict is not Verdict.CARRIED:
                follow_through.not_carried.add(step.id)
            elif reading.number and reading.fits and self.is_rounded:
                follow_through.spans[step.id] = Span.before_rounding(reading)
        return found

    def skip(self, step: Step, follow_through: FollowThrough) -> None:
        if self.is_rounded and (span := follow_through.span(step.formula)):
            follow_through.spans[step.id] = span

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        return show_quantity(step.unit.from_si(reference), step.unit, locale)

    def right_answer(self, step: Step, reference: Any) -> Any:
        number = float(f"{step.unit.from_si(reference):.15g}")
        return step.unit.quantity(int_if_count(number) if self.is_whole else number)


@lru_cache(maxsize=2048)
def _slip_finder(step: Step, marker: NumberMarker) -> SlipFinder:
    return SlipFinder(step, marker.input_units)


def _worth(found: Judgement) -> tuple[float, ...]:
    return found.credit, found.verdict is Verdict.CORRECT, found.reason is not None


class _NumberJudge:
    def __init__(
        self, step: Step, marker: NumberMarker, follow_through: FollowThrough, rules: Rules
    ) -> None:
        self.step = step
        self.marker = marker
        self.follow_through = follow_through
        self.rules = rules
        self.tolerance = step.tolerance or rules.usual_tolerance

    def best_equivalent(self, typed: Reading) -> tuple[Reading, Judgement]:
        """Judge an answer with the sign, and in the period, that later steps expect."""
        step = self.step
        targets = targets_of(step, step.formula, self.follow_through)
        if not step.equivalents:
            return typed, self.judge(typed, targets)
        foreseen = (targets_of(step, each.formula, self.follow_through) for each in step.mistakes)
        near = [equivalent_near(typed, step, t.value) for t in chain(targets, *foreseen)]
        if not step.equivalents.either_sign:  # the slips are those of the number as typed
            near.append(typed)
        judged = [(reading, self.judge(reading, targets)) for reading in dict.fromkeys(near)]
        found = [t for t in targets if is_rounded_equivalent(typed, step, t.value)]
        if found and self.tolerance.figures and not step.accept:
            judged.append((equivalent_near(typed, step, found[0].value), earned(found, self.rules)))
        reading, best = max(judged, key=lambda pair: _worth(pair[1]))
        if best.reason is Reason.SIGN and step.equivalents.either_sign:
            return near[0], Judgement(Verdict.WRONG)
        return reading, best

    def judge(self, reading: Reading, targets: list[Candidate]) -> Judgement:
        if reading.fits:
            if right := self.right(reading.number, reading.unit, targets):
                return right
            if near := self.near_solutions(reading.si, targets):
                return earned(near, self.rules)
            if span := self.span_around(reading):
                return earned([Candidate(span.nearest(reading.si), span.wrong_sources)], self.rules)
        if reading.is_size and any(target.value < 0 for target in targets):
            return unsigned()
        partial = [self.foreseen(reading), self.wrong_unit(reading, targets)]
        if found := [judgement for judgement in partial if judgement]:
            return max(found, key=lambda judgement: judgement.credit)
        return self.wrong(reading)

    def near_solutions(self, value: float, targets: list[Candidate]) -> list[Candidate]:
        """Allow for the digits that the student's own equations leave out, where terms cancel."""
        step, largest = self.step, self.follow_through.largest_unknowns
        sizes = [
            largest[n].get(step.unit.dimension, 0) for n in step.formula.followed if n in largest
        ]
        if not sizes or step.tolerance or step.accept:
            return []
        size = max(sizes)
        margin = self.rules.tolerance / 2 * size
        return [
            each
            for each in targets
            if each.wrong_sources
            and abs(value - each.value) <= min(margin, _FURTHEST * abs(each.value) + _NOISE * size)
        ]

    def span_around(self, reading: Reading) -> Span | None:
        """Find whether the answer follows from the digits that rounding took off a wrong value."""
        step = self.step
        if step.accept or (self.marker.is_whole and not reading.number.is_integer()):
            return None
        if (span := self.follow_through.span(step.formula)) is None:
            return None
        nearest = span.nearest(reading.si)
        if nearest == reading.si:
            return span
        is_rounding = any(
            rounds_to(reading.unit.from_si(nearest), reading.number, figures)
            for figures in (DEFAULT_FIGURES, figures_typed(reading))
        )
        fits = is_rounding and self.matching(reading.number, reading.unit, [Candidate(nearest)])
        return span if fits else None

    def matching(
        self,
        number: float,
        unit: Unit,
        targets: list[Candidate],
        tolerance: Tolerance | None = None,
    ) -> list[Candidate]:
        step_unit, tolerance = self.step.unit, tolerance or self.tolerance
        return [t for t in targets if is_close(number, unit, t.value, step_unit, tolerance)]

    def right(self, number: float, unit: Unit, targets: list[Candidate]) -> Judgement | None:
        if self.step.accept is None:
            found = self.matching(number, unit, targets)
        elif self.marker.is_whole and not number.is_integer():
            found = []
        else:
            found = accepted(self.step, unit.to_si(number), self.follow_through)
        return earned(found, self.rules) if found else None

    def wrong_unit(self, reading: Reading, targets: list[Candidate]) -> Judgement | None:
        """Look for a unit in which the number would have been right."""
        if (share := self.marker.unit_credit) is not None:
            return self.in_own_unit(replace(reading, unit=self.step.unit), targets, share)
        # Almost any number is an acceptable free choice in some unit: only the step's own counts.
        units = [self.step.unit] if self.step.accept else common_units(self.step.unit)
        if reading.number:  # where 0 would pass, so would any number in a small enough unit
            targets = [each for each in targets if not self.matching(0, self.step.unit, [each])]
        for unit in units:
            if right := self.right(reading.number, unit, targets):
                credit = self.rules.unit_credit * right.credit
                meant = [unit.to_si(reading.number), *right.meant]
                return Judgement(Verdict.PARTIAL, credit, Reason.UNIT, right.sources, meant)
        return None

    def in_own_unit(
        self, meant: Reading, targets: list[Candidate], share: float
    ) -> Judgement | None:
        """Judge the bare number, and leave it the author's share for its wrong unit."""
        found = self.right(meant.number, meant.unit, targets) or self.foreseen(meant)
        if not (found and found.credit and share):
            return None
        found = found._replace(meant=[meant.si, *found.meant])
        if share == 1:
            return found
        credit = share * found.credit
        return Judgement(Verdict.PARTIAL, credit, Reason.UNIT, found.sources, found.meant)

    def foreseen(self, reading: Reading) -> Judgement | None:
        for index, mistake in enumerate(self.step.mistakes if reading.fits else ()):
            targets = targets_of(self.step, mistake.formula, self.follow_through)
            if found := self.matching(reading.number, reading.unit, targets, mistake.tolerance):
                return mistaken(self.step, index, found, self.rules)
        return None

    def wrong(self, reading: Reading) -> Judgement:
        if not reading.fits:
            meant = [self.step.unit.to_si(reading.number)]
            return Judgement(Verdict.WRONG, reason=Reason.UNIT, meant=meant)
        if self.step.accept:
            return Judgement(Verdict.WRONG, reason=Reason.NOT_ACCEPTED)
        own = self.follow_through.situations(self.step.formula.names, mixed=False)
        if slip := _slip_finder(self.step, self.marker).find(
            reading, (values for values, _ in own)
        ):
            return Judgement(Verdict.WRONG, reason=slip[0], meant=[slip[1]])
        return Judgement(Verdict.WRONG)
