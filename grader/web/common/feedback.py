"""Puts a step's reading and its verdict into words. A mistake is named, but never its factor."""

from typing import NamedTuple

from markupsafe import Markup, escape

from grader.language import Message, PluralMessage
from grader.marking.read_answers import Unread, read_step
from grader.marking.results import Reason, StepResult, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Step
from grader.questions.display.solution import value_shower
from grader.questions.display.statement import optional_html
from grader.questions.kinds.registry import kind_of
from grader.questions.model.variant import Variant
from grader.services.student.page_data import AttemptPage

_READ_AS = Message("Read as")
VERDICTS = {
    Verdict.CORRECT: Message("Correct"),
    Verdict.CARRIED: Message("Right method"),
    Verdict.PARTIAL: Message("Partly right"),
    Verdict.WRONG: Message("Wrong"),
    Verdict.UNREADABLE: Message("Not marked"),
    Verdict.BLANK: Message("No answer"),
}
_REASONS = {
    Reason.UNIT: Message("This unit does not measure the quantity asked for."),
    Reason.DIMENSION: Message("Check the dimensions: this cannot be the quantity asked for."),
    Reason.AGAINST_OWN_WORK: Message("This does not follow from your own results above."),
    Reason.NOT_ACCEPTED: Message("This choice does not meet the conditions."),
    Reason.SIGN: Message("Check the sign."),
    Reason.POWER_OF_TEN: Message("Check your unit conversions and powers of ten."),
    Reason.INVERTED: Message("Check whether your ratio is inverted."),
    Reason.RADIUS_DIAMETER: Message("Check whether each length is a radius or a diameter."),
    Reason.TWO_PI: Message("Check your conversions between revolutions and radians."),
    Reason.DEGREES: Message("Check whether each angle is in degrees or radians."),
    Reason.SIN_COS: Message("Check your sines and cosines."),
    Reason.WEIGHT_MASS: Message("Check whether you need a mass or a weight."),
}


class Echo(NamedTuple):
    """How a text is read. It says nothing of whether the answer is right."""

    html: Markup = Markup()
    is_refusal: bool = False

    def without_refusal(self) -> "Echo":
        return Echo() if self.is_refusal else self


class Feedback(NamedTuple):
    verdict: Verdict
    label: str
    points: float
    explanation: str | None


def echo(step: Step, text: str, typed_in: str, rules: Rules, language: str) -> Echo:
    answer = read_step(step, text, typed_in, rules)
    if isinstance(answer, Unread):
        return (
            Echo(escape(answer.refusal.message.text(language)), True) if answer.refusal else Echo()
        )
    reading = kind_of(step).echo_html(step, answer, language)
    return Echo(Markup(f"{_READ_AS.text(language)} {reading}")) if reading else Echo()


def feedback(work: AttemptPage, step_id: str, language: str) -> Feedback | None:
    """Describe a step's mark, unless its field has changed since it was marked."""
    submission = work.submission
    saved = work.saved.get(step_id)
    if not submission or step_id in work.unchecked:
        return None
    if submission.answers.get(step_id, "") != (saved.text if saved else ""):
        return None
    return feedback_on(work.variant, step_id, submission.result.steps[step_id], language)


def feedback_on(variant: Variant, step_id: str, result: StepResult, language: str) -> Feedback:
    label = VERDICTS[result.verdict].text(language)
    explanation = explain(variant, step_id, result, language)
    return Feedback(result.verdict, label, result.points, explanation)


def explain(variant: Variant, step_id: str, result: StepResult, language: str) -> str | None:
    asked = variant.model.asked[step_id]
    authors_words = {Verdict.CORRECT: asked.say_right, Verdict.WRONG: asked.say_wrong}.get(
        result.verdict
    )
    if result.mistake is not None:
        authors_words = asked.mistake_feedback[result.mistake]
    if authors_words or result.mistake is not None:
        return Markup(optional_html(authors_words, language, value_shower(variant, language)) or "")
    if result.refusal:
        return result.refusal.text(language)
    order = list(variant.model.asked)
    numbers = sorted(order.index(source) + 1 for source in result.sources)
    message = _message(result)
    return message.text(language, steps=", ".join(map(str, numbers))) if message else None


def _message(result: StepResult) -> Message | None:
    if result.reason is Reason.NEEDS_WORK:
        return PluralMessage(
            "Answer step {steps} first: a conclusion rests on your own results.",
            "Answer steps {steps} first: a conclusion rests on your own results.",
            len(result.sources),
        )
    if result.verdict is Verdict.CARRIED:
        return PluralMessage(
            "This follows from your own answer to step {steps}.",
            "This follows from your own answers to steps {steps}.",
            len(result.sources),
        )
    if result.verdict is Verdict.PARTIAL and result.reason is Reason.UNIT:
        return Message("Check the unit.")
    return _REASONS.get(result.reason) if isinstance(result.reason, Reason) else None
