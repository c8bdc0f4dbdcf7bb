"""The style that hides, in the editor, the fields of each language that is not ticked."""

from flask import Blueprint, Response

from grader.language import LANGUAGES

pages = Blueprint("language_style", __name__)

_TICKED = '[name="in"]:checked'


@pages.get("/editor-languages.css")
def stylesheet() -> Response:
    """CSS cannot compare two attributes, so each language needs a rule of its own."""
    rules = (
        f'#editor:has({_TICKED}):not(:has({_TICKED}[value="{code}"])) [data-language="{code}"]'
        " { display: none; }\n"
        for code in LANGUAGES
    )
    return Response("".join(rules), mimetype="text/css")
