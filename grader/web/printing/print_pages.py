"""The pages on which a teacher prints numbered sheets and their answer key.

An address may name a print run. One that does not stands for the sheets of the paper as it is
today, or for the key of the sheets that were shown last.
"""

import math
from dataclasses import dataclass, replace
from typing import Any

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import Message
from grader.marking.rules import Rules
from grader.marking.steps import Units
from grader.progress import Stage, counted
from grader.questions.display.statement import ShownVariant, present
from grader.questions.model.definition import StepDefinition
from grader.questions.model.variant import Variant
from grader.services.errors import Invalid
from grader.services.long_work import Job
from grader.services.printing.print_runs import (
    ListedRun,
    Paper,
    PrintRequest,
    assignment_paper,
    count_variants,
    print_out,
    question_paper,
    start_run,
)
from grader.services.printing.sheet_plan import LAST_SHEET, PrintedQuestion, PrintedSheet
from grader.web.common import long_work
from grader.web.common.current import database
from grader.web.common.form_fields import asked_version
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in
from grader.web.common.url_numbers import asked_count
from grader.web.printing.answer_keys import key_row

pages = Blueprint("paper", __name__)

SIZES = {"a4": "A4", "letter": "Letter"}
USUAL_COPIES = 30
#: More than these take over a second.
MANY_VARIANTS = 100
_CHOICES = ("for", "copies", "first", "size", "run", "version")


@dataclass(frozen=True)
class Printed:
    """A question on one sheet."""

    planned: PrintedQuestion
    variant: Variant
    shown: ShownVariant
    #: Its share of the sheet's score.
    share: float

    @property
    def documents(self) -> list[str]:
        return [each.title.plain(language()) for each in self.variant.model.documents.values()]

    def asked(self, step_id: str) -> StepDefinition:
        """Return a step with the points that its rubric has on this paper."""
        asked = self.variant.model.asked[step_id]
        if not (asked.step.rubric and (changed := self.planned.rubric_points.get(step_id))):
            return asked
        rubric = tuple(
            line._replace(points=changed.get(line.id, line.points)) for line in asked.step.rubric
        )
        points = math.fsum(line.points for line in rubric)
        return replace(asked, step=replace(asked.step, rubric=rubric, points=points))

    def points(self, step_id: str) -> float:
        return self.asked(step_id).step.points

    def unit(self, step_id: str) -> str:
        """Return the unit to print after the answer, unless the student is to choose it."""
        step = self.variant.model.asked[step_id].step
        return "" if step.units is Units.ANY else step.unit.symbol(language())


@pages.get("/assignments/<key>/paper")
@pages.get("/assignments/<key>/paper/<any(sheets, key):part>")
def of_assignment(key: str, part: str | None = None) -> ResponseReturnValue:
    paper = assignment_paper(database(), signed_in(), key)
    return _respond(paper, part, "printing/assignment.html", {"key": key})


@pages.get("/courses/<course_key>/questions/<slug>/paper")
@pages.get("/courses/<course_key>/questions/<slug>/paper/<any(sheets, key):part>")
def of_question(course_key: str, slug: str, part: str | None = None) -> ResponseReturnValue:
    paper = question_paper(database(), signed_in(), course_key, slug, asked_version(), language())
    return _respond(paper, part, "printing/question.html", {"course_key": course_key, "slug": slug})


def _respond(
    paper: Paper, part: str | None, form: str, place: dict[str, Any]
) -> ResponseReturnValue:
    def address(part: str | None = None, **changes: Any) -> str:
        choices: dict[str, Any] = {name: request.args.get(name) for name in _CHOICES}
        return url_for(str(request.endpoint), part=part, **place, **(choices | changes))

    named = request.args.get("run", type=int)
    run = None if named is None else paper.run(named)
    context = {"paper": paper, "address": address, "SIZES": SIZES, "LAST_SHEET": LAST_SHEET}
    problem = None
    try:
        if part:
            size, order = _size(), _order(paper, run, is_key=part == "key")
            if request.args.get("run") == "current":  # so that a reload keeps to this run
                _, started = start_run(database(), paper, order)
                return redirect(address(part, run=started.number), 303)
            if long_work.can_hand_over() and count_variants(paper, order) > MANY_VARIANTS:
                return long_work.hand_over(Job.PRINT, address(run=None))
            printout = print_out(database(), paper, order)
            rules = printout.run.plan.rules
            return render_template(
                f"printing/{part}.html",
                **context,
                run=printout.run,
                numbers=[each.number for each in printout.sheets],
                sheets=((s, _printed(s, rules)) for s in counted(Stage.SHEETS, printout.sheets)),
                later=printout.later,
                is_named=order.copies is None,
                size=size,
                key_row=key_row,
            )
    except Invalid as refusal:
        problem = refusal.message
    page = render_template(form, **context, run=run, usual_copies=USUAL_COPIES, problem=problem)
    return page, 400 if problem else 200


def _size() -> str:
    if (size := request.args.get("size", "a4")) not in SIZES:
        raise Invalid(Message("The paper size must be A4 or Letter."))
    return size


def _order(paper: Paper, run: ListedRun | None, *, is_key: bool) -> PrintRequest:
    if is_key and run is None and paper.runs and "version" not in request.args:
        run = paper.runs[0]
    first = asked_count("first", Message("Start at sheet"), 1, LAST_SHEET)
    if request.args.get("for", "students" if paper.students else "") == "students":
        _require_copies_untouched()
        return PrintRequest(run, is_key, first, None)
    copies = asked_count("copies", Message("Copies"), USUAL_COPIES, LAST_SHEET - first + 1)
    return PrintRequest(run, is_key, first, copies)


def _require_copies_untouched() -> None:
    """Sheets with names take no number of copies. The form that comes back can be sent as it is."""
    typed = request.args.get("copies")
    if typed != request.args.get("shown_copies", typed):
        message = Message(
            "You changed “Copies”, but it only applies to sheets without names. Choose “A number "
            "of copies, without names”, or continue to get one sheet for each student."
        )
        raise Invalid(message)


def _printed(sheet: PrintedSheet, rules: Rules) -> list[Printed]:
    total = sum(planned.weight for planned, _ in sheet.variants) or 1.0
    return [
        Printed(planned, variant, present(variant, language(), rules), planned.weight / total)
        for planned, variant in sheet.variants
    ]
