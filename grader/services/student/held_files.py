"""Keeps the two parts of an answer apart: a form changes its text, and only an upload its files.

So a text typed on a laptop and a photo sent from a phone never undo each other, and a key that a
form names never counts.
"""

from dataclasses import replace

from grader.marking.open_answers import OpenAnswer
from grader.services.grading import saved_answers
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.library.question_versions import question_of
from grader.services.student.answer_form import AnswerForm, Answers
from grader.store.light_rows import LightAttempt


def with_held_files(
    form: AnswerForm, attempt: LightAttempt, own_rules: ParticipantRules
) -> AnswerForm:
    """Give each of a form's texts the files that its step holds, in place of any that it names."""
    steps, at = question_of(attempt.version).model.asked, saved_answers.stamp_of(form.arrived_at)

    def joined(step: str, text: str) -> str:
        sent = OpenAnswer.from_text(text) if "{" in text else OpenAnswer(text)
        if step in steps and not steps[step].step.marker.takes_files:
            return OpenAnswer(sent.text).to_text() if sent.files else text
        held = saved_answers.latest(attempt, own_rules, step, at)
        files = OpenAnswer.from_text(held.text).files if held else ()
        return text if files == sent.files else OpenAnswer(sent.text, files).to_text()

    def all_joined(answers: Answers) -> Answers:
        return {step: joined(step, text) for step, text in answers.items()}

    return replace(
        form,
        answers=all_joined(form.answers),
        served=form.served and all_joined(form.served),
        edits=form.edits and [each._replace(text=joined(*each[:2])) for each in form.edits],
    )
