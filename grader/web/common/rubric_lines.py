"""Puts lines of a rubric into words."""

from typing import NamedTuple

from markupsafe import Markup

from grader.questions.display.solution import value_shower
from grader.questions.model.variant import Variant
from grader.services.grading.hand_marks import Rubric


class ShownLine(NamedTuple):
    html: Markup
    points: float


def shown_lines(variant: Variant, step_id: str, lines: Rubric, locale: str) -> list[ShownLine]:
    words = variant.model.asked[step_id].options
    return [
        ShownLine(Markup(words[name].html(locale, value_shower(variant, locale))), points)
        for name, points in lines.items()
    ]
