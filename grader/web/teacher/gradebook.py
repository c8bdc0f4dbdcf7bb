"""The teacher's pages on an assignment's grades, their export, and the log of changes."""

from io import BytesIO

from flask import Blueprint, abort, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from grader.language import LANGUAGES
from grader.services.long_work import Job
from grader.services.teacher import gradebook, marks_export, teacher_context
from grader.web.common import long_work
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in
from grader.web.teacher import spreadsheets
from grader.web.teacher.log_wording import described

pages = Blueprint("gradebook", __name__, url_prefix="/assignments/<key>")

_LONG_ACTIONS = {"release": Job.RELEASE, "afresh": Job.ARCHIVE}


@pages.get("/grades")
def grades(key: str) -> str:
    view = gradebook.get_grades(database(), signed_in(), key)
    return render_template(
        "teacher/gradebook.html",
        view=view,
        assignment=view.assignment,
        other_csv_languages=spreadsheets.other_csv_languages(language()),
    )


@pages.post("/grades")
def act(key: str) -> ResponseReturnValue:
    action = request.form.get("action")
    if action in _LONG_ACTIONS and long_work.is_for_large_class(key):
        return long_work.hand_over(_LONG_ACTIONS[action], url_for(".grades", key=key))
    if action == "send-again":
        gradebook.send_all_again(database(), signed_in(), key)
    elif action == "release":
        gradebook.release(database(), signed_in(), key, ends_running="ends_running" in request.form)
    elif action == "afresh":
        abandons = "abandons_marks" in request.form
        key = gradebook.start_afresh(database(), signed_in(), key, abandons_marks=abandons)
    else:
        abort(400)
    return redirect(url_for(".grades", key=key, done=action), 303)


@pages.get("/marks.csv")
def csv(key: str) -> ResponseReturnValue:
    """`?excel=LANGUAGE` serves a reader whose Excel speaks another language than their LMS."""
    if long_work.is_for_large_class(key):
        return long_work.hand_over(Job.EXPORT, url_for(".grades", key=key))
    locale = request.args.get("excel", "")
    locale = locale if locale in LANGUAGES else language()
    table = _marks(key, locale)
    return _download(spreadsheets.as_csv(table, locale), "text/csv", f"{_stem(table.title)}.csv")


@pages.get("/marks.xlsx")
def xlsx(key: str) -> ResponseReturnValue:
    if long_work.is_for_large_class(key):
        return long_work.hand_over(Job.EXPORT, url_for(".grades", key=key))
    table = _marks(key, language())
    return _download(spreadsheets.as_xlsx(table), spreadsheets.XLSX, f"{_stem(table.title)}.xlsx")


@pages.get("/log")
def log(key: str) -> str:
    assignment, entries = teacher_context.get_log(database(), signed_in(), key)
    return render_template(
        "teacher/log.html", assignment=assignment, entries=entries, described=described
    )


def _marks(key: str, locale: str) -> marks_export.MarksTable:
    """Without `?steps=titles` the columns have the steps' ids, by which programs find them."""
    is_titled = request.args.get("steps") == "titles"
    return marks_export.get_marks(database(), signed_in(), key, locale, is_titled=is_titled)


def _stem(title: str) -> str:
    return "-".join("".join(c if c.isalnum() else " " for c in title).split())[:80] or "marks"


def _download(content: bytes, kind: str, name: str) -> ResponseReturnValue:
    response = send_file(BytesIO(content), kind, as_attachment=True, download_name=name)
    response.cache_control.private = True
    return response
