"""The languages of the product, and messages that wait to be put into one."""

from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path

from babel.messages.pofile import read_po

#: Each language by its own name. Messages are written in the first.
LANGUAGES = {"en": "English", "fr": "Français"}
DEFAULT_LANGUAGE = "en"


@lru_cache(maxsize=64)
def language_of(locale: str) -> str:
    """Return the language of a locale such as `fr_CA` or `en-GB`."""
    return locale.replace("_", "-").partition("-")[0].lower()


@cache
def catalogue(language: str) -> Mapping[str, str]:
    """Return a language's translations, read from its `.po` file so that nothing needs a build."""
    if language == DEFAULT_LANGUAGE or language not in LANGUAGES:
        return {}
    with (Path(__file__).parent / "locales" / f"{language}.po").open("rb") as file:
        return {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id}


class Message:
    """An English sentence with `{fields}`, translated when the reader's locale is known."""

    def __init__(self, template: str, /, **fields: object) -> None:
        self.template = template
        self.fields = fields

    def text(self, locale: str, /, **fields: object) -> str:
        """Translate the sentence and fill in its fields, with any that come only now."""
        template = catalogue(language_of(locale)).get(self.template, self.template)
        if not self.fields:
            return template.format(**fields)
        own = {
            name: value.text(locale) if isinstance(value, Message) else value
            for name, value in self.fields.items()
        }
        return template.format(**own, **fields)
