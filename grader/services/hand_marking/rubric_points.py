"""Changes the points of a rubric's lines, and so every mark that ticks them."""

from collections.abc import Mapping
from typing import Any

from grader.language import Message
from grader.services.errors import Invalid
from grader.services.grading import hand_marks
from grader.services.hand_marking.queued_answers import QueueAddress, step_of
from grader.services.library.question_versions import question_of
from grader.services.teacher.assignment_changes import Change
from grader.services.teacher.concurrent_edits import merge
from grader.services.teacher.teacher_context import EditConflict, TeacherContext

MOST_POINTS = 1000


def change_points(
    address: QueueAddress, typed: Mapping[str, float], shown: Mapping[str, float]
) -> Change:
    """Change the lines whose `typed` points differ from those that the form has `shown`."""

    def change(context: TeacherContext) -> tuple[str, dict[str, Any]] | None:
        item, asked = step_of(context, address)
        step = asked.step
        before = hand_marks.rubric_of(item, step)
        after, clashes = merge(shown, typed, before)
        if clashes or not typed.keys() <= before.keys():
            raise EditConflict(
                Message(
                    "Since you opened this page, the rubric has changed. "
                    "Check its points, and try again."
                )
            )
        if after == before:
            return None
        if not any(after.values()):
            raise Invalid(
                Message("At least one line must have points. To leave the step out, drop it.")
            )
        own = {line.id: after[line.id] for line in step.rubric if after[line.id] != line.points}
        item.rubric_points = {**item.rubric_points, step.id: own}
        lines = [
            [number, before[line], after[line]]
            for number, line in enumerate(before, 1)
            if before[line] != after[line]
        ]
        question = question_of(item.version).id
        return "rubric-points", {"question": question, "step": step.id, "lines": lines}

    return change
