"""The demo's pages, where a visitor picks a question without any LMS."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.services import demo_course
from grader.web.common import sessions
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.library.question_cards import shelves

pages = Blueprint("demo", __name__)


@pages.get("/")
def index() -> ResponseReturnValue:
    entries = {
        each.question.id: each
        for each in demo_course.entries(database(), sessions.signed_in_if_any())
    }
    questions = {name: entry.question for name, entry in entries.items()}
    found = shelves(questions, language(), request.args.get("q", ""))
    fullest_first = dict(sorted(found.items(), key=lambda shelf: -len(shelf[1])))
    return render_template("demo/index.html", shelves=fullest_first, entries=entries)


@pages.get("/questions/<question_id>")
def question(question_id: str) -> ResponseReturnValue:
    if visitor := demo_course.admit_visitor(database(), sessions.signed_in_if_any()):
        sessions.sign_in(*visitor, sessions.LONGEST_LIFE)
    key = demo_course.open_question(database(), sessions.signed_in(), question_id)
    return redirect(url_for("student.attempt", key=key), 303)
