"""The page on which a teacher decides what assistants may do."""

from flask import Blueprint, g, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.services.teacher import assistants
from grader.web.common.current import database
from grader.web.common.sessions import signed_in

pages = Blueprint("assistants", __name__, url_prefix="/courses/<course_key>/assistants")


@pages.app_template_global()
def may_edit(course_key: str) -> bool:
    """Tell a page whether to offer changes. The services refuse them in any case."""
    known: dict[str, bool] = g.setdefault("may_edit", {})
    if course_key not in known:
        known[course_key] = assistants.viewer_may_edit(database(), signed_in(), course_key)
    return known[course_key]


@pages.get("")
def show(course_key: str) -> str:
    view = assistants.get_assistants(database(), signed_in(), course_key)
    return render_template("teacher/assistants.html", course_key=course_key, view=view)


@pages.post("")
def save(course_key: str) -> ResponseReturnValue:
    assistants.let_edit(database(), signed_in(), course_key, "may_edit" in request.form)
    return redirect(url_for(".show", course_key=course_key, done=1), 303)
