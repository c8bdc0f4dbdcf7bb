"""The page that a link in the course's menu opens: the whole course, outside any assignment."""

from flask import Blueprint, render_template

from grader.services.dashboard import course_progress
from grader.services.dashboard.course_progress import Progress
from grader.web.common.current import database
from grader.web.common.sessions import signed_in
from grader.web.library.question_cards import topic_name

pages = Blueprint("course", __name__)


@pages.get("/courses/<course_key>")
def overview(course_key: str) -> str:
    view = course_progress.get_overview(database(), signed_in(), course_key)
    page = "student/progress.html" if isinstance(view, Progress) else "dashboard/course.html"
    return render_template(page, view=view, course_key=course_key, topic_name=topic_name)
