"""The page on which a student works a question."""

from dataclasses import dataclass

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import LANGUAGES
from grader.marking.results import Verdict
from grader.questions.display.answer_words import in_words
from grader.questions.display.solution import value_shower, work_step
from grader.questions.display.statement import ShownStep, optional_html
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.page_data import WorkedStep
from grader.services.grading.saved_answers import SavedAnswer
from grader.services.student import attempts, exams
from grader.services.student.page_data import (
    AttemptPage,
    get_variant,
    get_work,
    submit_and_get_page,
)
from grader.services.student.step_states import StepState
from grader.web.common.answer_form import filled_fields, sent_form, typed_locale
from grader.web.common.current import database
from grader.web.common.feedback import Echo, Feedback, echo, feedback
from grader.web.common.i18n import choose_language, language
from grader.web.common.sessions import signed_in
from grader.web.student.closed_step import why_unread
from grader.web.student.saving import never_store, note_contact
from grader.web.student.statement_cache import shown_question

pages = Blueprint("student", __name__)
pages.after_request(never_store)


@dataclass(frozen=True)
class StepRow:
    step: ShownStep
    state: StepState
    saved: SavedAnswer
    is_unchecked: bool
    #: A text that came too late, in words.
    late: str | None
    #: An answer beyond the limit of tries, in words.
    beyond_tries: str | None
    values: FormValues
    echo: Echo
    feedback: Feedback | None
    solution: WorkedStep | None


@pages.get("/attempts/<key>")
def attempt(key: str) -> ResponseReturnValue:
    work = get_work(database(), signed_in(), key)
    if work.overview.own_rules.marks_withheld:  # an exam
        note_contact(work.overview.participant_id)
    return _page(work)


@pages.post("/attempts/<key>")
def act(key: str) -> ResponseReturnValue:
    """Handle each button of the form. All of them keep what was typed."""
    sent, anchor = request.form, None
    work = database(), signed_in(), sent_form(key)
    if "language" in sent:
        attempts.keep_draft(*work)
        choose_language(sent["language"])
    elif "item" in sent or sent.get("action") in ("end", "hand-in"):
        attempts.keep_draft(*work)
        return _leave(get_work(database(), signed_in(), key).overview.key)
    elif "hint" in sent:
        step_id, _, number = sent["hint"].partition(" ")
        attempts.take_hint(*work, step_id, int(number[:3]) if number.isdecimal() else 1)
        anchor = f"of-{step_id}"
    elif "flag" in sent:
        attempts.flag_step(*work, sent["flag"], sent.get(f"note.{sent['flag']}", ""))
        anchor = f"of-{sent['flag']}"
    elif sent.get("action") == "new":
        key = attempts.draw_again(*work)
    else:
        (attempts.reveal_solution if sent.get("action") == "solution" else attempts.submit)(*work)
        anchor = "answers"
    return redirect(url_for("student.attempt", key=key, _anchor=anchor), 303)


@pages.post("/attempts/<key>/check")
def check(key: str) -> ResponseReturnValue:
    """Mark the answers for the page's script, which needs no redirect to make a reload safe."""
    return _page(submit_and_get_page(database(), signed_in(), sent_form(key)))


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


def _page(work: AttemptPage) -> str:
    locale = language()
    shown = shown_question(work.variant, locale, work.rules)
    prose = work.variant.model.solution if work.shows_solution else None
    return render_template(
        "student/attempt.html",
        work=work,
        question=shown,
        rows=[_row(work, step, locale) for step in shown.steps],
        solution_html=optional_html(prose, locale, value_shower(work.variant, locale)),
    )


def _row(work: AttemptPage, step: ShownStep, locale: str) -> StepRow:
    asked = work.variant.model.asked[step.id]
    saved = work.saved.get(step.id, SavedAnswer("", locale))
    state = work.steps[step.id]
    marked = None if state.is_added else feedback(work, step.id, locale)
    reading = echo(asked.step, saved.text, saved.locale, work.rules, locale)
    is_closed = not work.takes_answers or state.tries_left == 0
    if marked or is_closed:  # the verdict says the same, or nothing can be typed
        reading = reading.without_refusal()
    if is_closed and work.submission and marked and marked.verdict is Verdict.UNREADABLE:
        reason = work.submission.result.steps[step.id].reason
        marked = marked._replace(explanation=why_unread(reason, locale))
    solution = work_step(work.variant, asked, locale) if work.shows_solution else None
    late = work.late.get(step.id)
    return StepRow(
        step,
        state,
        saved,
        step.id in work.unchecked,
        late and in_words(work.variant, step.id, late.text, locale),
        state.beyond_tries and in_words(work.variant, step.id, state.beyond_tries, locale),
        filled_fields(asked.step, saved.text, saved.locale, work.rules),
        reading,
        marked,
        solution,
    )
