"""The dashboard: the teacher's pages on how a class is doing."""

from enum import StrEnum
from typing import TypeVar

from flask import Blueprint, render_template, request

from grader.language import Message
from grader.services.dashboard import copied_answers, course_progress, page_data, statistics
from grader.services.dashboard.class_data import WorkStage
from grader.services.dashboard.page_data import GridOrder, GridSelection
from grader.services.errors import Invalid
from grader.web.common.current import database
from grader.web.common.sessions import signed_in
from grader.web.dashboard import wording
from grader.web.library.question_cards import topic_name

pages = Blueprint("teacher", __name__, url_prefix="/assignments/<key>")

E = TypeVar("E", bound=StrEnum)


@pages.context_processor
def _helpers() -> dict[str, object]:
    return {"findings": wording, "topic_name": topic_name, "statistics": statistics}


@pages.get("/dashboard")
def dashboard(key: str) -> str:
    view = page_data.get_summary(database(), signed_in(), key, _group())
    return render_template("dashboard/summary.html", view=view, assignment=view.heading)


@pages.get("/grid")
def grid(key: str) -> str:
    selection = GridSelection(
        _group(),
        _chosen(WorkStage, "stage"),
        request.args.get("q", ""),
        _chosen(GridOrder, "order") or GridOrder.NAME,
        request.args.get("page", 1, type=int),
    )
    view = page_data.get_grid(database(), signed_in(), key, selection)
    return render_template(
        "dashboard/grid.html", view=view, assignment=view.heading, selection=selection
    )


@pages.get("/steps")
def steps(key: str) -> str:
    view = page_data.get_steps(database(), signed_in(), key, _group())
    return render_template("dashboard/step_statistics.html", view=view, assignment=view.heading)


@pages.get("/course")
def course(key: str) -> str:
    view = course_progress.get_course(database(), signed_in(), key, _group())
    return render_template("dashboard/course_progress.html", view=view, assignment=view.heading)


@pages.get("/likenesses")
def likenesses(key: str) -> str:
    view = page_data.get_copied_answers(database(), signed_in(), key)
    return render_template(
        "dashboard/copied_answers.html",
        view=view,
        assignment=view.heading,
        risk=copied_answers.FALSE_ALARMS,
    )


def _group() -> str | None:
    return request.args.get("group") or None


def _chosen(choices: type[E], name: str) -> E | None:
    text = request.args.get(name)
    if text and text not in list(choices):
        message = Message(
            "In this address, {name} must be one of: {choices}.",
            name=name,
            choices=", ".join(choices),
        )
        raise Invalid(message)
    return choices(text) if text else None
