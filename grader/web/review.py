"""The page of one student's work, on which their teacher can put things right."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.courses import review, rulings
from grader.courses.clock import write_time
from grader.courses.errors import Invalid
from grader.language import Message
from grader.web import fields
from grader.web.current import database
from grader.web.history import shown_attempt
from grader.web.sessions import viewer

pages = Blueprint("review", __name__, url_prefix="/assignments/<key>")

_STUDENT = "/students/<int(max=2147483647):member_id>"


@pages.get(_STUDENT)
def student(key: str, member_id: int, problem: Invalid | None = None) -> str:
    view = review.see_student(database(), viewer(), key, member_id)
    extension = {
        "until": write_time(view.extension.until, view.assignment.time_zone),
        "minutes": fields.written(view.extension.minutes),
        "tries": fields.written(view.extension.tries),
    }
    return render_template(
        "teacher/student.html",
        view=view,
        assignment=view.assignment,
        extension=request.form if request.form.get("action") == "extend" else extension,
        shown_attempt=shown_attempt,
        written=fields.written,
        problem=problem,
    )


@pages.post(_STUDENT)
def rule(key: str, member_id: int) -> ResponseReturnValue:
    zone = review.see_student(database(), viewer(), key, member_id).assignment.time_zone
    try:
        if request.form.get("action") == "extend":
            anchor = _extend(key, member_id, zone)
        else:
            anchor = _rule_on_step(key, member_id)
    except Invalid as problem:
        return student(key, member_id, problem), 400
    address = url_for(".student", key=key, member_id=member_id, done=anchor, _anchor=anchor)
    return redirect(address, 303)


def _extend(key: str, member_id: int, zone: str | None) -> str:
    extension = rulings.Extension(
        fields.time("until", Message("Own deadline"), zone, is_deadline=True),
        _extra("minutes", Message("Extra minutes"), 10_000),
        _extra("tries", Message("Extra tries at each step"), 100),
    )
    reopens = "reopen" in request.form
    rulings.extend(database(), viewer(), key, member_id, extension, reopens_exam=reopens)
    return "extension"


def _extra(name: str, label: Message, most: int) -> int:
    return fields.count(name, label, 0, most) if fields.is_filled(name) else 0


def _rule_on_step(key: str, member_id: int) -> str:
    sent = request.form
    where = rulings.StepOf(member_id, sent["attempt"], sent["step"], sent.get("version", type=int))
    if sent["action"] == "override":
        points = fields.number("points", Message("Points"), 0, 1000)
        rulings.override(database(), viewer(), key, where, points, sent.get("comment", ""))
    elif sent["action"] == "take-back":
        rulings.take_back(database(), viewer(), key, where)
    elif sent["action"] == "resolve":
        rulings.resolve_flag(database(), viewer(), key, where)
    else:
        abort(400)
    return f"{where.attempt_key}-{where.step_id}"
