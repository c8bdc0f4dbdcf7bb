"""The page on which a teacher manages the documents of an assignment."""

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import RequestEntityTooLarge

from grader.files.cleaning import MEGABYTE
from grader.questions.loading.document_files import LARGEST_DOCUMENT, TOO_LARGE
from grader.questions.question import Question
from grader.services.child_process import Busy
from grader.services.errors import Invalid, Refused
from grader.services.library import stored_documents
from grader.services.teacher import documents
from grader.web.common.current import database
from grader.web.common.documents import (
    DocumentLink,
    asked_locale,
    document_links,
    readers,
    send_document,
)
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in, signed_in_if_any
from grader.web.errors import refused_page, status_of

pages = Blueprint("documents", __name__, url_prefix="/assignments/<key>/documents")


@pages.url_value_preprocessor
def allow_a_file(_endpoint: object, _values: object) -> None:
    """This runs before any form is read. A slightly too large file leaves its form whole."""
    if request.method == "POST" and signed_in_if_any():
        request.max_content_length = LARGEST_DOCUMENT + 5 * MEGABYTE


@pages.errorhandler(RequestEntityTooLarge)
def too_large(_: RequestEntityTooLarge) -> ResponseReturnValue:
    try:
        return _page((request.view_args or {})["key"], Invalid(TOO_LARGE), {}), 413
    except Refused as refusal:
        return refused_page(refusal)


@pages.get("")
def show(key: str) -> str:
    return _page(key, None, {})


@pages.post("")
def save(key: str) -> ResponseReturnValue:
    form, file, teacher = request.form, request.files.get("file"), (database(), signed_in(), key)
    sent = (file.filename[-200:], file.read()) if file and file.filename else None
    title, document_id = form.get("title", ""), form.get("document", "")
    try:
        if "remove" in form:
            documents.remove(*teacher, document_id)
        elif document_id:
            # A title that was not touched must not undo a colleague's change.
            new_title = None if title == form.get("shown_title") else title
            documents.change(*teacher, document_id, new_title, sent)
        else:
            documents.add(*teacher, title, sent)
    except (Invalid, Busy) as refusal:
        return _page(key, refusal, {document_id: title}), status_of(refusal)
    return redirect(url_for(".show", key=key, done=1), 303)


@pages.get("/<document_id>")
def document(key: str, document_id: str) -> Response:
    _, listed = documents.get_documents(database(), readers(), key)
    return send_document(stored_documents.named(listed, document_id))


@pages.get("/items/<int(max=2147483647):item_id>/<document_id>")
def document_of_item(key: str, item_id: int, document_id: str) -> Response:
    listed = documents.get_documents_of_item(database(), readers(), key, item_id, asked_locale())
    return send_document(stored_documents.named(listed, document_id))


@pages.app_template_global()
def documents_of_item(key: str, item_id: int, question: Question) -> list[DocumentLink]:
    listed = stored_documents.of_question(question, language())
    return document_links(listed, "documents.document_of_item", key=key, item_id=item_id)


def _page(key: str, problem: Refused | None, typed_titles: dict[str, str]) -> str:
    assignment, listed = documents.get_documents(database(), signed_in(), key)
    return render_template(
        "teacher/documents.html",
        assignment=assignment,
        documents=document_links(listed, ".document", key=key),
        problem=problem,
        typed_titles=typed_titles,
        longest_title=documents.LONGEST_TITLE,
    )
