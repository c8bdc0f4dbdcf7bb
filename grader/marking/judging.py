"""Judges one answer that was read, against the reference and the student's own earlier values."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.formulas.evaluation import is_same
from grader.formulas.formula import Formula
from grader.language import Message
from grader.marking.follow_through import Candidate, FollowThrough, Span, figures_typed
from grader.marking.results import Reason, Verdict
from grader.marking.slips import find_slip
from grader.marking.steps import Kind, Option, Rules, Step
from grader.marking.tolerance import DEFAULT_FIGURES, EXACT, Tolerance, is_close
from grader.quantities.reading import Reading
from grader.quantities.refusals import Refusal, needs_sign
from grader.quantities.rounding import rounds_to
from grader.quantities.unit_choice import common_units
from grader.quantities.units import Unit


class Judgement(NamedTuple):
    verdict: Verdict
    credit: float = 0.0
    reason: Reason | Refusal | None = None
    sources: tuple[str, ...] = ()
    #: The SI values that the answer stands for besides the one typed: unrounded, or as meant.
    meant: Sequence[float] = ()
    mistake: int | None = None
    refusal: Message | None = None


def unsigned() -> Judgement:
    """Ask again for a size where the answer is negative: it may be true, but is not the answer."""
    refusal = needs_sign()
    return Judgement(Verdict.UNREADABLE, reason=refusal.reason, refusal=refusal.message)


def earned(found: list[Candidate], rules: Rules) -> Judgement:
    """Judge a right method, given the targets that the answer meets."""
    meant = [lead.value for lead in found]
    if all(lead.wrong_sources for lead in found):
        credit, sources = rules.carried_credit, found[0].wrong_sources
        return Judgement(Verdict.CARRIED, credit, sources=sources, meant=meant)
    return Judgement(Verdict.CORRECT, 1.0, meant=meant)


def mistaken(step: Step, index: int, found: list[Candidate], rules: Rules) -> Judgement:
    """Judge an answer that meets the targets of one of the author's mistakes."""
    share = step.mistakes[index].credit
    as_method = earned(found, rules)
    if share == 1:  # another right answer
        return as_method._replace(mistake=index)
    return as_method._replace(
        verdict=Verdict.PARTIAL if share else Verdict.WRONG,
        credit=share * as_method.credit,
        reason=Reason.MISTAKE,
        mistake=index,
    )


class Judge:
    def __init__(self, step: Step, trail: FollowThrough, rules: Rules) -> None:
        self.step = step
        self.trail = trail
        self.rules = rules
        self.reference = trail.references[step.id]
        self.tolerance = (
            EXACT if step.kind is Kind.INTEGER else step.tolerance or rules.usual_tolerance
        )

    def number(self, reading: Reading) -> Judgement:
        targets = self.targets(self.step.formula)
        if reading.fits:
            if right := self.right(reading.number, reading.unit, targets):
                return right
            if span := self.span_around(reading):
                return earned([Candidate(span.nearest(reading.si), span.wrong_sources)], self.rules)
        if reading.is_size and any(target.value < 0 for target in targets):
            return unsigned()
        partial = [self.foreseen(reading), self.wrong_unit(reading, targets)]
        if found := [judgement for judgement in partial if judgement]:
            return max(found, key=lambda judgement: judgement.credit)
        return self.wrong(reading)

    def span_around(self, reading: Reading) -> Span | None:
        """Find whether the answer follows from the digits that rounding took off a wrong value."""
        step = self.step
        if step.accept or (step.kind is Kind.INTEGER and not reading.number.is_integer()):
            return None
        if (span := self.trail.span(step.formula)) is None:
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

    def option(self, option: Option) -> Judgement:
        """Judge a choice. One that uses earlier steps is a conclusion from the student's own."""
        step, trail = self.step, self.trail
        if waiting := tuple(name for name in step.inputs if name in trail.unanswered):
            return Judgement(Verdict.UNREADABLE, reason=Reason.NEEDS_WORK, sources=waiting)
        if step.accept:
            accepted = self.accepted(step.accept, option.value)
            return earned(accepted, self.rules) if accepted else self.wrong_option(option, None)
        own = trail.outcomes(step.formula, with_barren=True)
        agreeing = [lead for lead in own if is_same(lead.value, option.value)]
        if is_same(self.reference, option.value):
            if agreeing or not own:
                return Judgement(Verdict.CORRECT, 1.0)
        elif agreeing and trail.barren.isdisjoint(step.inputs):
            sources = agreeing[0].wrong_sources or tuple(filter(trail.leads.get, step.inputs))
            return Judgement(Verdict.CARRIED, self.rules.carried_credit, sources=sources)
        is_against = own and not agreeing and any(name in trail.leads for name in step.inputs)
        return self.wrong_option(option, Reason.AGAINST_OWN_WORK if is_against else None)

    def targets(self, formula: Formula) -> list[Candidate]:
        """List what a formula gives on the student's own values, and on the references."""
        is_main = formula is self.step.formula
        reference = Candidate(self.reference if is_main else formula.follow(self.trail.references))
        if self.trail.leads.keys().isdisjoint(formula.names):
            return [reference]
        return [*self.trail.outcomes(formula, mixed=is_main), reference]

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
        elif self.step.kind is Kind.INTEGER and not number.is_integer():
            found = []
        else:
            found = self.accepted(self.step.accept, unit.to_si(number))
        return earned(found, self.rules) if found else None

    def accepted(self, condition: Formula, value: float | str) -> list[Candidate]:
        situations = [(self.trail.references, ()), *self.trail.situations(condition.names)]
        return [
            Candidate(value, sources)
            for values, sources in situations
            if condition.follow({**values, self.step.id: value}) == 1
        ]

    def wrong_unit(self, reading: Reading, targets: list[Candidate]) -> Judgement | None:
        """Look for a unit in which the number would have been right."""
        if (share := self.step.unit_credit) is not None:
            return self.in_own_unit(replace(reading, unit=self.step.unit), targets, share)
        # Almost any number is an acceptable free choice in some unit: only the step's own counts.
        units = [self.step.unit] if self.step.accept else common_units(self.step.unit)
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
            targets = self.targets(mistake.formula)
            if found := self.matching(reading.number, reading.unit, targets, mistake.tolerance):
                return mistaken(self.step, index, found, self.rules)
        return None

    def wrong(self, reading: Reading) -> Judgement:
        if not reading.fits:
            meant = [self.step.unit.to_si(reading.number)]
            return Judgement(Verdict.WRONG, reason=Reason.UNIT, meant=meant)
        if self.step.accept:
            return Judgement(Verdict.WRONG, reason=Reason.NOT_ACCEPTED)
        own = self.trail.situations(self.step.formula.names, mixed=False)
        if slip := find_slip(self.step, reading, (values for values, _ in own)):
            return Judgement(Verdict.WRONG, reason=slip[0], meant=[slip[1]])
        return Judgement(Verdict.WRONG)

    def wrong_option(self, option: Option, reason: Reason | None) -> Judgement:
        for index, mistake in enumerate(self.step.mistakes):
            targets = self.targets(mistake.formula)
            if found := [lead for lead in targets if is_same(lead.value, option.value)]:
                return mistaken(self.step, index, found, self.rules)
        return Judgement(Verdict.WRONG, reason=reason)
