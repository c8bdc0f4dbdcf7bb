"""Puts a stored answer into words, since a form sends codes for what is ticked or chosen."""

from grader.questions.display.solution import step_context
from grader.questions.kinds.registry import kind_of
from grader.questions.model.variant import Variant


def in_words(variant: Variant, step_id: str, text: str, locale: str) -> str:
    """Return the words of the options that `text` names. A typed text stays as it is."""
    asked = variant.model.asked[step_id]
    return text and kind_of(asked.step).answer_in_words(step_context(variant, asked, locale), text)


def in_lines(variant: Variant, step_id: str, text: str, locale: str, between: str = "\n") -> str:
    """Do the same for a teacher, who gets each entry of a list on a line of its own."""
    asked = variant.model.asked[step_id]
    at = step_context(variant, asked, locale)
    return text and between.join(kind_of(asked.step).answer_in_lines(at, text))
