"""The page on which a student sees their own progress in a course."""

from flask import Blueprint, render_template

from grader.services.dashboard.course_progress import get_progress
from grader.web.common.current import database
from grader.web.common.sessions import signed_in
from grader.web.library.question_cards import topic_name

pages = Blueprint("progress", __name__, url_prefix="/assignments/<key>")


@pages.get("/progress")
def own(key: str) -> str:
    view = get_progress(database(), signed_in(), key)
    return render_template("student/progress.html", view=view, key=key, topic_name=topic_name)
