"""The page on which a teacher changes the points of a rubric's lines."""

from dataclasses import replace
from functools import partial

from flask import redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import Message
from grader.questions.display.step_names import plain_words
from grader.services.errors import Forbidden, NotFound, Refused
from grader.services.hand_marking.queue_lists import get_answers
from grader.services.hand_marking.rubric_points import MOST_POINTS, change_points
from grader.services.long_work import Job
from grader.services.teacher import assignment_changes
from grader.services.teacher.assignment_changes import ChangePreview
from grader.services.teacher.teacher_context import EditConflict
from grader.web.common import form_fields, long_work
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.rubric_wording import changed_lines
from grader.web.common.sessions import signed_in
from grader.web.errors import status_of
from grader.web.hand_marking.addresses import asked_queue, choices, hides_names

_NOTE = Message("Nothing has changed yet. Marked answers keep their ticks, and get the new points.")


def show(
    key: str, item_id: int, step_id: str, problem: Refused | None = None
) -> ResponseReturnValue:
    address = asked_queue(key, item_id, step_id)._replace(group=None)
    queue, answers = get_answers(database(), signed_in(), address, hides_names=True)
    model = queue.question.model
    words = model.asked[queue.step_id].options
    return render_template(
        "hand_marking/points.html",
        assignment=queue.assignment,
        queue=queue,
        lines={name: plain_words(model, words[name], language()) for name in queue.points},
        ticks=[line for each in answers if each.mark for line in each.mark.lines],
        sent={} if isinstance(problem, EditConflict) else request.form,
        written=form_fields.written,
        problem=problem,
    ), status_of(problem) if problem else 200


def change(key: str, item_id: int, step_id: str) -> ResponseReturnValue:
    if "edit" in request.form:
        return show(key, item_id, step_id)
    own_url = partial(url_for, ".points", key=key, item_id=item_id, step_id=step_id, **choices())
    if long_work.is_for_large_class(key):
        return long_work.hand_over(Job.CHANGE, own_url())
    try:
        preview = assignment_changes.propose(
            database(),
            signed_in(),
            key,
            change_points(asked_queue(key, item_id, step_id), _read("points"), _read("shown")),
            is_confirmed="confirm" in request.form,
            previewed=request.form.get("previewed"),
        )
    except (Forbidden, NotFound):
        raise
    except Refused as problem:
        return show(key, item_id, step_id, problem)
    if preview is None:
        return redirect(own_url(done=1), 303)
    return render_template(
        "teacher/change_preview.html",
        view=_without_names(preview) if hides_names() else preview,
        assignment=preview.assignment,
        lines=changed_lines(preview.entry[1]["lines"]) if preview.entry else [],
        effects=[],
        note=_NOTE.text(language()),
    )


def _read(prefix: str) -> dict[str, float]:
    names = [name for name in request.form if name.startswith(f"{prefix}.")]
    return {
        name.partition(".")[2]: form_fields.number(
            name, Message("Line {number}", number=number), 0, MOST_POINTS
        )
        for number, name in enumerate(names, 1)
    }


def _without_names(preview: ChangePreview) -> ChangePreview:
    hidden = Message("Name hidden").text(language())
    shifts = sorted(preview.shifts, key=lambda each: (each.gain, each.before or 0.0))
    return replace(preview, shifts=[replace(each, name=hidden) for each in shifts])
