"""Marks the yes-or-no steps of a pool together, so that the same answer to all earns nothing.

The right answers that should be yes offset the wrong ones that should be no, and the reverse. With
every step answered, the pool's share of its points is the share of the yeses that were found, plus
the share of the noes, less 1. A step without an answer neither earns nor costs.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from grader.formulas.evaluation import Values, is_same
from grader.marking.results import SUCCESSES, Reason, StepResult, Verdict
from grader.marking.steps import Step

#: A wrong number beyond this factor of the right one is taken for an invented one.
_FAR = 5


def offset_pools(
    steps: Sequence[Step],
    results: Mapping[str, StepResult],
    references: Values,
    uncounted: Collection[str] = (),
) -> dict[str, StepResult]:
    """Return the results that change. The `uncounted` steps take no part."""
    pools: dict[str, list[Step]] = {}
    for step in steps:
        if step.pool and step.points and step.id not in uncounted:
            pools.setdefault(step.pool, []).append(step)
    changed: dict[str, StepResult] = {}
    for pool in pools.values():
        filler = _filler(steps, pool, results, references)
        own = {step.id: _unless_resting_on(filler, step, results[step.id]) for step in pool}
        changed |= _offset(pool, own, references)
    return changed


def _filler(
    steps: Sequence[Step], pool: Sequence[Step], results: Mapping[str, StepResult], right: Values
) -> set[str]:
    """Name the numbers that a pool rests on, if they are all one wrong value, or all invented."""
    inputs = {name for step in pool for name in step.inputs}
    numbers = {s.id: results[s.id] for s in steps if s.id in inputs and s.is_numeric}
    typed = {name: each for name, each in numbers.items() if each.uses_try}
    if len(typed) < 2 or any(each.points for each in typed.values()):
        return set()
    is_repeated = len({each.answer for each in typed.values()}) == 1
    are_invented = all(_is_invented(each, right[name]) for name, each in typed.items())
    return set(typed) if is_repeated or are_invented else set()


def _is_invented(result: StepResult, reference: float) -> bool:
    """Whether a wrong number is far from the right one, and no known mistake explains it."""
    if result.reason or not (result.answer and reference):
        return False
    return not 1 / _FAR <= float(result.answer) / reference <= _FAR


def _unless_resting_on(filler: set[str], step: Step, result: StepResult) -> StepResult:
    if result.verdict is Verdict.CORRECT:  # it may rest on the shown results instead
        filler = filler.difference(step.shown_before)
    if result.verdict in SUCCESSES and not filler.isdisjoint(step.inputs):
        return replace(result, points=0.0, reason=Reason.UNFOUNDED)
    return result


def _offset(
    pool: Sequence[Step], results: dict[str, StepResult], references: Values
) -> dict[str, StepResult]:
    sides = {step.id: _should_be_first(step, results[step.id], references) for step in pool}
    worth = {side: sum(s.points for s in pool if sides[s.id] is side) for side in (True, False)}
    cost = 0.0
    for step in pool:
        if results[step.id].verdict is Verdict.WRONG:
            own, other = worth[sides[step.id]], worth[not sides[step.id]]
            cost += step.points * (other / own if other else 1)
    if not cost or not (earned := sum(result.points for result in results.values())):
        return results
    kept = max(round(1 - cost / earned, 12), 0.0)
    return {
        name: replace(each, points=kept * each.points, reason=each.reason or Reason.OFFSET)
        if each.points
        else each
        for name, each in results.items()
    }


def _should_be_first(step: Step, result: StepResult, references: Values) -> bool:
    """Whether the first of its two options is the right one, on the student's own work."""
    first = step.options[0]
    if not result.uses_try:
        return bool(is_same(references[step.id], first.value))
    return (result.answer == first.id) == (result.verdict in SUCCESSES)
