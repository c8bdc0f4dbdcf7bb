"""One step of one variant, as one of the kinds of question that Canvas has."""

import math
from collections.abc import Sequence
from xml.etree.ElementTree import Element

from grader.exchange.export import variant_html
from grader.exchange.export.tasks import ExportedVariant, Task
from grader.exchange.export.variant_html import child, decimal
from grader.language import Message
from grader.quantities.units import SUPERSCRIPTS
from grader.questions.kinds.quiz_data import Essay, NumberBlank, PickBlank, Style, TextBlank
from grader.questions.model.markdown import to_plain

_RESPONSE = "response1"
#: Canvas rounds a typed number to four decimals, which must be small beside the margin.
_FINEST_MARGIN = 0.001
_TYPES = {
    Style.BUTTONS: "multiple_choice_question",
    Style.BOXES: "multiple_answers_question",
    Style.MENU: "multiple_dropdowns_question",
}
_NO_PART_MARKS = Message("Canvas gives no partial credit for expected mistakes.")
_NO_FILES = Message("Canvas asks for the text, and has no separate field for files.")
_NO_CASE = Message("Canvas does not tell capital letters from small ones.")


def is_held(task: Task) -> bool:
    return bool(task.quiz.blanks or task.quiz.essay) and not task.quiz.loss_if_one_key


def losses_of(task: Task) -> list[Message | None]:
    if task.quiz.loss_if_one_key:
        return [task.quiz.loss_if_one_key]
    has_part_marks = any(0 < mistake.credit < 1 for mistake in task.asked.step.mistakes)
    keeps_case = any(isinstance(each, TextBlank) and each.keeps_case for each in task.quiz.blanks)
    essay = task.quiz.essay
    return [
        task.quiz.loss,
        _NO_PART_MARKS if task.quiz.blanks and has_part_marks else None,
        _NO_CASE if keeps_case else None,
        _NO_FILES if essay and essay.takes_text and essay.takes_files else None,
    ]


def add_item(group: Element, fixed: ExportedVariant, task: Task, context_html: str) -> Element:
    number = len(group.findall("item")) + 1
    title = f"{fixed.shown.title} {task.number}.{number:03}"
    item = _Item(child(group, "item", ident=f"{group.get('ident')}v{number}", title=title))
    first = task.quiz.essay or task.quiz.blanks[0]
    if isinstance(first, Essay):
        kind, prompt = "essay_question" if first.takes_text else "file_upload_question", ""
        if first.takes_text:
            item.add_text_field()
    elif isinstance(first, NumberBlank):
        power = _power(first)
        kind, prompt = "numerical_question", _number_prompt(task, first, power, fixed.locale)
        item.ask_number(first, 10.0**-power)
    elif isinstance(first, TextBlank):
        kind, prompt = "short_answer_question", ""
        item.ask_text(first)
    elif first.style is Style.MENU:
        menus = [blank for blank in task.quiz.blanks if isinstance(blank, PickBlank)]
        kind, prompt = (
            _TYPES[first.style],
            variant_html.lettered_options(task) + item.ask_menus(menus),
        )
    else:
        kind, prompt = _TYPES[first.style], ""
        item.ask_pick(first)
    text = context_html + variant_html.posed(task) + prompt + variant_html.rule(task)
    item.describe(kind, task.shown.points, text, variant_html.solution(fixed, task))
    return item.root


def _power(blank: NumberBlank) -> int:
    """Find the power of a thousand in which a small number is to be typed."""
    centre, margin, *_ = blank.windows[0]
    size = margin or abs(centre) / 100
    return min(3 * math.floor(math.log10(size / _FINEST_MARGIN) / 3), 0) if size else 0


def _number_prompt(task: Task, blank: NumberBlank, power: int, locale: str) -> str:
    factor = f"× 10{str(power).translate(SUPERSCRIPTS)} " if power else ""
    symbol, unit = variant_html.around_number(task, blank, locale)
    return f"<p>{symbol} = … {factor}{unit}</p>"


class _Item:
    def __init__(self, root: Element) -> None:
        self.root = root
        self.metadata = child(root, "itemmetadata/qtimetadata")
        self.presentation = child(root, "presentation")
        self.text = child(self.presentation, "material/mattext", texttype="text/html")
        self.processing = child(root, "resprocessing")
        score = {"varname": "SCORE", "vartype": "Decimal", "minvalue": "0", "maxvalue": "100"}
        child(self.processing, "outcomes/decvar", **score)
        always = child(self.processing, "respcondition", **{"continue": "Yes"})
        child(always, "conditionvar/other")
        child(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")

    def describe(self, kind: str, points: float, text_html: str, solution_html: str) -> None:
        for label, entry in (("question_type", kind), ("points_possible", decimal(points))):
            field = child(self.metadata, "qtimetadatafield")
            child(field, "fieldlabel", label)
            child(field, "fieldentry", entry)
        self.text.text = f"<div>{text_html}</div>"
        feedback = child(self.root, "itemfeedback", ident="general_fb")
        child(feedback, "flow_mat/material/mattext", solution_html, texttype="text/html")

    def ask_number(self, blank: NumberBlank, scale: float) -> None:
        response = child(self.presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
        child(child(response, "render_fib", fibtype="Decimal"), "response_label", ident="answer1")
        for centre, margin, credit, _ in blank.windows:
            if credit == 1:
                either = child(self._earning(), "or")
                child(either, "varequal", decimal(centre * scale), respident=_RESPONSE)
                both = child(either, "and")
                child(both, "vargte", decimal((centre - margin) * scale), respident=_RESPONSE)
                child(both, "varlte", decimal((centre + margin) * scale), respident=_RESPONSE)

    def add_text_field(self) -> None:
        response = child(self.presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
        child(response, "render_fib/response_label", ident="answer1", rshuffle="No")

    def ask_text(self, blank: TextBlank) -> None:
        self.add_text_field()
        condition = self._earning()
        for text in blank.texts:
            child(condition, "varequal", text, respident=_RESPONSE)

    def ask_pick(self, blank: PickBlank) -> None:
        is_several = blank.style is Style.BOXES
        cardinality = "Multiple" if is_several else "Single"
        response = child(
            self.presentation, "response_lid", ident=_RESPONSE, rcardinality=cardinality
        )
        rights = self._offer(response, blank, 100)
        if is_several:
            every = child(self._earning(), "and")
            for ident, is_right in rights.items():
                child(every, "varequal" if is_right else "not/varequal", ident, respident=_RESPONSE)
        else:
            for ident in filter(rights.get, rights):
                child(self._earning(), "varequal", ident, respident=_RESPONSE)

    def ask_menus(self, menus: Sequence[PickBlank]) -> str:
        """Return the text that shows where each menu stands."""
        lines = []
        for number, menu in enumerate(menus, start=1):
            name = f"menu{number}"
            response = child(self.presentation, "response_lid", ident=f"response_{name}")
            child(response, "material/mattext", name)
            rights = self._offer(response, menu, 100 * number)
            condition = self._earning(share=1 / len(menus))
            child(
                condition,
                "varequal",
                next(filter(rights.get, rights)),
                respident=f"response_{name}",
            )
            lines.append(f"<p>{menu.label_html} [{name}]</p>")
        return "".join(lines)

    def _offer(self, response: Element, blank: PickBlank, first_ident: int) -> dict[str, bool]:
        """Add the options, and tell by their identifiers which are right."""
        choices, rights = child(response, "render_choice"), {}
        for ident, entry in enumerate(blank.entries, start=first_ident):
            label = child(choices, "response_label", ident=str(ident))
            if blank.style is Style.MENU:
                child(label, "material/mattext", to_plain(entry.html), texttype="text/plain")
            else:
                child(label, "material/mattext", entry.html, texttype="text/html")
            rights[str(ident)] = entry.credit == 1
        return rights

    def _earning(self, share: float | None = None) -> Element:
        """Add a condition that earns all the points, or adds a share of them."""
        rule = child(self.processing, "respcondition", **({} if share else {"continue": "No"}))
        condition = child(rule, "conditionvar")
        action, points = ("Add", f"{100 * share:.2f}") if share else ("Set", "100")
        child(rule, "setvar", points, action=action, varname="SCORE")
        return condition
