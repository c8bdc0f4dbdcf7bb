"""What the authors' views share: large requests, uploaded files and downloads."""

from io import BytesIO

from flask import Response, request, send_file

from grader.files.cleaning import LARGEST_PICTURE, MEGABYTE
from grader.services.author.add_or_replace import ClashAnswer
from grader.services.author.own_questions import AuthorContext
from grader.services.author.zip_files import LARGEST_UPLOAD
from grader.web.common.current import database
from grader.web.common.sessions import signed_in, signed_in_if_any

_MOST_FIELDS = 20_000


def author_context(course_key: str) -> AuthorContext:
    return AuthorContext(database(), signed_in(), course_key)


def allow_uploads(endpoint: object, _values: object) -> None:
    """Raise the limits on a request. As a URL preprocessor, this runs before any form is read."""
    if signed_in_if_any():
        request.max_content_length = request.max_form_memory_size = LARGEST_UPLOAD
        request.max_form_parts = _MOST_FIELDS
        if endpoint == "drafting.act":  # it may bring a photo
            request.max_content_length = LARGEST_PICTURE + 2 * MEGABYTE


def answer_in(text: str) -> ClashAnswer | None:
    """Read what a form says to do with a file whose id is taken."""
    if text.isdecimal() and len(text) < 19:
        return int(text)
    return "both" if text == "both" else "skip" if text == "skip" else None


def uploads(field: str) -> list[tuple[str, bytes]]:
    files = request.files.getlist(field)
    return [(file.filename[-200:], file.read()) for file in files if file.filename]


def attachment(name: str, data: bytes) -> Response:
    kind = "application/zip" if name.endswith(".zip") else "application/yaml"
    return send_file(BytesIO(data), kind, as_attachment=True, download_name=name)
