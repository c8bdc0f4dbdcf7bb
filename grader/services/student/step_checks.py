"""Checking some steps of a question, and leaving the texts of the others as they are.

Follow-through only knows the answers that have been checked. A step that continues from an
unchecked one could be called wrong for the right method, so it is held back at no cost. Reading the
unchecked answer instead would tell the student for free whether that one is right.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from grader.marking.steps import Step, step_id_of
from grader.services.grading.saved_answers import SavedAnswers


class StepsToCheck(NamedTuple):
    ids: Sequence[str]
    #: Whether the student wants them marked without the unchecked answers that they use.
    is_alone: bool = False


def unchecked_inputs(
    steps: Sequence[Step],
    chosen: Collection[str],
    unchecked: SavedAnswers,
    checked: Mapping[str, str],
) -> list[str]:
    """List the earlier steps whose unchecked answers the new answers to `chosen` continue from.

    A step without an answer passes on what it rests on. One with a checked answer does not.
    """
    typed = {name for name, each in unchecked.items() if each.text}
    needed, found = typed.intersection(chosen), []
    for step in reversed(steps):
        if step.id not in needed:
            continue
        if step.id in typed and step.id not in chosen:
            found.append(step.id)
        if step.id in typed or not checked.get(step.id):
            names = (name for each in (step, *step.outputs) for name in each.inputs)
            needed.update(map(step_id_of, names))
    return found[::-1]
