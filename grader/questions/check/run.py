"""Checks a question: marks its examples, and works thousands of its variants as arrays."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from grader.formulas.evaluation import quietly
from grader.formulas.formula import Formula
from grader.formulas.mending import Mender
from grader.language import DEFAULT_LANGUAGE
from grader.marking.results import Reason, Result, Verdict
from grader.phrases import Phrase, joined
from grader.quantities.units import Unit
from grader.questions.check.hand_conversions import hand_conversions
from grader.questions.check.pounds import pounds_as_force
from grader.questions.check.sign_convention import sign_convention
from grader.questions.display.solution import shown_reference
from grader.questions.kinds.check_data import StepWarning, VariantSample
from grader.questions.kinds.registry import kind_of
from grader.questions.model.definition import Example, QuestionDefinition, StepDefinition
from grader.questions.model.findings import FileLine, Finding, QuestionError
from grader.questions.model.givens import Derived
from grader.questions.model.variant import Variant
from grader.questions.question import Question
from grader.questions.variants.rare_draws import rarity_fault
from grader.questions.variants.requirements import draw
from grader.questions.variants.sampling import Variants
from grader.questions.variants.unusable import describe, undefined_values, unmarkable_steps

VARIANTS = 10_000
#: With fewer distinct variants, students of one class often share theirs.
FEWEST_VARIANTS = 100


@dataclass(frozen=True)
class CheckReport:
    findings: list[Finding]
    #: How many of the variants that were worked differ from each other.
    distinct_variants: int = 0

    @property
    def is_sound(self) -> bool:
        return not any(finding.is_fault for finding in self.findings)


def check_question(question: Question) -> CheckReport:
    model = question.model
    findings = [*model.warnings, *(f for each in model.examples for f in _marked(question, each))]
    report = check_variants(model)
    findings = sorted([*findings, *report.findings], key=lambda each: each.line or 0)
    return CheckReport(list(dict.fromkeys(findings)), report.distinct_variants)


def check_variants(model: QuestionDefinition) -> CheckReport:
    """Work the variants of seeds 0 to 9,999."""
    if rare := rarity_fault(model, VARIANTS):
        return CheckReport([rare])
    variants, _ = draw(model, np.arange(VARIANTS, dtype=np.uint64))
    distinct = _count_distinct(model, variants)
    with quietly():
        findings = [
            *undefined_values(model, variants),
            *unmarkable_steps(model, variants, np.True_),
            *_figure_faults(model, variants),
        ]
        if not findings:
            findings += _step_warnings(model, variants)
    has_numbers = any(step.is_numeric for step in model.steps)
    if has_numbers and distinct < FEWEST_VARIANTS and "few-variants" not in model.intended:
        problem = Phrase("The question has only 1 variant.")
        if distinct > 1:
            problem = Phrase("The question has only {count} variants.", count=distinct)
        remedy = _or_intended(
            Phrase("Make more of its givens random"), "few-variants", in_step=False
        )
        findings.append(model.place.at("given").finding(problem, remedy, "few-variants"))
    return CheckReport(findings, distinct)


def _or_intended(remedy: str, code: str, in_step: bool) -> Phrase:
    owner = Phrase("the step") if in_step else Phrase("the question")
    fields = {"remedy": remedy, "code": code, "owner": owner}
    return Phrase("{remedy}, or add `intended: [{code}]` to {owner}.", **fields).in_forms(
        Phrase("{remedy}, or ignore this warning.", remedy=remedy)
    )


def _step_warnings(model: QuestionDefinition, variants: Variants) -> Iterator[Finding]:
    """Warn of steps that can be passed without the work, or that rounding decides."""
    sample, mender = VariantSample(model, variants.numbers, variants.values, VARIANTS), Mender()
    for asked in model.asked.values():
        intended = model.intended | asked.intended
        for code, problem, remedy in _warnings_about(asked, sample):
            if code not in intended:
                yield asked.place.finding(problem, _or_intended(remedy, code, in_step=True), code)
        for each in () if "converted-by-hand" in intended else (asked, *asked.outputs):
            yield from _converted(each.formula, each.step.unit, asked.place, model, mender, True)
    for given in model.givens.values():
        if isinstance(given.source, Derived) and "converted-by-hand" not in model.intended:
            formula, unit = given.source.formula, given.domain.unit
            yield from _converted(formula, unit, given.place, model, mender, False)


def _converted(
    formula: Formula,
    unit: Unit,
    place: FileLine,
    model: QuestionDefinition,
    mender: Mender,
    in_step: bool,
) -> Iterator[Finding]:
    for code, problem, remedy in hand_conversions(formula, unit, model):
        if mend := mender.mend(formula.text, model.unit_of, unit):
            remedy = Phrase("Write {formula}", formula=mend.new)
        yield place.at("formula").finding(problem, _or_intended(remedy, code, in_step), code, mend)


def _warnings_about(asked: StepDefinition, sample: VariantSample) -> Iterator[StepWarning]:
    step, model = asked.step, sample.model
    yield from kind_of(step).warnings(step, sample)
    yield from pounds_as_force(step, model)
    yield from sign_convention(asked, sample)


def _marked(question: Question, example: Example) -> Iterator[Finding]:
    spec = example.spec
    try:
        variant = question.variant(spec.seed, spec.given)
    except QuestionError as error:
        yield from (example.place.finding(*each.words) for each in error.findings)
        return
    locale = spec.locale or next(iter(question.model.languages), DEFAULT_LANGUAGE)
    result = _mark_with_working(variant, spec.answers, locale)
    for name in {**spec.answers, **spec.verdicts}:
        is_for_teacher = bool(question.model.asked[name].step.rubric)
        usual = Verdict.PENDING if is_for_teacher else Verdict.CORRECT
        marked, expected = result.steps[name], spec.verdicts.get(name, usual)
        if marked.verdict != expected:
            reason = f" ({marked.reason})" if marked.reason else ""
            fields = {"answer": spec.answers.get(name, ""), "name": name}
            problem = Phrase(
                "The example's answer {answer!r} to {name} is {verdict}{reason}, not {expected}.",
                **fields,
                verdict=marked.verdict,
                reason=reason,
                expected=expected,
            ).in_forms(
                Phrase(
                    "The example's answer {answer!r} to {name} is not marked as expected.", **fields
                )
            )
            reference = shown_reference(variant, question.model.asked[name], DEFAULT_LANGUAGE)
            remedy = Phrase(
                "The formula gives {reference}: correct it or the example.", reference=reference
            )
            if is_for_teacher:
                remedy = Phrase("A teacher marks this step, so any answer to it is pending.")
            if marked.refusal:
                remedy = joined("", [marked.refusal])
            yield example.answer_places[name].finding(problem, remedy)


def _mark_with_working(variant: Variant, answers: Mapping[str, object], locale: str) -> Result:
    """Mark an example, which may state a conclusion without the steps that lead to it."""
    result = variant.mark(answers, locale)
    awaited = {
        name: shown_reference(variant, variant.model.asked[name], locale)
        for marked in result.steps.values()
        if marked.reason == Reason.NEEDS_WORK
        for name in marked.sources
        if name not in answers
    }
    return _mark_with_working(variant, {**answers, **awaited}, locale) if awaited else result


def _count_distinct(model: QuestionDefinition, variants: Variants) -> int:
    """Count variants by a hash of the drawn givens that some step depends on."""
    used = model.behind(model.asked)
    key = np.zeros(VARIANTS, dtype=np.uint64)
    for name, numbers in variants.numbers.items():
        if name in used and np.ndim(numbers):
            if numbers.dtype.kind == "U":
                numbers = np.unique(numbers, return_inverse=True)[1]
            bits = np.asarray(numbers, dtype=float).view(np.uint64)
            key = (key ^ bits) * np.uint64(0x9E3779B97F4A7C15)
            key ^= key >> np.uint64(29)
    return int(np.count_nonzero(np.diff(np.sort(key)))) + 1


def _figure_faults(model: QuestionDefinition, variants: Variants) -> Iterator[Finding]:
    for figure in model.figures:
        for place, formula, where in figure.undefined(variants.values):
            problem = Phrase(
                "The figure cannot be drawn{case}.", case=describe(model, variants, formula, where)
            )
            yield place.finding(problem, Phrase("Correct this formula, or the ranges."))
            break
