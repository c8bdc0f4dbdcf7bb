"""Puts into words what a form sends for a step that is answered by ticking or choosing."""

from grader.language import Message
from grader.marking.lists import IdListMarker
from grader.marking.steps import Kind, Step
from grader.questions.display.solution import value_shower
from grader.questions.model.variant import Variant


def is_picked(step: Step) -> bool:
    return bool(step.options) or isinstance(step.key, IdListMarker)


def in_words(variant: Variant, step_id: str, text: str, locale: str) -> str:
    """Return the words of the options that `text` names. Any other text stays as it is."""
    asked, show = variant.model.asked[step_id], value_shower(variant, locale)
    if asked.step.kind is Kind.YES_NO:
        word = {"yes": Message("yes"), "no": Message("no")}.get(text)
        return word.text(locale) if word else text
    if not isinstance(key := asked.step.key, IdListMarker):
        return asked.options[text].plain(locale, show) if text in asked.options else text
    named = [*asked.options.items(), *asked.items.items()]
    words = {key.token(name): each.plain(locale, show) for name, each in named}
    entries = ([words.get(part, part) for part in each.split(":")] for each in text.split(","))
    return "; ".join(" → ".join(entry) for entry in entries)
