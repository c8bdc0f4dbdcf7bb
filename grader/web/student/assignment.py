"""The pages on which a student opens an assignment, and starts and hands in an exam."""

from datetime import UTC, datetime

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from grader.questions.display.statement import title_of
from grader.questions.question import Question
from grader.services.student import exam_summary, exams, page_data
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.places import place_url
from grader.web.common.sessions import signed_in
from grader.web.student.saving import never_store

pages = Blueprint("assignment", __name__, url_prefix="/assignments/<key>")
pages.after_request(never_store)


@pages.app_template_filter("title_of")
def _title(question: Question) -> str:
    return title_of(question, language())


@pages.app_context_processor
def _helpers() -> dict[str, object]:
    return {"now": datetime.now(UTC), "title_of": _title}


@pages.get("")
def enter(key: str) -> ResponseReturnValue:
    """Go to where the student left off, or say why there is no question to go to."""
    if place := page_data.resume_assignment(database(), signed_in(), key):
        return redirect(place_url(place), 303)
    overview = page_data.get_overview(database(), signed_in(), key)
    late = exam_summary.count_late(database(), signed_in(), key) if overview.started_at else 0
    return render_template("student/waiting.html", overview=overview, late=late)


@pages.get("/questions/<int:item_id>")
def item(key: str, item_id: int) -> ResponseReturnValue:
    place = page_data.resume_item(database(), signed_in(), key, item_id)
    return redirect(place_url(place), 303)


@pages.post("/start")
def start(key: str) -> ResponseReturnValue:
    exams.start_exam(database(), signed_in(), key)
    if place := page_data.resume_assignment(database(), signed_in(), key):
        return redirect(place_url(place), 303)
    return redirect(url_for(".enter", key=key), 303)


@pages.get("/hand-in")
def summary(key: str) -> ResponseReturnValue:
    seen = exam_summary.get_summary(database(), signed_in(), key)
    own_rules = seen.overview.own_rules
    has_started = own_rules.policy.is_exam and seen.overview.started_at
    if not has_started or own_rules.has_closed(datetime.now(UTC)):
        return redirect(url_for(".enter", key=key), 303)
    return render_template("student/hand_in.html", summary=seen)


@pages.post("/hand-in")
def hand_in(key: str) -> ResponseReturnValue:
    exams.hand_in(database(), signed_in(), key)
    return redirect(url_for(".enter", key=key), 303)
