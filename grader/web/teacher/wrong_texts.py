"""The page on which a teacher reads the class's wrong texts, and accepts one for everybody."""

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.marking.steps import AcceptedText
from grader.questions.display.statement import present
from grader.services.errors import Forbidden, NotFound, Refused
from grader.services.long_work import Job
from grader.services.teacher.text_acceptance import accept_text
from grader.services.teacher.wrong_texts import get_wrong_texts
from grader.web.common import long_work
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in
from grader.web.teacher import change_preview

pages = Blueprint("wrong_texts", __name__, url_prefix="/assignments/<key>")


@pages.get("/items/<int:item_id>/texts")
def show(key: str, item_id: int, problem: Refused | None = None) -> ResponseReturnValue:
    if long_work.is_for_large_class(key):
        return long_work.hand_over(Job.TEXTS, url_for("teacher.steps", key=key))
    view = get_wrong_texts(database(), signed_in(), key, item_id)
    return render_template(
        "teacher/wrong_texts.html",
        view=view,
        assignment=view.assignment,
        question=present(view.question.variant(), language()),
        problem=problem,
    ), 409 if problem else 200


@pages.post("/items/<int:item_id>/texts")
def decide(key: str, item_id: int) -> ResponseReturnValue:
    sent = request.form
    if "edit" in sent:
        return show(key, item_id)
    change = accept_text(
        item_id,
        sent["step"],
        AcceptedText(sent["text"], sent["right"], sent["right_words"]),
        is_accepted="take-back" not in sent,
        seen=sent.get("seen", type=int),
    )
    try:
        return change_preview.propose(key, change, is_marking=True)
    except (Forbidden, NotFound):
        raise
    except Refused as problem:
        return show(key, item_id, problem)
