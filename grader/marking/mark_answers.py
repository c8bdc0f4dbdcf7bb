"""Marks all the answers to a question, from its first step to its last."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import partial
from itertools import chain

from grader.formulas.evaluation import Values, quietly
from grader.marking.follow_through import FollowThrough, is_defined
from grader.marking.pooled_steps import offset_pools
from grader.marking.read_answers import Unread, read_step
from grader.marking.results import SUCCESSES, Reason, Result, StepResult, Verdict
from grader.marking.rules import Rules
from grader.marking.shown_results import ShownResults
from grader.marking.steps import ParsedAnswer, Step, step_id_of


def mark_answers(
    steps: Sequence[Step],
    values: Values,
    answers: Mapping[str, str],
    locales: Mapping[str, str],
    rules: Rules,
    unasked: Collection[str] = (),
    uncounted: Collection[str] = (),
) -> Result:
    """Mark typed answers, each in its own locale. `values` has the givens and references in SI.

    A conclusion does not wait for an `unasked` step, only for those that it rests on. The answer to
    an `uncounted` step takes no points off another.
    """
    results, references = _mark_in_turn(steps, values, answers, locales, rules, unasked)
    return Result(results | offset_pools(steps, results, references, uncounted))


def references_after(
    steps: Sequence[Step],
    values: Values,
    answers: Mapping[str, str],
    locales: Mapping[str, str],
    rules: Rules,
) -> Values:
    """Return the references as they are once the student's free choices are taken."""
    if not any(step.accept for step in steps):
        return values
    return _mark_in_turn(steps, values, answers, locales, rules, ())[1]


def _mark_in_turn(
    steps: Sequence[Step],
    values: Values,
    answers: Mapping[str, str],
    locales: Mapping[str, str],
    rules: Rules,
    unasked: Collection[str],
) -> tuple[dict[str, StepResult], Values]:
    read = [read_step(step, answers.get(step.id, ""), locales[step.id], rules) for step in steps]
    follow_through = FollowThrough(values, carries=not _is_one_number_repeated(read))
    shown, results = ShownResults(steps, values), {}
    with quietly():
        for step, answer in zip(steps, read, strict=True):
            mark = partial(_mark_and_pass_on, step, answer, rules, step.id not in unasked)
            if step.shown_before:
                results[step.id] = _best_mark(step, mark, follow_through, shown)
            else:
                results[step.id] = mark(follow_through)
    return results, follow_through.references


def _mark_and_pass_on(
    step: Step,
    answer: ParsedAnswer | Unread,
    rules: Rules,
    is_asked: bool,
    follow_through: FollowThrough,
) -> StepResult:
    for each in (step, *step.outputs):
        _follow_free_choices(each, follow_through)
    result = _mark(step, answer, follow_through, rules)
    if not result.uses_try:
        for each in (step, *step.outputs):
            skip_step(each, follow_through, is_asked)
    return result


def _best_mark(
    step: Step, mark: Callable[[FollowThrough], StepResult], own: FollowThrough, shown: ShownResults
) -> StepResult:
    """Mark a step on the student's own values and, if that earns more, on the shown results."""
    marks = []
    for way in chain([own.copy()], shown.ways(step, own)):
        marks.append((mark(way), way))
        if marks[-1][0].verdict is Verdict.CORRECT:
            break
    result, best = max(marks, key=lambda each: _worth(each[0]))
    skipped = [way for each, way in marks if not each.uses_try]
    for each in (step, *step.outputs):
        own.take_over(each.id, best)
        if not result.uses_try:  # a later step may have gone through this one in any of the ways
            own.record(each.id, (c for way in skipped for c in way.candidates[each.id]))
    return result


def _worth(result: StepResult) -> tuple[float, ...]:
    awaited = result.sources if result.reason is Reason.NEEDS_WORK else ()
    return (
        result.points,
        result.verdict is Verdict.CORRECT,
        result.verdict in SUCCESSES,
        -len(awaited),
    )


def _is_one_number_repeated(answers: Iterable[ParsedAnswer | Unread]) -> bool:
    """Whether the sheet was filled with one number, as a row of 1s that products would carry."""
    parsed = (answer for answer in answers if isinstance(answer, ParsedAnswer))
    numbers = [answer.number for answer in parsed if answer.number is not None]
    return len(numbers) >= 3 and len(set(numbers)) == 1


def _follow_free_choices(step: Step, follow_through: FollowThrough) -> None:
    if not follow_through.chosen.isdisjoint(step.formula.names):
        references = follow_through.references
        if is_defined(value := step.formula.follow(references)):
            references[step.id] = value
            follow_through.chosen.add(step.id)


def _mark(
    step: Step, answer: ParsedAnswer | Unread, follow_through: FollowThrough, rules: Rules
) -> StepResult:
    if isinstance(answer, Unread):
        if refusal := answer.refusal:
            reason, message = refusal.reason, refusal.message
            return StepResult(Verdict.UNREADABLE, 0.0, step.points, reason, refusal=message)
        return StepResult(Verdict.BLANK, 0.0, step.points)
    found = step.marker.judge(step, answer, follow_through, rules)
    return StepResult(
        found.verdict,
        found.credit * step.points,
        step.points,
        found.reason,
        found.fingerprint or answer.fingerprint,
        tuple(dict.fromkeys(map(step_id_of, found.sources))),
        found.mistake,
        found.refusal,
        found.components,
    )


def skip_step(step: Step, follow_through: FollowThrough, is_asked: bool) -> None:
    """A step without an answer passes on what the earlier answers lead to."""
    if is_asked or not follow_through.unanswered.isdisjoint(step.inputs):
        follow_through.unanswered.add(step.id)
    step.marker.skip(step, follow_through)
    follow_through.record(step.id, follow_through.outcomes(step.formula))
