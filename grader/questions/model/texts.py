"""An author's text: one for each language, with places for a variant's values."""

import html
import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from grader.formulas.author_parser import NAME, nearest_name
from grader.formulas.tree import FormulaError
from grader.language import DEFAULT_LANGUAGE, language_of
from grader.phrases import Phrase
from grader.questions.model.markdown import SLOT, slot, to_html, to_plain
from grader.questions.model.schema import ANY_LANGUAGE

T = TypeVar("T")
#: Writes the value of a name for the reader.
Show = Callable[[str], str]

_PLACEHOLDER = re.compile(rf"\{{\{{\s*({NAME.pattern}(?:\.{NAME.pattern}){{0,2}})\s*\}}\}}")
_IMAGE = re.compile(r"!\[([^\[\]<>]{0,500})\]\(([^()\s]{1,200})\)")
#: What the images that a question shows may weigh in all, as addresses.
HEAVIEST_IMAGES = 12_000_000
_MATHS = re.compile(r"<math.*?</math>|<code.*?</code>", re.DOTALL)


def translated(versions: Mapping[str, T], locale: str) -> T:
    """Pick the reader's language, or else English, or else the first that there is."""
    for language in (language_of(locale), ANY_LANGUAGE, DEFAULT_LANGUAGE):
        for key, version in versions.items():
            if language_of(key) == language:
                return version
    return next(iter(versions.values()))


@dataclass(frozen=True)
class Text:
    #: For each language, the HTML around the placeholders, and the names that go in them.
    versions: Mapping[str, tuple[str, tuple[str, ...]]]

    def html(self, locale: str, show: Show = str) -> str:
        markup, names = translated(self.versions, locale)
        return SLOT.sub(lambda found: html.escape(show(names[int(found[1])])), markup)

    def plain(self, locale: str, show: Show = str) -> str:
        return to_plain(self.html(locale, show))

    @property
    def names(self) -> set[str]:
        return {name for _, names in self.versions.values() for name in names}


def joined(texts: Iterable[Text | None], separator: str) -> Text:
    """Join the texts that are not empty, in each language that one of them has."""
    parts = [text for text in texts if text]

    def version(language: str) -> tuple[str, tuple[str, ...]]:
        pieces = [translated(part.versions, language) for part in parts]
        names = tuple(dict.fromkeys(name for _, own in pieces for name in own))
        markups = (_renumbered(markup, own, names) for markup, own in pieces if markup)
        return separator.join(markups), names

    languages = dict.fromkeys(language for part in parts for language in part.versions)
    if len(languages) > 1:  # it would stand for a language that a part lacks, before English
        languages.pop(ANY_LANGUAGE, None)
    return Text({language: version(language) for language in languages or [ANY_LANGUAGE]})


def _renumbered(markup: str, old: tuple[str, ...], new: tuple[str, ...]) -> str:
    return SLOT.sub(lambda found: slot(new.index(old[int(found[1])])), markup)


class PlaceholderError(FormulaError):
    """A placeholder names no value. `written` lets it be found among the lines of a long text."""

    def __init__(self, written: str, name: str, known: Collection[str]) -> None:
        remedy = nearest_name(name, known) or Phrase(
            "Name a given. Only a solution can show a step, or a later section."
        )
        super().__init__(
            Phrase("{{{{ {name} }}}} is not a value that can be shown here.", name=name), remedy
        )
        self.written = written


def with_images(markup: str, images: Mapping[str, str]) -> str:
    """Show each `![description](file)` that names one of the question's images."""
    if sum(len(images.get(name, "")) for _, name in _IMAGE.findall(markup)) > HEAVIEST_IMAGES:
        raise FormulaError(
            Phrase("The images in this text are too large."), Phrase("Show fewer, or shrink them.")
        )

    def shown(found: re.Match[str]) -> str:
        if found[2] not in images:
            return found[0]
        description = found[1].replace('"', "&quot;")
        return f'<img src="{images[found[2]]}" alt="{description}">'

    return _IMAGE.sub(shown, markup) if images else markup


def compile_version(
    markdown: str, known: Collection[str], inline: bool
) -> tuple[str, tuple[str, ...]]:
    """Convert one language's text once for all variants, or raise `FormulaError`."""
    names: list[str] = []

    def to_slot(placeholder: re.Match[str]) -> str:
        if placeholder[1] not in known:
            raise PlaceholderError(placeholder[0], placeholder[1], known)
        names.append(placeholder[1])
        return slot(len(names) - 1)

    markdown = re.sub("[\ue000\ue001]|&#(?:0*5734[45]|[xX]0*[eE]00[01]);", "", markdown)
    markup = to_html(_PLACEHOLDER.sub(to_slot, markdown), inline=inline)
    if "{{" in _MATHS.sub("", markup):
        remedy = Phrase("Close it with }}}}. To show a calculation, make it a derived given.")
        raise FormulaError(
            Phrase("A {{{{ placeholder }}}} must contain one name and nothing else."), remedy
        )
    return markup, tuple(names)
