"""The marks that teachers give with a rubric. Each belongs to one exact answer."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from grader.marking.results import Result, StepResult, Verdict
from grader.marking.steps import Step
from grader.services.grading import stored_marks
from grader.services.grading.attempt_score import AnswerToMark
from grader.services.grading.renamed_steps import moves_after, present_id
from grader.store.light_rows import AnyAttempt, LightAttemptItem
from grader.store.models import Item

#: The points of each line of a rubric, by the line's id.
Rubric = Mapping[str, float]


@dataclass(frozen=True)
class HandMark:
    #: The ids of the rubric's lines that are ticked. None at all is a mark of 0.
    lines: tuple[str, ...]
    comment: str = ""

    def ticked(self, rubric: Rubric) -> Rubric:
        return {line: points for line, points in rubric.items() if line in self.lines}


def mark_of(stored: Mapping[str, Any], step_id: str, fingerprint: str | None) -> HandMark | None:
    """Find the mark of an answer in an attempt's `hand_marks`."""
    found = stored.get(step_id, {}).get(fingerprint)
    return HandMark(tuple(found["lines"]), found["comment"]) if found else None


def with_mark(
    stored: Mapping[str, Any], step_id: str, fingerprint: str, mark: HandMark
) -> dict[str, Any]:
    """Return an attempt's `hand_marks` with this mark. Those of earlier answers stay."""
    entry = {fingerprint: {"lines": list(mark.lines), "comment": mark.comment}}
    return {**stored, step_id: stored.get(step_id, {}) | entry}


def without_mark(stored: Mapping[str, Any], step_id: str, fingerprint: str) -> dict[str, Any]:
    kept = {each: mark for each, mark in stored.get(step_id, {}).items() if each != fingerprint}
    return {name: marks for name, marks in {**stored, step_id: kept}.items() if marks}


def answers_to_mark(attempt: AnyAttempt) -> list[AnswerToMark]:
    """List the answers that are for the teacher, whether they have a mark yet or not."""
    return stored_marks.to_mark_from(attempt.standing).answers


def rubric_of(item: Item | LightAttemptItem, step: Step) -> Rubric:
    """Return the points that a step's lines have in an assignment."""
    return _rubric(step, item.rubric_points.get(step.id, {}))


def rubrics_in(attempt: AnyAttempt, steps: Iterable[Step]) -> dict[str, Rubric]:
    """Find each step's rubric, even for an attempt that has yet to follow its item's version."""
    changed = attempt.item.rubric_points
    ahead = moves_after(attempt.item.moves, attempt.version.id) if changed else []
    return {s.id: _rubric(s, changed.get(present_id(ahead, s.id), {})) for s in steps if s.rubric}


def worth(step: Step, item: Item | LightAttemptItem) -> float:
    """Return the points of any step in an assignment, where its rubric may have been changed."""
    return math.fsum(rubric_of(item, step).values()) if step.rubric else step.points


def with_hand_marks(
    result: Result, rubrics: Mapping[str, Rubric], stored: Mapping[str, Any]
) -> Result:
    """Give each step that has a rubric its points, and its answer any mark that it has."""
    steps = dict(result.steps)
    for step_id, rubric in rubrics.items():
        step = replace(steps[step_id], possible=math.fsum(rubric.values()))
        mark = mark_of(stored, step_id, step.answer)
        if mark and fits(mark, rubric):
            step = with_points(step, math.fsum(mark.ticked(rubric).values()))
        steps[step_id] = step
    return Result(steps)


def fits(mark: HandMark | None, rubric: Rubric) -> bool:
    """A version that has lost a ticked line has another rubric, so the answer waits again."""
    return mark is not None and rubric.keys() >= set(mark.lines)


def with_points(step: StepResult, points: float) -> StepResult:
    """Give an answer the verdict that a teacher's points stand for."""
    short_of_all = Verdict.PARTIAL if points else Verdict.WRONG
    verdict = Verdict.CORRECT if math.isclose(points, step.possible) else short_of_all
    return replace(step, verdict=verdict, points=points)


def _rubric(step: Step, changed: Rubric) -> Rubric:
    return {line.id: changed.get(line.id, line.points) for line in step.rubric}
