"""Shows a teacher what a change would do, until they confirm it."""

from flask import redirect, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses import changes
from grader.web.current import database
from grader.web.sessions import viewer


def propose(key: str, change: changes.Change) -> ResponseReturnValue:
    """Answer a form that asks for a change. Its preview posts the same fields back."""
    is_confirmed = "confirm" in request.form
    if preview := changes.propose(database(), viewer(), key, change, is_confirmed=is_confirmed):
        return render_template("teacher/regrade.html", view=preview, assignment=preview.assignment)
    return redirect(f"{request.script_root}{request.path}?done=1", 303)
