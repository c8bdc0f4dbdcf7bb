"""The pages on which a teacher changes an assignment's settings and fixes its questions."""

from contextlib import suppress

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import Message
from grader.questions.display.statement import present
from grader.services.errors import Forbidden, Invalid, NotFound, Refused
from grader.services.long_work import Job
from grader.services.teacher import lms_changes, question_fixes, settings
from grader.services.teacher.settings_merge import SettingsClash, edit
from grader.services.time_zones import zone_names
from grader.web.common import long_work
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.mode_names import MODES
from grader.web.common.sessions import signed_in
from grader.web.library.tick_list import tick_list
from grader.web.teacher import (
    change_preview,
    log_wording,
    question_fix_form,
    setting_labels,
    settings_form,
)

pages = Blueprint("settings", __name__, url_prefix="/assignments/<key>")

_THEIRS_AND_YOURS = Message("{label}: they set {old}, you set {new}.")


@pages.get("/settings")
def form(key: str, problem: Invalid | None = None) -> str:
    view = settings.get_settings(database(), signed_in(), key)
    clashes = []
    if isinstance(problem, SettingsClash):
        zone = view.settings.time_zone
        clashes = log_wording.changed(problem.fields, zone, problem.questions, _THEIRS_AND_YOURS)
    return render_template(
        "teacher/settings.html",
        view=view,
        assignment=view.assignment,
        values=settings_form.values(view.settings, problem),
        clashes=clashes,
        problem=problem,
        addable=tick_list(view.others),
        modes=MODES,
        mode_defaults=settings_form.mode_defaults,
        rules=setting_labels.RULES | setting_labels.TIMES,
        solutions=setting_labels.SOLUTIONS,
        zones=zone_names(),
    )


@pages.post("/settings")
def save(key: str) -> ResponseReturnValue:
    view = settings.get_settings(database(), signed_in(), key)
    opened = settings_form.opened(view.settings)
    from_lms = view.assignment.lms_dates if opened.policy.follows_lms_dates else {}
    if "edit" in request.form:
        return form(key)
    try:
        return change_preview.propose(key, edit(opened, settings_form.read(opened, from_lms)))
    except Invalid as problem:
        return form(key, problem), 409 if isinstance(problem, SettingsClash) else 400


@pages.get("/lms-change")
def lms_change(key: str) -> ResponseReturnValue:
    if long_work.is_for_large_class(key) and lms_changes.is_waiting(database(), signed_in(), key):
        return long_work.hand_over(Job.CHANGE, url_for("teacher.dashboard", key=key))
    waiting = lms_changes.get_waiting(database(), signed_in(), key)
    if waiting is None:
        return redirect(url_for("teacher.dashboard", key=key), 303)
    shown = change_preview.shown(waiting.preview) if waiting.preview else {}
    return render_template(
        "teacher/lms_change.html", **shown | {"assignment": waiting.assignment}, waiting=waiting
    )


@pages.post("/lms-change")
def answer_lms(key: str) -> ResponseReturnValue:
    """If the change is no longer the one that was shown, its page comes again."""
    if "keep" in request.form:
        lms_changes.turn_down(database(), signed_in(), key, request.form["keep"])
    elif long_work.is_for_large_class(key):
        return long_work.hand_over(Job.CHANGE, url_for("teacher.dashboard", key=key))
    else:
        with suppress(Invalid):
            change_preview.try_change(key, lms_changes.follow_lms)
    return redirect(url_for(".lms_change", key=key, again=1), 303)


@pages.get("/items/<int:item_id>")
def item(key: str, item_id: int, problem: Refused | None = None) -> str:
    copy_id = request.values.get("copy", type=int)
    view = question_fixes.get_item(database(), signed_in(), key, item_id, copy_id)
    return render_template(
        "teacher/question_fixes.html",
        view=view,
        assignment=view.assignment,
        question=present(view.question.variant(), language()),
        pairing=question_fix_form.shown(view.correction),
        problem=problem,
    )


@pages.post("/items/<int:item_id>")
def correct(key: str, item_id: int) -> ResponseReturnValue:
    if "edit" in request.form:
        return item(key, item_id)
    try:
        return change_preview.propose(key, question_fix_form.read(item_id))
    except (Forbidden, NotFound):
        raise
    except Refused as problem:
        return item(key, item_id, problem), 409
