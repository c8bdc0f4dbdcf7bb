"""Sends a file that a user stored, so that nothing in it can run as one of our pages."""

from io import BytesIO

from flask import Response, send_file

from grader.files.cleaning import EXTENSIONS, PDF
from grader.questions.loading.document_files import SVG


def send_stored(data: bytes, media_type: str, name: str, *, download: bool = False) -> Response:
    """Show a picture or a PDF. Any other type can only be downloaded."""
    is_known = media_type in (*EXTENSIONS, SVG)
    response = send_file(
        BytesIO(data),
        media_type if is_known else "application/octet-stream",
        as_attachment=download or not is_known,
        download_name="".join(filter(str.isprintable, name)) or "file",
    )
    # A browser's PDF viewer has an origin of its own, and some do not start in a sandbox.
    if media_type != PDF:
        response.headers.add("Content-Security-Policy", "sandbox")
    response.headers["Cache-Control"] = "private, no-cache"
    return response
