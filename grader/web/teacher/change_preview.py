"""Shows a teacher what a change would do, until they confirm it."""

from typing import Any

from flask import redirect, render_template, request
from flask.typing import ResponseReturnValue

from grader.language import Message
from grader.services.long_work import Job
from grader.services.teacher import assignment_changes
from grader.services.teacher.change_effects import Effect
from grader.web.common import long_work
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in
from grader.web.teacher import log_wording

EFFECTS = {
    Effect.ENDS_EXAM: Message("Exams that will end immediately: {count}."),
    Effect.SHORTENS_EXAM: Message("Exams in progress that will have less time: {count}."),
    Effect.RESUMES_EXAM: Message("Exams that ran out of time and will resume: {count}."),
    Effect.OPENS_EXAM: Message("Students for whom the exam will open immediately: {count}."),
    Effect.CLOSES: Message("Students for whom the assignment will close immediately: {count}."),
    Effect.REMOVES_WORK: Message(
        "Students who will lose a question that they have started: {count}."
    ),
    Effect.TAKES_TRIES: Message(
        "Students who are still working and will have fewer tries: {count}."
    ),
    Effect.SHOWS_SOLUTIONS: Message(
        "Students who have opened the assignment and will see worked solutions sooner: {count}."
    ),
    Effect.REOPENS_AFTER_SOLUTION: Message(
        "Students who have seen a solution and will need new numbers for that question: {count}."
    ),
}


def propose(
    key: str, change: assignment_changes.Change, *, is_marking: bool = False
) -> ResponseReturnValue:
    """Answer a form that asks for a change. Its preview posts the same fields back."""
    if long_work.is_for_large_class(key):
        return long_work.hand_over(Job.CHANGE, request.script_root + request.path)
    if preview := try_change(key, change, is_marking=is_marking):
        return render_template("teacher/change_preview.html", **shown(preview))
    return redirect(f"{request.script_root}{request.path}?done=1", 303)


def try_change(
    key: str, change: assignment_changes.Change, *, is_marking: bool = False
) -> assignment_changes.ChangePreview | None:
    is_confirmed, previewed = "confirm" in request.form, request.form.get("previewed")
    return assignment_changes.propose(
        database(),
        signed_in(),
        key,
        change,
        is_confirmed=is_confirmed,
        previewed=previewed,
        is_marking=is_marking,
    )


def shown(preview: assignment_changes.ChangePreview) -> dict[str, Any]:
    """Return what `teacher/regrade.html` needs."""
    action, details = preview.entry or ("settings", {})
    zone, counts = details.get("time_zone", [preview.assignment.time_zone])[-1], preview.effects
    return {
        "view": preview,
        "assignment": preview.assignment,
        "lines": log_wording.proposed(action, details, zone, preview.questions),
        "effects": [
            words.text(language(), count=counts[effect])
            for effect, words in EFFECTS.items()
            if effect in counts
        ],
    }
