"""The page on which a teacher creates and revokes a course's API tokens."""

import secrets

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import Message
from grader.services.api import tokens
from grader.services.api.tokens import LONGEST_NAME, Scope, TokenRequest
from grader.services.errors import Invalid
from grader.web.common.current import database, tool
from grader.web.common.sessions import signed_in

pages = Blueprint("tokens", __name__, url_prefix="/courses/<course_key>/tokens")


@pages.get("")
def show(
    course_key: str,
    secret: str | None = None,
    problem: Message | None = None,
    notice: Message | None = None,
) -> str:
    return render_template(
        "teacher/api_tokens.html",
        course_key=course_key,
        view=tokens.get_tokens(database(), signed_in(), course_key),
        back=_back(),
        api_url=tool().base + url_for("api.description"),
        longest_name=LONGEST_NAME,
        secret=secret,
        problem=problem,
        notice=notice,
        form_key=secrets.token_hex(12),
    )


@pages.post("")
def make(course_key: str) -> ResponseReturnValue:
    form = request.form
    try:
        if form.get("scope") not in list(Scope):
            raise Invalid(Message("Choose what the token can access."))
        wanted = TokenRequest(form.get("name", ""), Scope(form["scope"]), "references" in form)
        secret = tokens.make_as_teacher(
            database(), signed_in(), course_key, wanted, form.get("form_key", "")
        )
    except tokens.AlreadyMade as repeat:
        return show(course_key, notice=repeat.message), 409
    except Invalid as refusal:
        return show(course_key, problem=refusal.message), 400
    return show(course_key, secret), {"Cache-Control": "no-store"}


@pages.post("/<int:token_id>/revoke")
def revoke(course_key: str, token_id: int) -> ResponseReturnValue:
    tokens.revoke_as_teacher(database(), signed_in(), course_key, token_id)
    return redirect(url_for(".show", course_key=course_key, assignment=_back()), 303)


def _back() -> str | None:
    """Return the key of the assignment that the teacher came from."""
    key = request.args.get("assignment", "")
    return key if key.isalnum() else None
