"""How the marks that teachers give with a rubric are stored. Each belongs to one exact answer."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from grader.marking.steps import Step
from grader.services.grading.renamed_steps import moves_after, present_id
from grader.store.light_rows import AnyAttempt


@dataclass(frozen=True)
class HandMark:
    #: The ids of the rubric's lines that are ticked. None at all is a mark of 0.
    lines: tuple[str, ...]
    comment: str = ""


def answer_digest(answer: str) -> str:
    """Name an answer, given as the text that a submission holds."""
    return hashlib.sha256(answer.encode(errors="surrogatepass")).hexdigest()[:24]


def mark_of(stored: Mapping[str, Any], step_id: str, answer: str) -> HandMark | None:
    """Find the mark of an answer in an attempt's `hand_marks`."""
    found = stored.get(step_id, {}).get(answer_digest(answer))
    return HandMark(tuple(found["lines"]), found["comment"]) if found else None


def with_mark(
    stored: Mapping[str, Any], step_id: str, answer: str, mark: HandMark
) -> dict[str, Any]:
    """Return an attempt's `hand_marks` with this mark. Those of earlier answers stay."""
    entry = {answer_digest(answer): {"lines": list(mark.lines), "comment": mark.comment}}
    return {**stored, step_id: stored.get(step_id, {}) | entry}


def changed_points(attempt: AnyAttempt, steps: Iterable[Step]) -> dict[str, dict[str, float]]:
    """Return the points that a teacher has given to rubric lines, by step and line.

    They are found even for an attempt that has yet to follow its item to a new version.
    """
    if not (stored := attempt.item.rubric_points):
        return {}
    ahead = moves_after(attempt.item.moves, attempt.version.id)
    return {step.id: found for step in steps if (found := stored.get(present_id(ahead, step.id)))}
