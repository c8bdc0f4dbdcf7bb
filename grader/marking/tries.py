"""Counts the tries that each step has used, over the submissions of one attempt."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from grader.marking.results import Reason, Result, Verdict


class Tries(NamedTuple):
    used: int = 0
    #: The last answer that used a try. Sending it again uses none.
    answer: str | None = None
    #: Whether that try has been given back. It is given back once only.
    given_back: bool = False


def count_tries(
    before: Mapping[str, Tries], previous: Result | None, result: Result
) -> dict[str, Tries]:
    """Bring the counts up to date with `result`, the sheet that follows `previous`."""
    to_redo = _steps_to_redo(previous, result) if previous else set()
    after = {}
    for step_id, marked in result.steps.items():
        tries = before.get(step_id, Tries())
        if step_id in to_redo and tries.used and not tries.given_back:
            tries = Tries(tries.used - 1, tries.answer, given_back=True)
        if marked.uses_try and marked.answer != tries.answer:
            tries = Tries(tries.used + 1, marked.answer)
        after[step_id] = tries
    return after


def with_steps_to_redo(result: Result, tries: Mapping[str, Tries]) -> Result:
    """Give the reason `redo` to the answers that were carried from a value which has changed."""
    steps = dict(result.steps)
    outdated: set[str] = set()
    for step_id, marked in result.steps.items():
        if marked.verdict is Verdict.CARRIED:
            is_outdated = not outdated.isdisjoint(marked.sources)
        else:
            has_failed = marked.verdict in (Verdict.PARTIAL, Verdict.WRONG)
            is_outdated = has_failed and tries[step_id].given_back
        if is_outdated:
            outdated.add(step_id)
            steps[step_id] = replace(marked, reason=Reason.REDO)
    return Result(steps)


def _steps_to_redo(previous: Result, result: Result) -> set[str]:
    """Find the carried answers that rest on a value which has changed, or will have to."""
    changed: set[str] = set()
    to_redo: set[str] = set()
    for step_id, now in result.steps.items():
        was = previous.steps.get(step_id, now)
        stands = now.answer == was.answer and now.verdict in (Verdict.CORRECT, Verdict.CARRIED)
        if was.verdict is Verdict.CARRIED and not stands and not changed.isdisjoint(was.sources):
            to_redo.add(step_id)
        if now.answer != was.answer or step_id in to_redo:
            changed.add(step_id)
    return to_redo
