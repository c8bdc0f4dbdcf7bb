"""What a step is called outside its question's page: its number and its title, never its id."""

import textwrap
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from grader.language import LANGUAGES, Message
from grader.questions.model.definition import QuestionDefinition
from grader.questions.model.markdown import mathml, to_plain
from grader.questions.model.texts import Show, Text, translated

#: In characters. An ask can be a paragraph.
_LONGEST = 80


class StepName(NamedTuple):
    #: The number that students see beside it.
    number: int
    #: Plain text, the same for every variant.
    title: str

    def __str__(self) -> str:
        """Such as `3 (Braking torque)`, which can follow the word "step"."""
        if not self.title:
            return str(self.number)
        return f"{self.number} ({self.title})"


def step_name(model: QuestionDefinition, step_id: str, locale: str) -> StepName:
    """A table's cell is named by the table's ask, then by its own row and column."""
    texts = [model.asked[step_id].ask]
    for group in model.groups:
        if step_id in group.labels:
            texts = [group.ask, group.labels[step_id]]
    parts = [_shortened(plain_words(model, each, locale)) for each in texts]
    title = " — ".join(filter(None, parts))
    return StepName(model.step_number(step_id), title)


def step_in_message(model: QuestionDefinition, step_id: str) -> Message:
    """Name a step in a field of a message, whose reader's language is not known yet."""
    return _InEveryLanguage(partial(step_name, model, step_id))


class _InEveryLanguage(Message):
    def __init__(self, name: Callable[[str], StepName]) -> None:
        super().__init__("")
        self.names = {language: str(name(language)) for language in LANGUAGES}

    def text(self, locale: str, /, **fields: object) -> str:
        return translated(self.names, locale)


def plain_words(model: QuestionDefinition, text: Text, locale: str) -> str:
    """Write a text for a whole class: where a student sees a value, it has the value's symbol."""

    return " ".join(text.plain(locale, symbol_shower(model, locale)).split())


def symbol_shower(model: QuestionDefinition, locale: str) -> Show:
    def symbol(name: str) -> str:
        given = model.givens.get(name)
        return to_plain(mathml(translated(given.heading.symbol, locale))) if given else "…"

    return symbol


def _shortened(words: str) -> str:
    if len(words) <= _LONGEST:
        return words
    return textwrap.wrap(words, _LONGEST - 1)[0] + "…"
