"""A question's figure as an image, which a list of questions loads only when it is in view."""

from flask import Blueprint, Response, abort

from grader.language import LANGUAGES
from grader.questions.display.statement import figure_html
from grader.services.library import question_versions
from grader.web.common.current import database

pages = Blueprint("figures", __name__)

_CACHE = "private, max-age=604800, immutable"


@pages.get("/figures/<locale>/<digest>.svg")
def thumbnail(locale: str, digest: str) -> Response:
    """Only a page that lists a version knows its digest, and a version never changes."""
    question = question_versions.with_digest(database(), digest)
    if locale not in LANGUAGES or not (figure := figure_html(question.variant(), locale)):
        abort(404)
    return Response(figure, mimetype="image/svg+xml", headers={"Cache-Control": _CACHE})
