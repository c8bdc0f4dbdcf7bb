"""The pages that upload, download, restore and share question files, and their schema."""

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import RequestEntityTooLarge

from grader.language import Message
from grader.questions.loading.json_schema import json_schema_text
from grader.services.author import own_questions, question_files, version_history, waiting_files
from grader.services.author.zip_files import LARGEST_UPLOAD, MEGABYTE
from grader.services.errors import Invalid
from grader.web.author.editor.changed_fields import changed_fields
from grader.web.author.uploads import allow_uploads, answer_in, attachment, author_context, uploads
from grader.web.common.current import database
from grader.web.common.form_fields import asked_version
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in

pages = Blueprint("question_files", __name__)
pages.url_value_preprocessor(allow_uploads)
pages.add_app_template_global(changed_fields)


@pages.get("/schema/question.json")
def schema() -> ResponseReturnValue:
    headers = {"Access-Control-Allow-Origin": "*"}  # for editors that run in a browser
    return Response(json_schema_text(), mimetype="application/json", headers=headers)


@pages.get("/courses/<course_key>/upload")
def upload_form(course_key: str) -> ResponseReturnValue:
    question_files.uploader(author_context(course_key))
    return _upload_page(course_key)


@pages.post("/courses/<course_key>/upload")
def upload(course_key: str) -> ResponseReturnValue:
    context = author_context(course_key)
    try:
        if "drafts" not in request.form:
            outcome = question_files.upload(context, uploads("files"))
            status = 400 if not outcome.delivery else 409 if outcome.delivery.clashes else 200
            return _upload_page(course_key, outcome), status
        keys = question_files.upload_drafts(context, uploads("files"))
    except Invalid as refusal:
        return _upload_page(course_key, problem=refusal.message), 400
    if len(keys) == 1:
        return redirect(url_for("drafting.editor", course_key=course_key, key=keys[0]), 303)
    return redirect(url_for("picker.bank", course_key=course_key), 303)


@pages.route("/courses/<course_key>/waiting/<key>", methods=["GET", "POST"])
def waiting(course_key: str, key: str) -> ResponseReturnValue:
    """Take the answers about files whose ids are taken. A button may give one for all of them."""
    group = request.form.get("all") or "answer"
    answers = {
        index: answer
        for name, text in request.form.items()
        if name.startswith(f"{group}-")
        and isinstance(index := answer_in(name.removeprefix(f"{group}-")), int)
        and (answer := answer_in(text))
    }
    delivery = waiting_files.answer(author_context(course_key), key, answers)
    page = render_template("author/waiting_files.html", course_key=course_key, delivery=delivery)
    return page, 409 if request.form and delivery.clashes else 200


@pages.get("/courses/<course_key>/questions/<name>/versions")
def versions(course_key: str, name: str) -> ResponseReturnValue:
    return render_template(
        "author/version_history.html",
        course_key=course_key,
        versions=version_history.versions(author_context(course_key), name),
        ownership=own_questions.ownerships(database(), signed_in(), course_key).get(name),
    )


@pages.post("/courses/<course_key>/questions/<name>/restore")
def restore(course_key: str, name: str) -> ResponseReturnValue:
    version_history.restore(author_context(course_key), name, asked_version() or 0)
    return redirect(url_for("picker.preview", course_key=course_key, slug=name, saved=1), 303)


@pages.get("/courses/<course_key>/questions/<name>/download")
def download(course_key: str, name: str) -> ResponseReturnValue:
    return attachment(*question_files.download(author_context(course_key), name, asked_version()))


@pages.post("/courses/<course_key>/questions/<name>/share")
def share(course_key: str, name: str) -> ResponseReturnValue:
    own_questions.share(database(), signed_in(), course_key, name, request.form["shared"] == "yes")
    return redirect(url_for("picker.preview", course_key=course_key, slug=name), 303)


@pages.errorhandler(RequestEntityTooLarge)
def too_large(_: RequestEntityTooLarge) -> ResponseReturnValue:
    message = Message(
        "An upload cannot be larger than {limit} MB.", limit=LARGEST_UPLOAD // MEGABYTE
    )
    page = render_template(
        "common/error.html", message=message.text(language()), typed={}, can_resend=False
    )
    return page, 413


def _upload_page(
    course_key: str,
    outcome: question_files.UploadResult | None = None,
    problem: Message | None = None,
) -> str:
    return render_template(
        "author/upload.html", course_key=course_key, outcome=outcome, problem=problem
    )
