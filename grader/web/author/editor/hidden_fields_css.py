"""The style that hides the editor's fields for other languages."""

from flask import Blueprint, Response

from grader.language import LANGUAGES

pages = Blueprint("hiding_style", __name__)

_TICKED = '[name="in"]:checked'


@pages.get("/editor-hiding.css")
def stylesheet() -> Response:
    """CSS cannot compare two attributes, so each language needs its own rule."""
    hidden = [
        selector
        for code in LANGUAGES
        for selector in (
            f'.written-in:has({_TICKED}):not(:has({_TICKED}[value="{code}"]))'
            f' ~ * [data-language="{code}"]',
            f'.written-in:has({_TICKED}[value="{code}"]) ~ [data-unticked="{code}"]',
        )
    ]
    rules = (f"{selector} {{ display: none; }}\n" for selector in hidden)
    return Response("".join(rules), mimetype="text/css")
