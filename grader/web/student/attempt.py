"""The page on which a student works a question."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import LANGUAGES
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.student.page_data import (
    AttemptPage,
    get_variant,
    get_work,
    submit_and_get_page,
)
from grader.web.common.answer_form import sent_form, shown_digests, typed_locale
from grader.web.common.current import database
from grader.web.common.feedback import echo
from grader.web.common.i18n import choose_language, language
from grader.web.common.sessions import signed_in
from grader.web.student.long_forms import allow_long_answers
from grader.web.student.page_changes import outdated_steps, page_digest
from grader.web.student.saving import never_store, note_contact
from grader.web.student.statement_cache import shown_question
from grader.web.student.step_rows import step_row, whole_question

pages = Blueprint("student", __name__)
pages.after_request(never_store)
pages.url_value_preprocessor(allow_long_answers)


class HeldCheck(NamedTuple):
    """A check that was not made, since its steps use answers that are not checked yet."""

    chosen: Sequence[str]
    #: The numbers of those earlier steps, by their ids.
    earlier: Mapping[str, int]


@pages.get("/attempts/<key>")
def attempt(key: str) -> ResponseReturnValue:
    work = get_work(database(), signed_in(), key)
    if work.overview.own_rules.marks_withheld:  # an exam
        note_contact(work.overview.participant_id)
    return _page(work, _held(work, request.args.get("check", "").split()))


@pages.post("/attempts/<key>")
def act(key: str) -> ResponseReturnValue:
    """Handle each button of the form. All of them keep what was typed."""
    sent, form, anchor, checked = request.form, sent_form(key), None, None
    work = database(), signed_in(), form
    if "language" in sent:
        attempts.keep_draft(*work)
        choose_language(sent["language"])
    elif "item" in sent or sent.get("action") in ("end", "hand-in"):
        attempts.keep_draft(*work)
        return _leave(get_work(database(), signed_in(), key).overview.key)
    elif "hint" in sent or "flag" in sent:
        anchor = f"of-{_ask_for_help(form)}"
    elif form.to_check:
        page = submit_and_get_page(*work)
        chosen = [each for each in form.to_check.ids if each in page.steps]
        anchor = f"of-{chosen[0]}" if chosen else "answers"
        checked = " ".join(chosen) if _held(page, chosen) else None
    elif sent.get("action") == "new":
        key = attempts.draw_again(*work)
    else:
        (attempts.reveal_solution if sent.get("action") == "solution" else attempts.submit)(*work)
        anchor = "answers"
    return redirect(url_for("student.attempt", key=key, check=checked, _anchor=anchor), 303)


@pages.post("/attempts/<key>/check")
def check(key: str) -> ResponseReturnValue:
    """Mark the answers, and send the whole page without a redirect."""
    return _page(submit_and_get_page(database(), signed_in(), sent_form(key)))


@pages.post("/attempts/<key>/changes")
def changes(key: str) -> ResponseReturnValue:
    """Handle a check, a hint or a flag for the page's script, and send what the page lacks.

    Without any button, it only brings the page up to date.
    """
    form = sent_form(key)
    # The script names each of its changes, so a field that another tab has outdone is none.
    form = replace(form, edits=form.edits or [])
    if form.to_check or request.form.get("action") == "check":
        work = submit_and_get_page(database(), signed_in(), form)
    else:
        if "hint" in request.form or "flag" in request.form:
            _ask_for_help(form)
        work = get_work(database(), signed_in(), key)
    held, locale = _held(work, form.to_check.ids if form.to_check else ()), language()
    if request.form.get("shown") != page_digest(work, locale):
        return _page(work, held)
    shown = shown_question(work.variant, locale, work.rules)
    outdated = outdated_steps(work, shown_digests())
    rows = {
        number: step_row(work, step, locale)
        for number, step in enumerate(shown.steps, 1)
        if step.id in outdated
    }
    return render_template("student/changes.html", work=work, question=shown, rows=rows, held=held)


@pages.post("/attempts/<key>/draft")
def draft(key: str) -> ResponseReturnValue:
    attempts.keep_draft(database(), signed_in(), sent_form(key))
    return "", 204


@pages.post("/attempts/<key>/echo")
def read_back(key: str) -> ResponseReturnValue:
    (variant, rules), locale = get_variant(database(), signed_in(), key), typed_locale()
    asked = variant.model.asked.get(request.form["step"]) or abort(404)
    shown_in = request.form.get("shown_in", locale)
    reading = echo(
        asked.step,
        request.form["text"],
        locale,
        rules,
        shown_in if shown_in in LANGUAGES else locale,
    )
    return {"html": reading.html, "is_refusal": reading.is_refusal}


def _leave(assignment_key: str) -> ResponseReturnValue:
    """Go to another question of the assignment, or to the exam's end."""
    if "item" in request.form:
        item_id = request.form.get("item", type=int) or abort(400)
        return redirect(url_for("assignment.item", key=assignment_key, item_id=abs(item_id)), 303)
    if request.form["action"] == "end":
        return redirect(url_for("assignment.summary", key=assignment_key), 303)
    exams.hand_in(database(), signed_in(), assignment_key)
    return redirect(url_for("assignment.enter", key=assignment_key), 303)


def _ask_for_help(form: AnswerForm) -> str:
    """Handle the button of a hint or of a flag, and return its step."""
    if "hint" in request.form:
        step_id, _, number = request.form["hint"].partition(" ")
        place = int(number[:3]) if number.isdecimal() else 1
        attempts.take_hint(database(), signed_in(), form, step_id, place)
    else:
        step_id = request.form["flag"]
        note = request.form.get(f"note.{step_id}", "")
        attempts.flag_step(database(), signed_in(), form, step_id, note)
    return step_id


def _held(work: AttemptPage, chosen: Sequence[str]) -> HeldCheck | None:
    if not (chosen and (earlier := work.to_check_first(chosen))):
        return None
    order = list(work.steps)
    return HeldCheck(chosen, {name: order.index(name) + 1 for name in earlier})


def _page(work: AttemptPage, held: HeldCheck | None = None) -> str:
    digest = page_digest(work, language())
    return render_template("student/attempt.html", held=held, digest=digest, **whole_question(work))
