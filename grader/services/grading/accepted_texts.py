"""Lets the texts that a teacher has accepted for a whole class count in marking."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from grader.marking.steps import AcceptedText, Step
from grader.services.grading.renamed_steps import moves_after, present_id
from grader.store.light_rows import AnyAttempt

#: The id of each step that has such texts, with them.
AcceptedTexts = tuple[tuple[str, tuple[AcceptedText, ...]], ...]


def of_step(stored: Mapping[str, Any], step_id: str) -> tuple[AcceptedText, ...]:
    """Read an item's `accepted_texts`."""
    return tuple(AcceptedText(**each) for each in stored.get(step_id, ()))


def in_attempt(attempt: AnyAttempt, steps: Sequence[Step]) -> AcceptedTexts:
    """Find them even for an attempt that has yet to follow its item to a new version."""
    if not (stored := attempt.item.accepted_texts):
        return ()
    ahead = moves_after(attempt.item.moves, attempt.version.id)
    found = ((step.id, of_step(stored, present_id(ahead, step.id))) for step in steps)
    return tuple((name, texts) for name, texts in found if texts)


def steps_accepting(steps: tuple[Step, ...], accepted: AcceptedTexts) -> tuple[Step, ...]:
    return _steps_accepting(steps, accepted) if accepted else steps


@lru_cache(maxsize=256)
def _steps_accepting(steps: tuple[Step, ...], accepted: AcceptedTexts) -> tuple[Step, ...]:
    texts = dict(accepted)
    return tuple(
        replace(step, marker=step.marker.accepting(texts[step.id])) if step.id in texts else step
        for step in steps
    )
