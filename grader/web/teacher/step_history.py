"""Tells, step by step, what a student answered and why each answer got its mark."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from itertools import groupby

from markupsafe import Markup

from grader.marking.open_answers import OpenAnswer
from grader.marking.results import Verdict
from grader.marking.rules import Rules
from grader.questions.display.answer_words import in_lines
from grader.questions.display.solution import step_context
from grader.questions.display.statement import ShownStep, ShownVariant, present
from grader.questions.kinds.registry import kind_of
from grader.questions.model.variant import Variant
from grader.services.grading import hand_marks
from grader.services.grading.attempt_score import AttemptScore
from grader.services.teacher.student_work import AttemptReview
from grader.web.common.feedback import echo, feedback_on
from grader.web.common.i18n import language
from grader.web.common.rubric_lines import ShownLine, shown_lines


@dataclass(frozen=True)
class PastAnswer:
    typed: str
    reading: Markup
    verdict: Verdict
    label: str
    explanation: str | None
    points: float
    tries: int = field(compare=False)
    is_after_hint: bool
    #: Whether the step was added too late for this submission.
    is_unasked: bool
    #: For a step with a rubric: the keys of the answer's files, and what the teacher gave it.
    files: Sequence[str]
    ticked: Sequence[ShownLine]
    comment: str
    #: The SVG of an answer that is a diagram.
    picture: str | None


@dataclass(frozen=True)
class RepeatedAnswer:
    """Submissions in a row in which a step had the same answer and the same mark."""

    numbers: range
    answer: PastAnswer


@dataclass(frozen=True)
class StepHistory:
    step: ShownStep
    reference: Markup
    reference_picture: str | None
    runs: Sequence[RepeatedAnswer]
    #: Whether the submission that counts is scored without it.
    is_unasked: bool
    #: The answers beyond a lowered limit of tries, each with the number of its submission.
    beyond_tries: Sequence[tuple[int, str]]
    draft: str
    late: str
    earlier: Sequence[tuple[datetime, str]]


def shown_attempt(attempt: AttemptReview, rules: Rules) -> tuple[ShownVariant, list[StepHistory]]:
    variant, locale = attempt.variant, language()
    shown = present(variant, locale, rules)
    counted = attempt.sent[attempt.standing.best_number - 1] if attempt.sent else attempt
    return shown, [
        StepHistory(
            step,
            *_reference(variant, step.id),
            _runs([_answer(attempt, each.standing, step.id, rules) for each in attempt.sent]),
            step.id in counted.standing.unasked,
            _beyond_tries(attempt, step.id),
            in_lines(variant, step.id, attempt.draft.get(step.id, ""), locale),
            in_lines(variant, step.id, attempt.late.get(step.id, ""), locale),
            [
                (each.typed_at, in_lines(variant, step.id, each.text, locale))
                for each in attempt.earlier
                if each.step_id == step.id
            ],
        )
        for step in shown.steps
    ]


def _reference(variant: Variant, step_id: str) -> tuple[Markup, str | None]:
    at = step_context(variant, variant.model.asked[step_id], language())
    kind = kind_of(at.step)
    return Markup(kind.reference_html(at)), kind.reference_picture(at)


def _picture(variant: Variant, step_id: str, text: str) -> str | None:
    at = step_context(variant, variant.model.asked[step_id], language())
    return kind_of(at.step).picture(at, text) if text else None


def _beyond_tries(attempt: AttemptReview, step_id: str) -> list[tuple[int, str]]:
    standings = (each.standing for each in attempt.sent)
    return [
        (next(same).number, in_lines(attempt.variant, step_id, text, language()))
        for text, same in groupby(standings, key=lambda each: each.beyond_tries.get(step_id))
        if text
    ]


def _runs(answers: Sequence[PastAnswer]) -> list[RepeatedAnswer]:
    runs = []
    for answer, group in groupby(enumerate(answers, 1), key=lambda each: each[1]):
        numbers = [number for number, _ in group]
        runs.append(RepeatedAnswer(range(numbers[0], numbers[-1] + 1), answer))
    return runs


def _answer(
    attempt: AttemptReview, standing: AttemptScore, step_id: str, rules: Rules
) -> PastAnswer:
    assert standing.result
    variant, locale = attempt.variant, language()
    typed, result = standing.typed[step_id], standing.result.steps[step_id]
    reading = echo(variant.model.asked[step_id].step, typed.text, typed.locale, rules, locale)
    feedback = feedback_on(variant, step_id, result, locale, is_for_teacher=True)
    rubric = attempt.rubrics.get(step_id, {})
    mark = hand_marks.mark_of(attempt.marked_by_hand, step_id, result.answer)
    if result.verdict is Verdict.PENDING:
        mark = None
    return PastAnswer(
        in_lines(variant, step_id, typed.text, locale),
        Markup() if reading.is_refusal else reading.html,
        feedback.verdict,
        feedback.label,
        feedback.explanation,
        result.points,
        standing.tries[step_id].used,
        any(standing.number > earlier for earlier in attempt.hints.get(step_id, ())),
        step_id in standing.unasked,
        OpenAnswer.from_text(typed.text).files if rubric and result.answer else (),
        shown_lines(variant, step_id, mark.ticked(rubric), locale) if mark else (),
        mark.comment if mark else "",
        _picture(variant, step_id, typed.text),
    )
