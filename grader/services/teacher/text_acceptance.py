"""Accepts a text as an answer to a step for a whole class, or takes that back."""

from typing import Any

from grader.language import DEFAULT_LANGUAGE, Message
from grader.marking.steps import AcceptedText, Step
from grader.services import access
from grader.services.errors import Invalid, Refused
from grader.services.grading import accepted_texts
from grader.services.grading.renamed_steps import moves_after, present_id
from grader.services.library.question_versions import question_of
from grader.services.teacher.assignment_changes import Change
from grader.services.teacher.question_fixes import item_of
from grader.services.teacher.teacher_context import TeacherContext

#: The most texts that one step can accept.
MOST_ACCEPTED = 200


def accept_text(
    item_id: int,
    step_id: str,
    asked_for: AcceptedText,
    *,
    is_accepted: bool = True,
    seen: int | None = None,
) -> Change:
    """Make a text count wherever one answer is the right one, or stop it from counting.

    The step and the answer are named as in the version `seen`.
    """

    def change(context: TeacherContext) -> tuple[str, dict[str, Any]] | None:
        item = item_of(context, item_id)
        question = question_of(item.version)
        name = present_id(moves_after(item.moves, seen or item.version_id), step_id)
        asked = question.model.asked.get(name)
        is_stale = seen not in (None, item.version_id)
        if not (asked and asked.step.marker.takes_words):
            raise _changed_again() if is_stale else access.not_found()
        step, before = asked.step, accepted_texts.of_step(item.accepted_texts, name)
        after = [each for each in before if identity(step, each) != identity(step, asked_for)]
        if (len(after) < len(before)) == is_accepted:
            return None
        right = step.marker.answer_for(asked_for)
        words = step.marker.right_text(step, right, DEFAULT_LANGUAGE)
        if is_accepted:
            if is_stale:  # the teacher has not seen what is right in this version
                raise _changed_again()
            after.append(AcceptedText(asked_for.text, right, words))
            _require_acceptable(step, after)
        item.accepted_texts = {**item.accepted_texts, name: [each._asdict() for each in after]}
        details = {"question": question.id, "step": name, "text": asked_for.text, "right": words}
        return "accept-text" if is_accepted else "take-back-text", details

    return change


def identity(step: Step, accepted: AcceptedText) -> tuple[str, str]:
    """Give the same value to texts that are the same words for the same right answer."""
    return step.marker.answer_for(accepted), step.marker.words_key(accepted.text)


def _require_acceptable(step: Step, texts: list[AcceptedText]) -> None:
    if not all(map(step.marker.words_key, (texts[-1].text, texts[-1].right_words))):
        raise Invalid(Message("This text is not an answer that a student can give."))
    if len(texts) > MOST_ACCEPTED:
        message = Message(
            "A step can accept {limit} more texts at most. Add them to the question instead.",
            limit=MOST_ACCEPTED,
        )
        raise Invalid(message)


def _changed_again() -> Refused:
    return Refused(Message("The question has changed again. Look at its latest version."))
