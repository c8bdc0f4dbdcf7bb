"""A part of a long problem: a title, a text and a figure, above the steps that follow them."""

from dataclasses import dataclass

from grader.questions.model.figures import Figure
from grader.questions.model.texts import Text


@dataclass(frozen=True)
class SectionDefinition:
    title: Text
    text: Text
    figure: Figure | None
    #: The ids of its steps. It has at least one.
    steps: tuple[str, ...]
    #: The earlier steps and outputs whose results its text shows.
    shows: tuple[str, ...]
