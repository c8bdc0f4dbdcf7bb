"""The page on which a teacher accepts or rejects answers that came too late."""

import re

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.questions.display.answer_words import in_lines
from grader.services.teacher import late_answers
from grader.web.common.current import database
from grader.web.common.sessions import signed_in

pages = Blueprint("late_answers", __name__, url_prefix="/assignments/<key>")

#: A button names each of its students as `MEMBER:LAST_ARRIVAL`.
_STUDENT = re.compile(r"([0-9]{1,9}):([0-9]{1,15})")


@pages.get("/late")
def show(key: str) -> str:
    assignment, students = late_answers.get_late(database(), signed_in(), key)
    return render_template(
        "teacher/late_answers.html", assignment=assignment, students=students, in_lines=in_lines
    )


@pages.post("/late")
def decide(key: str) -> ResponseReturnValue:
    accepts = "accept" in request.form
    named = _STUDENT.findall(request.form.get("accept" if accepts else "refuse", "")) or abort(400)
    shown = {int(member_id): int(last_arrival) for member_id, last_arrival in named}
    late_answers.decide(database(), signed_in(), key, shown, accepts=accepts)
    return redirect(url_for(".show", key=key, done="accepted" if accepts else "refused"), 303)
