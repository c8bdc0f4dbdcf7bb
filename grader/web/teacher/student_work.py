"""The page on which a teacher reviews one student's work, overrides marks and gives extensions."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import Message
from grader.services.errors import Invalid
from grader.services.teacher import student_adjustments, student_work
from grader.services.teacher.teacher_context import EditConflict
from grader.web.common import form_fields
from grader.web.common.current import database
from grader.web.common.sessions import signed_in
from grader.web.teacher import adjustment_forms
from grader.web.teacher.step_history import shown_attempt

pages = Blueprint("review", __name__, url_prefix="/assignments/<key>")

_STUDENT = "/students/<int(max=2147483647):member_id>"


@pages.get(_STUDENT)
def student(key: str, member_id: int, problem: Invalid | None = None) -> str:
    view = student_work.get_student(database(), signed_in(), key, member_id)
    zone = view.assignment.time_zone
    return render_template(
        "teacher/student_work.html",
        view=view,
        assignment=view.assignment,
        extension=adjustment_forms.extension_fields(view.extension, zone, problem),
        digest_of=student_adjustments.digest_of,
        shown_attempt=shown_attempt,
        written=form_fields.written,
        problem=problem,
        is_clash=isinstance(problem, EditConflict),
    )


@pages.post(_STUDENT)
def rule(key: str, member_id: int) -> ResponseReturnValue:
    zone = student_work.get_student(database(), signed_in(), key, member_id).assignment.time_zone
    try:
        if request.form.get("action") == "extend":
            adjustment_forms.extend(key, member_id, zone)
            anchor = "extension"
        else:
            anchor = _rule_on_step(key, member_id)
    except Invalid as problem:
        return student(key, member_id, problem), 409 if isinstance(problem, EditConflict) else 400
    address = url_for(".student", key=key, member_id=member_id, done=anchor, _anchor=anchor)
    return redirect(address, 303)


def _rule_on_step(key: str, member_id: int) -> str:
    sent = request.form
    where = student_adjustments.StudentStep(
        member_id, sent["attempt"], sent["step"], sent.get("version", type=int)
    )
    shown = sent.get("shown")
    if sent["action"] == "override":
        points = form_fields.number("points", Message("Points"), 0, 1000)
        comment = sent.get("comment", "")
        student_adjustments.override(
            database(), signed_in(), key, where, points, comment, shown=shown
        )
    elif sent["action"] == "take-back":
        student_adjustments.take_back(database(), signed_in(), key, where, shown=shown)
    elif sent["action"] == "resolve":
        student_adjustments.resolve_flag(database(), signed_in(), key, where)
    else:
        abort(400)
    return f"{where.attempt_key}-{where.step_id}"
