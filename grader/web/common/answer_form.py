"""The student's form. Each step has up to four sorts of field:

`answer.STEP`, or `answer.STEP:PART`, is its answer. The step's kind makes one text of these.
`was.STEP` is the text that the server last gave the page.
`edit.STEP` is a change that the page's script has followed, as `TYPED_AT LOCALE TEXT`.
`shown.STEP` is the digest of what the step shows, which only the script sends.

The button `check` names the steps to check, with spaces between them. So does `check-alone`.
"""

import re

from flask import abort, request
from werkzeug.datastructures import MultiDict

from grader.language import LANGUAGES
from grader.marking.read_answers import Unread, read_step
from grader.marking.rules import Rules
from grader.marking.steps import Step
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.registry import kind_of
from grader.services.student.answer_form import AnswerEdit, AnswerForm
from grader.services.student.step_checks import StepsToCheck
from grader.web.common.current import arrived_at
from grader.web.common.i18n import language

_EDIT = re.compile(r"([0-9]{1,15}) (\S+) (.*)", re.DOTALL)


def sent_form(key: str) -> AnswerForm:
    edits = [_edit(step, text) for step, text in _fields("edit.").items()]
    served = served_answers() or None
    version_id = request.form.get("version", type=int)
    fields, locale = answer_fields(request.form), typed_locale()
    answers = {step: values.to_text() for step, values in fields.items()}
    return AnswerForm(
        key, answers, locale, served, edits or None, version_id, arrived_at(), fields, _to_check()
    )


def _to_check() -> StepsToCheck | None:
    for name in ("check", "check-alone"):
        if name in request.form:
            return StepsToCheck(request.form[name].split(), is_alone=name == "check-alone")
    return None


def answer_fields(sent: "MultiDict[str, str]") -> dict[str, FormValues]:
    """Gather the fields of each step."""
    by_step: dict[str, dict[str, list[str]]] = {}
    for name, values in sent.lists():
        if name.startswith("answer."):
            step, _, part = name.removeprefix("answer.").partition(":")
            by_step.setdefault(step, {})[part] = values
    return {step: FormValues(parts) for step, parts in by_step.items()}


def filled_fields(step: Step, text: str, typed_in: str, rules: Rules) -> FormValues:
    """Return what a step's fields show for a saved text."""
    answer = read_step(step, text, typed_in, rules)
    return kind_of(step).to_form(step, text, None if isinstance(answer, Unread) else answer)


def typed_answers() -> dict[str, str]:
    return _fields("answer.")


def served_answers() -> dict[str, str]:
    return _fields("was.")


def shown_digests() -> dict[str, str]:
    return _fields("shown.")


def typed_locale() -> str:
    """Return the language of the page that was typed on, which another tab cannot change."""
    return _known(request.form.get("locale", ""))


def _fields(prefix: str) -> dict[str, str]:
    """Return one text for each name. The boxes or menus that share a name are joined by commas."""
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
