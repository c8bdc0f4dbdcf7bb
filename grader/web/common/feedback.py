"""Puts a step's reading and its verdict into words."""

from typing import NamedTuple

from markupsafe import Markup, escape

from grader.language import Message
from grader.marking.read_answers import Unread, read_step
from grader.marking.results import SUCCESSES, Reason, StepResult, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Step
from grader.questions.kinds.registry import kind_of
from grader.questions.model.variant import Variant
from grader.services.student.page_data import AttemptPage
from grader.web.common.explanations import count_right, explain

_READ_AS = Message("Read as")
VERDICTS = {
    Verdict.CORRECT: Message("Correct"),
    Verdict.CARRIED: Message("Right method"),
    Verdict.PARTIAL: Message("Partly right"),
    Verdict.WRONG: Message("Wrong"),
    Verdict.UNREADABLE: Message("Not marked"),
    Verdict.BLANK: Message("No answer"),
    Verdict.PENDING: Message("Waiting for the teacher"),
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
    #: The names of the components that are not right, for a diagram to point at.
    faults: tuple[str, ...] = ()


def echo(step: Step, text: str, typed_in: str, rules: Rules, language: str) -> Echo:
    answer = read_step(step, text, typed_in, rules)
    if isinstance(answer, Unread):
        return (
            Echo(escape(answer.refusal.message.text(language)), True) if answer.refusal else Echo()
        )
    reading = kind_of(step).echo_html(step, answer, language)
    if not reading:
        return Echo()
    html = Markup(f"{_READ_AS.text(language)} {reading}")
    if answer.missing:
        html += Markup(' <span class="missing">{}</span>').format(answer.missing.text(language))
    return Echo(html)


def feedback(work: AttemptPage, step_id: str, language: str) -> Feedback | None:
    """Describe a step's mark, unless its field has changed since it was marked."""
    submission = work.submission
    saved = work.saved.get(step_id)
    mark = work.mark_of(step_id)
    if not (submission and mark) or step_id in work.unchecked:
        return None
    if submission.answers.get(step_id, "") != (saved.text if saved else ""):
        return None
    return feedback_on(work.variant, step_id, mark, language)


def feedback_on(
    variant: Variant,
    step_id: str,
    result: StepResult,
    language: str,
    *,
    is_for_teacher: bool = False,
) -> Feedback:
    """Half right does not read as wrong, even where it earns nothing."""
    verdict, right = result.verdict, count_right(result)
    if verdict is Verdict.WRONG and right and 2 * right >= len(result.components):
        verdict = Verdict.PARTIAL
    explanation = explain(variant, step_id, result, language, is_for_teacher=is_for_teacher)
    is_outdated = result.reason is Reason.REDO and verdict is not Verdict.CARRIED
    label = Message("Out of date") if is_outdated else VERDICTS[verdict]
    if result.reason is Reason.SELF_CHECK and not is_for_teacher:
        label = Message("Compare your answer with the rubric")
    elif verdict is Verdict.PENDING and not result.is_waiting:
        label = Message("Not marked")
    faults = tuple(c.name for c in result.components if c.name and c.verdict not in SUCCESSES)
    return Feedback(verdict, label.text(language), result.points, explanation, faults)
