"""The page on which a student reads an earlier attempt."""

from dataclasses import replace

from flask import Blueprint, render_template

from grader.services.student.earlier_attempts import get_flags
from grader.services.student.page_data import get_work
from grader.web.common.current import database
from grader.web.common.sessions import signed_in
from grader.web.student.saving import never_store
from grader.web.student.step_rows import whole_question

pages = Blueprint("earlier", __name__)
pages.after_request(never_store)


@pages.get("/attempts/<key>/review")
def attempt(key: str) -> str:
    """Show what the attempt's own page would, with nothing to type in or to press."""
    work = get_work(database(), signed_in(), key)
    steps = {name: state._replace(sells_hint=False) for name, state in work.steps.items()}
    return render_template(
        "student/earlier_attempt.html",
        flags=get_flags(database(), signed_in(), key),
        **whole_question(replace(work, takes_answers=False, steps=steps)),
    )
