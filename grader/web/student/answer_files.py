"""The addresses at which a student sends a file, and at which it is fetched."""

from flask import Blueprint, Response, get_template_attribute, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import RequestEntityTooLarge

from grader.files.cleaning import LARGEST_PICTURE, MEGABYTE, UnusableFile
from grader.language import Message
from grader.services.errors import Invalid, Refused
from grader.services.student import answer_files, attempts
from grader.services.student.answer_form import AnswerForm
from grader.web import errors
from grader.web.common.answer_form import sent_form
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in, signed_in_if_any
from grader.web.common.stored_files import send_stored
from grader.web.student.long_forms import LARGEST_FORM

pages = Blueprint("answer_files", __name__)


@pages.app_template_global()
def upload_limit() -> tuple[int, str]:
    """Return the size above which the page's script sends no file, and what it then says."""
    return LARGEST_PICTURE, UnusableFile("too large").message.text(language())


@pages.url_value_preprocessor
def _allow_a_file(_endpoint: object, _values: object) -> None:
    if request.method == "POST" and signed_in_if_any():
        request.max_content_length = LARGEST_PICTURE + MEGABYTE
        request.max_form_memory_size = LARGEST_FORM


@pages.before_app_request
def _notice_unsent_file() -> None:
    """Without JavaScript, the form's other buttons send only the name of a chosen file."""
    if request.endpoint != "student.act" or not request.view_args:
        return
    if any(name.startswith("file.") and any(chosen) for name, chosen in request.form.lists()):
        attempts.keep_draft(database(), signed_in(), sent_form(request.view_args["key"]))
        message = Message("Your file was not sent. Go back, and press “Upload the file” first.")
        raise Invalid(message)


@pages.errorhandler(Refused)
def _refused(error: Refused) -> ResponseReturnValue:
    if _is_from_script():
        return {"message": error.message.text(language())}, errors.status_of(error)
    return errors.refused_page(error)


@pages.errorhandler(RequestEntityTooLarge)
def _too_large(_: RequestEntityTooLarge) -> ResponseReturnValue:
    return _refused(Invalid(UnusableFile("too large").message))


@pages.post("/attempts/<key>/files")
def change(key: str) -> ResponseReturnValue:
    """Add the files in the fields `file.STEP`, and take out the one that `remove` names."""
    form, step_id = sent_form(key), request.form.get("step", "")
    work = database(), signed_in(), form
    if not _is_from_script():  # the whole form has come
        attempts.keep_draft(*work)
    for name, file in request.files.items(multi=True):
        if name.startswith("file.") and file.filename:
            answer_files.add_file(*work, name.removeprefix("file."), file.stream)
    if "remove" in request.form:
        step_id, _, file_key = request.form["remove"].partition(" ")
        answer_files.remove_file(*work, step_id, file_key)
    if _is_from_script():
        return _listing(form, step_id)
    return redirect(url_for("student.attempt", key=key, _anchor=f"of-{step_id[:100]}"), 303)


@pages.get("/attempts/<key>/files")
def listing(key: str) -> ResponseReturnValue:
    form = AnswerForm(key, {}, language(), version_id=request.args.get("version", type=int))
    return _listing(form, request.args.get("step", ""))


@pages.get("/files/<file_key>")
def fetch(file_key: str) -> Response:
    file = answer_files.get_file(database(), signed_in(), file_key, small="small" in request.args)
    response = send_stored(*file, download="download" in request.args)
    response.set_etag(file_key)
    response.make_conditional(request)
    return response


def _listing(form: AnswerForm, step_id: str) -> ResponseReturnValue:
    keys = answer_files.held_files(database(), signed_in(), form, step_id)
    macro = get_template_attribute("common/answer_files.html", "answer_files")
    return {"keys": keys, "html": macro(keys, removable_from=step_id)}, {
        "Cache-Control": "no-store"
    }


def _is_from_script() -> bool:
    return request.accept_mimetypes.best == "application/json"
