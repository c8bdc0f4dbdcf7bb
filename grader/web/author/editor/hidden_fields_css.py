"""The style that hides the editor's fields for other languages, and for other kinds of step."""

from flask import Blueprint, Response

from grader.language import LANGUAGES
from grader.questions.kinds.registry import ENTRY_KINDS
from grader.questions.kinds.step_schema import LET, SECTION

pages = Blueprint("hiding_style", __name__)

_TICKED = '[name="in"]:checked'


@pages.get("/editor-hiding.css")
def stylesheet() -> Response:
    """CSS cannot compare two attributes, so each language and each kind needs its own rule."""
    hidden = [
        f'#editor:has({_TICKED}):not(:has({_TICKED}[value="{code}"])) [data-language="{code}"]'
        for code in LANGUAGES
    ]
    hidden += [
        f'.part:has(> .parts > .kind [value="{name}"]:checked) > {parts}'
        f' > [data-only]:not([data-only~="{name}"], :has(.wrong))'
        for name in (*ENTRY_KINDS, LET, SECTION)
        for parts in (".parts", ".more > .parts")  # but not those of a step inside this one
    ]
    rules = (f"{selector} {{ display: none; }}\n" for selector in hidden)
    return Response("".join(rules), mimetype="text/css")
