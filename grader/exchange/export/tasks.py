"""A variant as a list of tasks that are marked one by one, with what that loses."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

from grader.exchange.export.formula_values import Probe, probe
from grader.exchange.export.portable_html import options_with_images
from grader.language import Message
from grader.marking.steps import Step, step_id_of
from grader.questions.display.solution import step_context
from grader.questions.display.statement import ShownStep, ShownVariant, present
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.kinds.registry import kind_of
from grader.questions.model.definition import StepDefinition
from grader.questions.model.variant import Variant

_FREE_CHOICE = Message(
    "A free choice has no single correct answer. It is not marked, and the text tells students "
    "which value to use."
)
_POOLED = Message(
    "Each yes or no of a table is marked alone, so the same answer everywhere can earn points."
)
_SHOWN = Message(
    "The key comes from the exact earlier result, not from the rounded one that the section shows."
)


@dataclass(frozen=True)
class Task:
    number: int
    asked: StepDefinition
    shown: ShownStep
    quiz: QuizStep


@dataclass(frozen=True)
class ExportedVariant:
    """A variant in one language."""

    variant: Variant
    shown: ShownVariant
    probe: Probe
    locale: str

    @classmethod
    def of(cls, variant: Variant, locale: str) -> "ExportedVariant":
        return cls(variant, present(variant, locale), probe(variant), locale)

    @property
    def looks(self) -> Hashable:
        """What tells it from another variant, for a student."""
        orders = (option for step in self.shown.steps for option in step.view.options_html)
        return (*self.variant.numbers.values(), *self.probe.numbers.values(), *orders)

    def tasks(self) -> list[Task]:
        return [self.task(index) for index in range(len(self.shown.steps))]

    def task(self, index: int) -> Task:
        shown = self.shown.steps[index]
        asked = self.variant.model.asked[shown.id]
        kind, at = kind_of(asked.step), step_context(self.variant, asked, self.locale)
        if asked.step.accept:
            result = kind.reference_in_words(at)
            imposed = Message("Not marked. In the next steps, use {value}.", value=result)
            quiz = QuizStep([], result, imposed.text(self.locale), _FREE_CHOICE)
        else:
            quiz = options_with_images(kind.quiz_step(at, self.probe.values))
        if asked.step.is_numeric and not quiz.loss and _uses_shown_result(asked.step):
            quiz = replace(quiz, loss=_SHOWN)
        if asked.step.pool:
            quiz = replace(quiz, loss=_POOLED)
        return Task(index + 1, asked, shown, quiz)


def _uses_shown_result(step: Step) -> bool:
    return not set(map(step_id_of, step.shown_before)).isdisjoint(map(step_id_of, step.inputs))


def distinct(variants: Iterable[Variant], locale: str) -> list[ExportedVariant]:
    found: dict[Hashable, ExportedVariant] = {}
    for fixed in (ExportedVariant.of(variant, locale) for variant in variants):
        found.setdefault(fixed.looks, fixed)
    return list(found.values())
