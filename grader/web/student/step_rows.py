"""What the templates need to show the steps of an attempt."""

from dataclasses import dataclass, replace
from typing import Any

from grader.marking.results import Verdict
from grader.questions.display.answer_words import in_words
from grader.questions.display.solution import value_shower, work_step
from grader.questions.display.statement import ShownStep, optional_html
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.page_data import WorkedStep
from grader.questions.kinds.registry import kind_of
from grader.services.grading.saved_answers import SavedAnswer
from grader.services.student.page_data import AttemptPage
from grader.services.student.step_states import StepState
from grader.web.common.answer_form import filled_fields
from grader.web.common.feedback import Echo, Feedback, echo, feedback
from grader.web.common.i18n import language
from grader.web.common.rubric_lines import ShownLine, shown_lines
from grader.web.student.closed_step import why_unread
from grader.web.student.page_changes import step_digest
from grader.web.student.statement_cache import shown_question


@dataclass(frozen=True)
class StepRow:
    step: ShownStep
    state: StepState
    saved: SavedAnswer
    is_unchecked: bool
    #: A text that came too late, in words.
    late: str | None
    #: An answer beyond the limit of tries, in words.
    beyond_tries: str | None
    values: FormValues
    echo: Echo
    feedback: Feedback | None
    solution: WorkedStep | None
    digest: str
    rubric_lines: list[ShownLine]


def whole_question(work: AttemptPage) -> dict[str, Any]:
    """Return the variables of a template that shows every step."""
    locale = language()
    shown = shown_question(work.variant, locale, work.rules)
    prose = work.variant.model.solution if work.shows_solution else None
    return {
        "work": work,
        "question": shown,
        "rows": [step_row(work, step, locale) for step in shown.steps],
        "solution_html": optional_html(prose, locale, value_shower(work.variant, locale)),
    }


def step_row(work: AttemptPage, step: ShownStep, locale: str) -> StepRow:
    asked = work.variant.model.asked[step.id]
    saved = work.saved.get(step.id, SavedAnswer("", locale))
    state = work.steps[step.id]
    marked = None if state.is_added else feedback(work, step.id, locale)
    reading = echo(asked.step, saved.text, saved.locale, work.rules, locale)
    is_closed = not work.takes_answers or state.tries_left == 0
    if marked or is_closed:  # the verdict says the same, or nothing can be typed
        reading = reading.without_refusal()
    if is_closed and work.submission and marked and marked.verdict is Verdict.UNREADABLE:
        reason = work.submission.result.steps[step.id].reason
        marked = marked._replace(explanation=why_unread(reason, locale))
    solution = work_step(work.variant, asked, locale) if work.shows_solution else None
    late = work.late.get(step.id)
    fields = filled_fields(asked.step, saved.text, saved.locale, work.rules)
    texts = {step_id: each.text for step_id, each in work.saved.items()}
    return StepRow(
        step if state.points is None else replace(step, points=state.points),
        state,
        saved,
        step.id in work.unchecked,
        late and in_words(work.variant, step.id, late.text, locale),
        state.beyond_tries and in_words(work.variant, step.id, state.beyond_tries, locale),
        kind_of(asked.step).following(asked.step, fields, texts, saved.locale),
        reading,
        marked,
        solution,
        step_digest(work, step.id),
        shown_lines(work.variant, step.id, dict(state.rubric_lines), locale),
    )
