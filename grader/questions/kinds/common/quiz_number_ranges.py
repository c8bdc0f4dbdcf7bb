"""The fixed keys with which a quiz, or a teacher with a printed key, marks a number."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from grader.formulas.evaluation import Values, quietly
from grader.language import Message
from grader.marking.rules import Rules
from grader.marking.steps import Step
from grader.marking.tolerance import Tolerance
from grader.quantities.formatting import show_number, show_percent, show_quantity
from grader.quantities.rounding import round_figures
from grader.questions.kinds.base import StepContext
from grader.questions.kinds.quiz_data import NumberBlank, Window

#: Rounding a key moves it by at most this share of its margin.
_BLUR = 1e-3
_KEY_FIGURES = range(6, 15)


class QuizTarget(NamedTuple):
    value: float | str
    credit: float = 1.0
    feedback_html: str | None = None
    #: Where it differs from the step's.
    tolerance: Tolerance | None = None


def quiz_targets(at: StepContext[Any], values: Values) -> list[QuizTarget]:
    """List the reference, then what each of the author's mistakes gives."""
    texts = at.definition.mistake_feedback
    feedback = (text.html(at.locale, at.show) if text else None for text in texts)
    with quietly():
        mistaken = [
            QuizTarget(each.formula.follow(values), each.credit, html, each.tolerance)
            for each, html in zip(at.step.mistakes, feedback, strict=True)
        ]
    return [QuizTarget(values[at.step.id]), *mistaken]


def number_blank(at: StepContext[Any], values: Values) -> NumberBlank:
    """Accept what marking accepts in the step's own unit, when all earlier steps are right."""
    usual = at.step.tolerance or at.rules.usual_tolerance
    windows = [
        Window(centre, margin, target.credit, target.feedback_html)
        for target in quiz_targets(at, values)
        if not isinstance(target.value, str) and math.isfinite(target.value)
        for centre, margin in _equivalent_spans(at.step, target.value, target.tolerance or usual)
    ]
    return NumberBlank(windows)


def _equivalent_spans(
    step: Step, target: float, tolerance: Tolerance
) -> Iterator[tuple[float, float]]:
    """Yield the spans of an SI target, then the same margin around each of its equivalents."""
    spans = list(_spans(step, target, tolerance))
    yield from spans
    for other in step.equivalents.usual(target)[1:]:
        if other == -target:
            yield from ((-centre, margin) for centre, margin in spans)
        else:
            yield round_figures(float(step.unit.from_si(other)), _KEY_FIGURES[-1] - 4), spans[0][1]


def _spans(step: Step, target: float, tolerance: Tolerance) -> Iterator[tuple[float, float]]:
    """Yield the margin around an SI target, and its rounding if that passes from further away."""
    number = float(step.unit.from_si(target))
    margin = float(tolerance.margin(target, step.unit) / step.unit.factor)
    keys = [round_figures(number, figures) for figures in _KEY_FIGURES]
    blur = max(_BLUR * margin, 1e-13 * abs(number))
    centre = next((key for key in keys if abs(key - number) <= blur), keys[-1])
    yield centre, round_figures(margin, _KEY_FIGURES[0])
    if tolerance.figures:
        rounded = round_figures(number, tolerance.figures)
        if abs(rounded - centre) >= margin * (1 - _BLUR) and rounded != centre:
            yield rounded, 0.0


def quiz_rule(at: StepContext[Any], closeness: Message) -> str:
    """Tell the student how to type a number in a quiz."""
    sentences = [closeness]
    if at.step.unit.terms:
        sentences.insert(0, Message("Type only the number, in the unit shown."))
    return " ".join(sentence.text(at.locale) for sentence in sentences)


def sign_rule(step: Step) -> Message | None:
    return Message("Either sign is accepted.") if step.equivalents.either_sign else None


def tolerance_rule(tolerance: Tolerance | None, locale: str, rules: Rules) -> Message:
    """Say what `is_close` really accepts."""
    if tolerance is None:
        return Message(
            "Within {margin}, or rounded to {figures} significant figures.",
            margin=show_percent(rules.tolerance, locale),
            figures=rules.figures,
        )
    if not tolerance.size:
        return Message("The exact value.")
    if tolerance.is_factor:
        return Message("Within a factor of {n}.", n=show_number(1 + tolerance.size, locale))
    if tolerance.unit:
        margin = show_quantity(tolerance.size, tolerance.unit, locale)
    else:
        margin = show_percent(tolerance.size, locale)
    if tolerance.is_strict:
        return Message("The error must be less than {margin}.", margin=margin)
    return Message("Within {margin}.", margin=margin)
