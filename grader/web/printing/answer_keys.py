"""One row of an answer key: what a teacher needs to mark a step on paper."""

from dataclasses import dataclass, field

from markupsafe import Markup

from grader.exchange.export.blanks import PickBlank, list_blanks, number_blank
from grader.language import Message
from grader.marking.lists import Choices, IdListMarker, Ordering
from grader.marking.steps import Rules
from grader.quantities.formatting import show_number, show_quantity
from grader.questions.display.solution import shown_reference
from grader.questions.display.statement import ShownStep, show_percent
from grader.questions.kinds.fields import letter
from grader.questions.model.variant import Variant


@dataclass(frozen=True)
class KeyRow:
    step: ShownStep
    #: One answer, or one for each box of the step.
    answers: list[str]
    #: What else passes, and what earns part of the points.
    notes: list[str] = field(default_factory=list)


def key_row(variant: Variant, shown: ShownStep, locale: str, rules: Rules) -> KeyRow:
    asked = variant.model.asked[shown.id]
    if isinstance(asked.step.key, IdListMarker):
        return _list_row(variant, asked.step.key, shown, locale)
    answers = [shown_reference(variant, asked, locale)]
    if asked.step.accept:
        return KeyRow(shown, answers, [Message("One choice among others.").text(locale)])
    if not asked.step.is_numeric:
        return KeyRow(shown, answers)
    right, *others = number_blank(variant, asked, variant.values, locale, rules).windows
    notes = []
    if right.margin:
        low, high = (show_number(right.centre + s * right.margin, locale, 4) for s in (-1, 1))
        notes.append(Message("From {low} to {high}", low=low, high=high).text(locale))
    for centre, margin, credit, _ in others:
        if credit == 1 or (credit and (margin or not right.margin)):
            number = show_quantity(centre, asked.step.unit, locale, 4)
            notes.append(f"{number} → {show_percent(credit, locale)}")
    return KeyRow(shown, answers, notes)


def _list_row(variant: Variant, key: IdListMarker, shown: ShownStep, locale: str) -> KeyRow:
    blanks = list_blanks(variant, key, shown)
    if isinstance(key, Choices):
        return KeyRow(shown, [Markup(each.html) for each in blanks[0].entries if each.credit])
    if isinstance(key, Ordering):
        places = {key.token(name): n for n, name in enumerate(variant.references[shown.id], 1)}
        answers = [_pair(places[token], html) for token, html in shown.options_html.items()]
        notes = [Message("Other orders are right too.").text(locale)] * key.has_several_orders
        return KeyRow(shown, answers, notes)
    return KeyRow(shown, [_pair(_right_letter(menu), menu.label_html) for menu in blanks])


def _right_letter(menu: PickBlank) -> str:
    return next(letter(index) for index, entry in enumerate(menu.entries) if entry.credit)


def _pair(written: object, label_html: str) -> str:
    return Markup("{} – {}").format(written, Markup(label_html))
