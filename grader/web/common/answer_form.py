"""The student's form. Each step has up to three fields:

`answer.STEP` is its text, and `was.STEP` the text that the server last gave the page.
`edit.STEP` is a change that the page's script has followed, as `TYPED_AT LOCALE TEXT`.
"""

import re

from flask import abort, request

from grader.language import LANGUAGES
from grader.services.student.answer_form import AnswerEdit, AnswerForm
from grader.web.common.current import arrived_at
from grader.web.common.i18n import language

_EDIT = re.compile(r"([0-9]{1,15}) (\S+) (.*)", re.DOTALL)


def sent_form(key: str) -> AnswerForm:
    edits = [_edit(step, text) for step, text in _fields("edit.").items()]
    served = served_answers() or None
    version_id = request.form.get("version", type=int)
    answers, locale = typed_answers(), typed_locale()
    return AnswerForm(key, answers, locale, served, edits or None, version_id, arrived_at())


def typed_answers() -> dict[str, str]:
    return _fields("answer.")


def served_answers() -> dict[str, str]:
    return _fields("was.")


def typed_locale() -> str:
    """Return the language of the page that was typed on, which another tab cannot change."""
    return _known(request.form.get("locale", ""))


def _fields(prefix: str) -> dict[str, str]:
    """Return one text a step. The boxes or menus that share a name are joined by commas."""
    return {
        name.removeprefix(prefix): ",".join(filter(None, texts))
        for name, texts in request.form.lists()
        if name.startswith(prefix)
    }


def _edit(step: str, sent: str) -> AnswerEdit:
    typed_at, locale, text = (_EDIT.fullmatch(sent) or abort(400)).groups()
    return AnswerEdit(step, text, _known(locale), int(typed_at))


def _known(locale: str) -> str:
    return locale if locale in LANGUAGES else language()
