"""What the student's page shows of each step besides its answer: tries, hints and notes."""

from typing import NamedTuple

from sqlalchemy.orm import Session

from grader.marking.results import Reason, StepResult, Verdict
from grader.services.grading import hand_marks, paid_hints, renamed_steps
from grader.services.grading.attempt_score import AttemptScore
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.library.question_versions import question_of
from grader.store.light_rows import LightAttempt
from grader.store.queries import flag_queries


class StepState(NamedTuple):
    tries_left: int | None
    #: What the tries will have cost after one more, if that one adds to the cost.
    next_try_cost: float | None
    #: How many of its hints may be read, and whether the next may be bought.
    hints_shown: int
    sells_hint: bool
    is_dropped: bool
    #: Whether an earlier version showed its solution, or the latest submission leaves it out.
    is_revealed: bool
    is_added: bool
    #: An answer that is not marked, since the limit of tries has been lowered.
    beyond_tries: str | None
    #: What the teacher wrote with their own mark, and what the student wrote with a flag.
    comment: str | None
    flag: str | None
    #: For a step with a rubric: what it is worth, and the lines that the student may read.
    points: float | None = None
    rubric_lines: tuple[tuple[str, float], ...] = ()


def step_states(
    session: Session,
    attempt: LightAttempt,
    own_rules: ParticipantRules,
    standing: AttemptScore,
    takes_answers: bool,
) -> dict[str, StepState]:
    flags = flag_queries.open_in_attempt(session, attempt)
    overrides = {} if own_rules.marks_withheld else attempt.overrides
    model = question_of(attempt.version).model
    policy, steps, states = own_rules.policy, model.steps, {}
    dropped = renamed_steps.dropped_in(attempt, steps)
    marks = standing.result.steps if standing.result and not own_rules.marks_withheld else {}
    correct = {name for name, mark in marks.items() if mark.verdict is Verdict.CORRECT}
    rubrics = hand_marks.rubrics_in(attempt, steps)
    for step in steps:
        hints = len(model.asked[step.id].hints) if policy.hints else 0
        paid = len(paid_hints.paid_for(attempt.hints, step.id))
        shown = min(paid, hints) if policy.hint_cost else hints
        is_revealed = takes_answers and step.id in attempt.revealed
        states[step.id] = StepState(
            0 if is_revealed else standing.tries_left(step, own_rules),
            standing.next_try_cost(step, own_rules),
            shown,
            shown < hints and takes_answers and not (is_revealed or step.id in correct),
            step.id in dropped,
            is_revealed,
            (standing.number > 0 and step.id in standing.unasked)
            or attempt.added.get(step.id) == standing.number,
            standing.beyond_tries.get(step.id),
            overrides.get(step.id, {}).get("comment"),
            flags.get(step.id),
        )
        if rubric := rubrics.get(step.id):
            states[step.id] = _with_rubric(
                states[step.id], attempt, step.id, rubric, marks.get(step.id)
            )
    return states


def _with_rubric(
    state: StepState,
    attempt: LightAttempt,
    step_id: str,
    rubric: hand_marks.Rubric,
    result: StepResult | None,
) -> StepState:
    """Show the lines that the teacher has ticked. In practice, show them all."""
    state = state._replace(points=sum(rubric.values()))
    if result and result.reason is Reason.SELF_CHECK:
        return state._replace(rubric_lines=tuple(rubric.items()))
    if not result or result.verdict is Verdict.PENDING or step_id in attempt.overrides:
        return state
    if not (mark := hand_marks.mark_of(attempt.hand_marks, step_id, result.answer)):
        return state
    return state._replace(comment=mark.comment, rubric_lines=tuple(mark.ticked(rubric).items()))
