"""The addresses that a student's page calls to save answers and to read the server's clock."""

from datetime import UTC, datetime
from functools import cache
from typing import Any

from flask import Blueprint, Response, after_this_request, current_app
from flask.blueprints import BlueprintSetupState
from jinja2.utils import htmlsafe_json_dumps
from markupsafe import Markup

from grader.language import Message
from grader.marking.steps import LONGEST_ANSWER
from grader.services.grading.saved_answers import stamp_of
from grader.services.student import page_state
from grader.services.student.last_contact import Contacts
from grader.services.student.page_state import Clock, PageState
from grader.web.common.answer_form import sent_form
from grader.web.common.current import database
from grader.web.common.sessions import form_token, signed_in
from grader.web.student.long_forms import allow_long_answers

pages = Blueprint("saving", __name__)
pages.url_value_preprocessor(allow_long_answers)
pages.add_app_template_filter(stamp_of, "stamp")

#: What static/student/saving.js says.
_WORDS = {
    "idle": Message("Your answers are saved as you type."),
    "saving": Message("Saving…"),
    "saved": Message("Saved."),
    "unsaved": Message("Not saved yet."),
    "offline": Message("The server is not responding. This page will keep trying."),
    "signedOut": Message("Your session has ended. Open the activity again from your course."),
    "kept": Message("Your answers are kept on this device."),
    "notKept": Message("Keep this page open, or copy your answers."),
    "timeChanged": Message("Your teacher has changed the closing time."),
    "timeUp": Message("Time is up."),
    "tooLong": Message("An answer is too long to be saved. Shorten it."),
    "notDone": Message("That did not go through. Try again in a moment."),
    "gone": Message("This page is no longer available. Open the activity again from your course."),
}


@pages.app_template_global("saving_words")
@cache
def _words_as_json(language: str) -> Markup:
    return htmlsafe_json_dumps({name: each.text(language) for name, each in _WORDS.items()})


@pages.app_context_processor
def _limits() -> dict[str, object]:
    return {"LONGEST_ANSWER": LONGEST_ANSWER}


@pages.record_once
def _keep_contacts(setup: BlueprintSetupState) -> None:
    setup.app.extensions["contacts"] = Contacts(setup.app.extensions["database"])


def note_contact(participant_id: int) -> None:
    """Note that a student who is taking an exam is there. Their request waits for no write."""
    contacts: Contacts = current_app.extensions["contacts"]
    contacts.note(participant_id)

    @after_this_request
    def write_later(response: Response) -> Response:
        response.call_on_close(contacts.write_if_due)
        return response


@pages.after_request
def never_store(response: Response) -> Response:
    """Back must show neither old answers and an old clock, nor the last user's work."""
    response.headers["Cache-Control"] = "no-store"
    return response


@pages.get("/assignments/<key>/clock")
def clock(key: str) -> dict[str, Any]:
    return _clock(page_state.get_clock(database(), signed_in(), key))


@pages.get("/attempts/<key>/saved")
def state(key: str) -> dict[str, Any]:
    return _state(page_state.get_state(database(), signed_in(), key))


@pages.post("/attempts/<key>/saved")
def save(key: str) -> dict[str, Any]:
    return _state(page_state.save_and_get_state(database(), signed_in(), sent_form(key)))


def _clock(seen: Clock) -> dict[str, Any]:
    if seen.candidate_id:
        note_contact(seen.candidate_id)
    return {
        "now": stamp_of(datetime.now(UTC)),
        "closes_at": seen.closes_at and stamp_of(seen.closes_at),
        "is_open": seen.is_open,
        "csrf_token": form_token(),
    }


def _state(seen: PageState) -> dict[str, Any]:
    return _clock(seen.clock) | {
        "saved": {
            step: {"text": each.text, "locale": each.locale, "typed_at": each.typed_at}
            for step, each in seen.saved.items()
        },
        "late": list(seen.late),
        "submission": seen.submission,
        "version": seen.version_id,
    }
