"""The page on which a teacher marks one answer after another."""

from dataclasses import replace
from typing import Any

from flask import redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.questions.display.answer_words import in_words
from grader.questions.display.solution import shown_reference, value_shower, work_step
from grader.questions.display.statement import ShownStep, present
from grader.services.errors import Forbidden, NotFound, Refused
from grader.services.grading.hand_marks import HandMark
from grader.services.hand_marking.give_mark import (
    MarkClash,
    MarkForm,
    digest_of_mark,
    give_mark,
)
from grader.services.hand_marking.marking_page import AnswerSheet, open_answer
from grader.services.hand_marking.queued_answers import AnswerId
from grader.web.common.current import database
from grader.web.common.documents import document_links
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in
from grader.web.errors import status_of
from grader.web.hand_marking.addresses import (
    answer_id,
    answer_ids,
    asked_queue,
    choices,
    hides_names,
)

#: How many answers "Back" retraces. Beyond them, it follows the order of the queue.
_LONGEST_TRAIL = 20


def show(
    key: str, item_id: int, step_id: str, problem: Refused | None = None
) -> ResponseReturnValue:
    page = open_answer(
        database(),
        signed_in(),
        asked_queue(key, item_id, step_id),
        wanted=answer_id(request.values.get("answer", "")),
        after=answer_id(request.args.get("after", "")),
        is_browsing="browse" in request.args,
        hides_names=hides_names(),
    )
    return render_template(
        "hand_marking/answer.html",
        page=page,
        queue=page.queue,
        assignment=page.queue.assignment,
        documents=document_links(page.documents, "documents.document", key=key),
        problem=problem,
        saved=request.args.get("saved", type=int),
        trail=_joined(_trail()),
        **(_shown(page.sheet, problem) if page.sheet else {}),
    ), status_of(problem) if problem else 200


def save(key: str, item_id: int, step_id: str) -> ResponseReturnValue:
    """Every button saves what the teacher has changed. The main one also confirms a proposal."""
    form, go, saved = _sent_form(), request.form.get("go"), None
    has_mark = form.lines or form.is_zero or form.comment
    typed = HandMark(tuple(form.lines), form.comment) if has_mark else None
    if go not in ("back", "skip") or digest_of_mark(typed) != request.form.get("began", ""):
        try:
            saved = give_mark(database(), signed_in(), asked_queue(key, item_id, step_id), form)
        except (Forbidden, NotFound):
            raise
        except Refused as problem:
            return show(key, item_id, step_id, problem)
    trail, target = _trail(), dict[str, Any]()
    if form.removes_mark:
        target, saved = {"answer": str(form.answer)}, None
    elif go == "back":
        target["answer"] = str(trail.pop()) if trail else request.form.get("previous")
    else:
        target = {"after": str(form.answer), "browse": 1 if go == "skip" and form.shown else None}
        trail.append(form.answer)
    place = {"key": key, "item_id": item_id, "step_id": step_id, **choices(), **target}
    return redirect(url_for(".answer", **place, saved=saved, trail=_joined(trail) or None), 303)


def _sent_form() -> MarkForm:
    sent = request.form
    comment = sent.get("comment", "").replace("\r\n", "\n").strip()
    if (reused := sent.get("reuse", "").replace("\r\n", "\n")) not in comment:
        comment = f"{comment}\n{reused}".strip()
    return MarkForm(
        answer_id(sent.get("answer", "")) or AnswerId(0),
        sent.getlist("line"),
        comment,
        "zero" in sent,
        sent.get("shown", ""),
        [each.attempt_id for each in answer_ids(".".join(sent.getlist("twins")))],
        sent.get("go") == "remove",
    )


def _trail() -> list[AnswerId]:
    return answer_ids(request.values.get("trail", ""))


def _joined(trail: list[AnswerId]) -> str:
    return ".".join(map(str, trail[-_LONGEST_TRAIL:]))


def _shown(sheet: AnswerSheet, problem: Refused | None) -> dict[str, Any]:
    """A form that was refused keeps what the teacher entered, unless it was for another answer."""
    began = sheet.mark or sheet.proposed
    form, sent = MarkForm(sheet.id, (), shown=digest_of_mark(sheet.mark)), _sent_form()
    if is_resent := sent.answer == sheet.id:
        form = replace(sent, shown=form.shown) if isinstance(problem, MarkClash) else sent
    elif began:
        form = replace(form, lines=began.lines, comment=began.comment, is_zero=not began.lines)
    locale, asked = language(), sheet.variant.model.asked[sheet.step_id]
    question, show_value = present(sheet.variant, locale), value_shower(sheet.variant, locale)
    number = list(sheet.variant.model.asked).index(sheet.step_id)
    return {
        "sheet": sheet,
        "form": form,
        "is_resent": is_resent,
        "is_clash": isinstance(problem, MarkClash),
        "began": digest_of_mark(began),
        "question": question,
        "step": question.steps[number],
        "number": number + 1,
        "earlier_answers": [_earlier(sheet, each) for each in question.steps[:number]],
        "solution": work_step(sheet.variant, asked, locale).prose,
        "lines": {name: words.html(locale, show_value) for name, words in asked.options.items()},
    }


def _earlier(sheet: AnswerSheet, step: ShownStep) -> dict[str, str]:
    variant, locale = sheet.variant, language()
    right = shown_reference(variant, variant.model.asked[step.id], locale)
    return {
        "ask_html": step.ask_html,
        "typed": in_words(variant, step.id, sheet.typed.get(step.id, ""), locale),
        "right": in_words(variant, step.id, right, locale),
    }
