"""The page on which a teacher uploads a Moodle XML file, and reads what became of it."""

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import RequestEntityTooLarge

from grader.exchange.moodle_import import COMMON_DIFFERENCES, LARGEST_XML, Report, too_large
from grader.language import Message
from grader.services.author import moodle_import, question_files
from grader.services.author.waiting_files import AddedFiles
from grader.services.child_process import Busy
from grader.services.errors import Invalid
from grader.services.long_work import Job
from grader.web.author.uploads import author_context
from grader.web.common import long_work
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in_if_any
from grader.web.errors import status_of

_ROOM_FOR_THE_FORM = 16 * 1024
#: A file of more bytes than this may have more than a few questions.
_LONG_FILE = 16 * 1024

pages = Blueprint("importing", __name__, url_prefix="/courses/<course_key>/import")


@pages.url_value_preprocessor
def allow_a_large_file(*_: object) -> None:
    """This runs before the form's token is checked, which reads the whole request."""
    if signed_in_if_any():
        request.max_content_length = LARGEST_XML + _ROOM_FOR_THE_FORM


@pages.get("")
def form(course_key: str) -> ResponseReturnValue:
    question_files.uploader(author_context(course_key))
    return _page(course_key)


@pages.post("")
def upload(course_key: str) -> ResponseReturnValue:
    question_files.uploader(author_context(course_key))
    if not (file := request.files.get("file")):
        return _page(course_key, Message("Choose a file first.")), 400
    if (request.content_length or 0) > _LONG_FILE and long_work.can_hand_over():
        return long_work.hand_over(Job.IMPORT, url_for(".form", course_key=course_key))
    try:
        report, delivery = moodle_import.import_from_moodle(author_context(course_key), file.read())
    except (Invalid, Busy) as refusal:
        return _page(course_key, refusal.message), status_of(refusal)
    return _page(course_key, report=report, delivery=delivery), 409 if delivery.clashes else 200


@pages.errorhandler(RequestEntityTooLarge)
def refuse_a_larger_file(_: RequestEntityTooLarge) -> ResponseReturnValue:
    return _page((request.view_args or {})["course_key"], too_large()), 413


def _page(
    course_key: str,
    problem: Message | None = None,
    report: Report | None = None,
    delivery: AddedFiles | None = None,
) -> str:
    return render_template(
        "author/moodle_import.html",
        course_key=course_key,
        problem=problem,
        report=report,
        delivery=delivery,
        receipts={each.file.slug: each for each in delivery.receipts} if delivery else {},
        differences=COMMON_DIFFERENCES,
        megabytes=LARGEST_XML // 2**20,
        locale=language(),
    )
