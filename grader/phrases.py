"""The words of findings: English texts that can be said again in another language, or of a form.

Programs and the commands read a finding as English text about the keys of a file. The editor
says it in the teacher's language, and there each `key` in backquotes becomes its field's label.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from numbers import Number
from typing import Any, Self

from grader.language import Message, Translatable, catalogue, language_of

#: Returns what the forms call a key or a kind, or None if they do not have it.
Labels = Callable[[str], str | None]

_KEY = re.compile(r"`([^`]*)`")


class Phrase(str, Translatable):
    """An English text that remembers its template, so never build one with + or an f-string.

    A field may be a phrase, a `Message`, or an object whose `__str__` returns a phrase.
    """

    template: str
    fields: dict[str, Any]
    #: What the forms say instead, where naming the fields is not enough.
    for_forms: "Phrase | None" = None

    def __new__(cls, template: str, /, **fields: object) -> Self:
        kept = {k: v if isinstance(v, Number | Message) else str(v) for k, v in fields.items()}
        english = {k: v.text("en") if isinstance(v, Message) else v for k, v in kept.items()}
        phrase = super().__new__(cls, template.format(**english))
        phrase.template, phrase.fields = template, kept
        return phrase

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.fields

    def __str__(self) -> str:
        return self

    def in_forms(self, wording: "Phrase") -> Self:
        self.for_forms = wording
        return self

    def text(self, locale: str, /, labels: Labels | None = None) -> str:
        """Say it of the file, or of the forms if their labels are given."""
        if labels and self.for_forms is not None:
            return self.for_forms.text(locale, labels)
        template = catalogue(language_of(locale)).get(self.template, self.template)
        if labels:
            template = _KEY.sub(lambda key: _label(key[1], labels, locale), template)
        return template.format(**{k: said(v, locale, labels) for k, v in self.fields.items()})


def _label(key: str, labels: Labels, locale: str) -> str:
    label = labels(key)
    return Message("“{label}”", label=_escaped(label) if label else key).text(locale)


def _escaped(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")


def said(words: Any, locale: str, labels: Labels | None = None) -> Any:
    """Translate a phrase or a message. Anything else, such as an author's own text, stays."""
    if isinstance(words, Phrase):
        return words.text(locale, labels)
    return words.text(locale) if isinstance(words, Message) else words


def keys_named(words: object) -> Iterator[str]:
    """Yield the keys that the forms' wording of a phrase names. An author's own text names none."""
    if isinstance(words, Phrase):
        phrase = words.for_forms or words
        yield from _KEY.findall(phrase.template)
        for value in phrase.fields.values():
            yield from keys_named(value)


class Clause(Message):
    """A message without its full stop, to stand inside a phrase."""

    def __init__(self, whole: Message) -> None:
        self.whole = whole

    def text(self, locale: str, /, **fields: object) -> str:
        return self.whole.text(locale, **fields).rstrip(".")


def file_key(key: str) -> Phrase:
    """Name a key, as a field of another phrase."""
    return _untranslated(f"`{_escaped(key)}`")


def joined(separator: str, parts: Iterable[object]) -> Phrase:
    """Join phrases as `str.join` would, but so that each can still be translated."""
    fields = {f"part{index}": part for index, part in enumerate(parts)}
    return _untranslated(separator.join(f"{{{name}}}" for name in fields), **fields)


#: Makes a phrase whose template has no words, so that the catalogues need not list it.
_untranslated = Phrase
