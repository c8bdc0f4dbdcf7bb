"""Puts a change of a rubric's points into words, for its preview and for the log."""

from collections.abc import Iterable, Sequence

from grader.language import Message
from grader.web.common.form_fields import written
from grader.web.common.i18n import language


def changed_lines(lines: Iterable[Sequence[float]]) -> list[str]:
    """Each line comes as its number, its old points and its new points."""
    words = Message("Points of line {number}: {old} → {new}")
    return [
        words.text(language(), number=number, old=written(old), new=written(new))
        for number, old, new in lines
    ]
