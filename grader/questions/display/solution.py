"""The right answers and the worked solution of a variant."""

from dataclasses import replace
from typing import Any

from grader.marking.rules import DEFAULT_RULES, Rules
from grader.questions.kinds.base import StepContext
from grader.questions.kinds.page_data import WorkedStep
from grader.questions.kinds.registry import kind_of
from grader.questions.kinds.worked_lets import let_in_words, opening_lines
from grader.questions.model.definition import StepDefinition
from grader.questions.model.texts import Show
from grader.questions.model.variant import Variant


def step_context(
    variant: Variant, asked: StepDefinition, locale: str, rules: Rules = DEFAULT_RULES
) -> StepContext[Any]:
    """Gather what a step's kind needs to show that step."""
    return StepContext(variant, asked, locale, value_shower(variant, locale), rules)


def work_step(variant: Variant, asked: StepDefinition, locale: str) -> WorkedStep:
    at = step_context(variant, asked, locale)
    prose = asked.solution.html(locale, at.show) if asked.solution else None
    if svg := at.drawn(asked.solution_figure, "solution"):
        prose = f"{prose or ''}<figure>{svg}</figure>"
    kind = kind_of(asked.step)
    worked = kind.solution(at)
    preparation = [*opening_lines(at), *worked.preparation]
    return replace(worked, preparation=preparation, prose=prose, picture=kind.reference_picture(at))


def value_shower(variant: Variant, locale: str) -> Show:
    """Return what writes a given or a reference in a text."""
    model = variant.model

    def show(name: str) -> str:
        if name in model.givens:
            return model.givens[name].domain.show(variant.numbers[name], locale)
        if name in model.lets:
            return let_in_words(variant, name, locale)
        asked = model.computed[name]
        return kind_of(asked.step).reference_in_words(step_context(variant, asked, locale))

    return show


def shown_reference(variant: Variant, asked: StepDefinition, locale: str) -> str:
    """Write a step's reference so that it is marked correct if typed back."""
    return kind_of(asked.step).reference_text(step_context(variant, asked, locale))
