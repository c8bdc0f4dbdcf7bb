"""The page on which a teacher watches an exam, and adds time."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import Message
from grader.services.errors import Invalid
from grader.services.teacher import extra_time, live_exam
from grader.services.teacher.extra_time import JustAdded, TimeRequest
from grader.services.teacher.live_exam import ExamStage
from grader.web.common import form_fields
from grader.web.common.current import database
from grader.web.common.sessions import signed_in
from grader.web.teacher.log_wording import described

pages = Blueprint("live_exam", __name__, url_prefix="/assignments/<key>")

_MOST_MINUTES = 600
_STAGES = {
    ExamStage.WORKING: Message("Working"),
    ExamStage.SILENT: Message("No contact"),
    ExamStage.TIMED_OUT: Message("Time ran out"),
    ExamStage.HANDED_IN: Message("Handed in"),
    ExamStage.NOT_STARTED: Message("Not started"),
}


@pages.get("/live")
def show(key: str, problem: Invalid | None = None) -> str:
    filters = _filters()
    exam = live_exam.watch(
        database(),
        signed_in(),
        key,
        stage=filters.get("stage", ""),
        search=filters.get("q", ""),
        page=request.args.get("page", 1, type=int),
    )

    def address(**changes: object) -> str:
        return url_for(".show", key=key, **filters | changes)  # type: ignore[arg-type]

    is_repeated = isinstance(problem, JustAdded)
    return render_template(
        "teacher/live_exam.html",
        assignment=exam.assignment,
        exam=exam,
        stage_names=_STAGES,
        filters=filters,
        address=address,
        described=described,
        problem=None if is_repeated else problem,
        notice=problem if is_repeated else None,
        ticked=() if is_repeated else request.form.getlist("student"),
    )


@pages.post("/live")
def add_time(key: str) -> ResponseReturnValue:
    form = request.form
    try:
        asked = TimeRequest(
            form_fields.count("minutes", Message("Minutes to add"), 1, _MOST_MINUTES),
            _id(form.get("last_seen", "")),
            None if form.get("for") == "everyone" else list(map(_id, form.getlist("student"))),
            "unstarted" in form,
        )
        extra_time.add_time(database(), signed_in(), key, asked)
    except Invalid as problem:
        return show(key, problem), 409 if isinstance(problem, JustAdded) else 400
    return redirect(url_for(".show", key=key, done=1, **_filters()), 303)  # type: ignore[arg-type]


def _filters() -> dict[str, str]:
    return {name: request.args[name] for name in ("stage", "q", "page") if request.args.get(name)}


def _id(text: str) -> int:
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 10 else abort(400)
