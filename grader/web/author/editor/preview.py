"""The editor's preview: the check's findings, and the question as a student gets it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.marking.results import Result
from grader.marking.rules import DEFAULT_RULES
from grader.quantities.formatting import show_quantity
from grader.questions.check.answer_spread import Histogram, spreads
from grader.questions.check.run import check_question
from grader.questions.display.answer_words import in_words
from grader.questions.display.solution import shown_reference, value_shower, work_step
from grader.questions.display.statement import ShownStep, ShownVariant, present
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.page_data import WorkedStep
from grader.questions.kinds.registry import kind_of
from grader.questions.loading.load import load_source
from grader.questions.model.findings import QuestionError
from grader.questions.model.source import Source
from grader.questions.model.variant import Variant
from grader.questions.question import Question
from grader.services.library import stored_documents
from grader.services.library.stored_documents import ListedDocument
from grader.web.author.editor.completions import Completion, names_in
from grader.web.author.editor.field_errors import FieldError, notes_on
from grader.web.author.editor.file_to_form import form_of
from grader.web.common.answer_form import filled_fields
from grader.web.common.feedback import Echo, Feedback, echo, feedback_on

_SAMPLES = 8
_DIGITS = 3


class TriedAnswers(NamedTuple):
    """The variant that the author looks at, and the answers that they try on it."""

    locale: str
    seed: int
    answers: Mapping[str, FormValues]


@dataclass(frozen=True)
class PreviewStep:
    """A step as the student's page shows it, and its solution."""

    step: ShownStep
    values: FormValues
    echo: Echo
    feedback: Feedback | None
    worked: WorkedStep
    solution: None = None


@dataclass(frozen=True)
class AnswerSpread:
    name: str
    #: For a number: its least, median and greatest. For options: the words of each.
    labels: Sequence[str]
    shares: Sequence[float]
    is_numeric: bool


@dataclass(frozen=True)
class PreviewPage:
    question: ShownVariant
    rows: Sequence[PreviewStep]
    #: The points that the tried answers earn, and the points to be had.
    points: tuple[float, float] | None
    #: The values of each given and step in a few variants.
    samples: Mapping[str, Sequence[str]]
    spreads: Sequence[AnswerSpread]
    distinct_variants: int
    documents: Sequence[ListedDocument]


@dataclass(frozen=True)
class EditorPreview:
    notes: Sequence[FieldError]
    #: None while the question has a fault.
    sheet: PreviewPage | None = None
    names: Sequence[Completion] = ()
    title: Mapping[str, str] = field(default_factory=dict)


def preview(source: Source, tried: TriedAnswers) -> EditorPreview:
    """Check and work a draft. That can take long, so call it through `child_process.run`."""
    form, sheet = form_of(source.text, tried.locale), None
    try:
        question = load_source(source, "")
        report = check_question(question)
        findings = report.findings
        if report.is_sound:
            sheet = _sheet(question, tried, report.distinct_variants)
    except QuestionError as error:
        findings = list(error.findings)
    notes = notes_on(findings, form, tried.locale)
    if form is None:
        return EditorPreview(notes, sheet)
    return EditorPreview(notes, sheet, names_in(form.document.data), form.title)


def _sheet(question: Question, tried: TriedAnswers, distinct_variants: int) -> PreviewPage:
    variant, locale = question.variant(tried.seed), tried.locale
    shown = present(variant, locale)
    answers = {
        step.id: kind_of(step).from_form(step, tried.answers.get(step.id, FormValues()))
        for step in variant.model.steps
    }
    result = variant.mark(answers, locale) if any(answers.values()) else None
    return PreviewPage(
        shown,
        [_row(variant, step, answers[step.id], locale, result) for step in shown.steps],
        (result.points, result.possible) if result else None,
        _samples([question.variant(tried.seed + n) for n in range(_SAMPLES)], locale),
        list(_spreads(variant, locale)),
        distinct_variants,
        stored_documents.of_question(question, locale),
    )


def _row(
    variant: Variant, step: ShownStep, typed: str, locale: str, result: Result | None
) -> PreviewStep:
    asked = variant.model.asked[step.id]
    values = filled_fields(asked.step, typed, locale, DEFAULT_RULES)
    reading = echo(asked.step, typed, locale, DEFAULT_RULES, locale)
    marked = feedback_on(variant, step.id, result.steps[step.id], locale) if result else None
    worked = work_step(variant, asked, locale)
    return PreviewStep(step, values, reading.without_refusal(), marked, worked)


def _samples(variants: Sequence[Variant], locale: str) -> dict[str, list[str]]:
    model = variants[0].model
    givens = {name: [value_shower(v, locale)(name) for v in variants] for name in model.givens}
    steps = {
        name: [shown_reference(variant, asked, locale) for variant in variants]
        for name, asked in model.asked.items()
        if asked.step.is_numeric or asked.step.options
    }
    return givens | steps


def _spreads(variant: Variant, locale: str) -> Iterator[AnswerSpread]:
    for step, spread in spreads(variant.model):
        if isinstance(spread, Histogram):
            marks = (spread.least, spread.median, spread.greatest)
            labels = [show_quantity(each, step.unit, locale, _DIGITS) for each in marks]
            yield AnswerSpread(step.id, labels, spread.shares, True)
        else:
            labels = [in_words(variant, step.id, option, locale) for option in spread]
            yield AnswerSpread(step.id, labels, [*spread.values()], False)
