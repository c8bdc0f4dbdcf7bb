"""The languages of the product, and messages that wait to be put into one.

A language is a file `locales/CODE.po`. Its name, its plurals and its way of writing numbers come
from Babel's data.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from functools import cache, lru_cache
from gettext import GNUTranslations, NullTranslations
from io import BytesIO
from pathlib import Path

from babel import Locale, UnknownLocaleError
from babel.messages import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from babel.numbers import get_decimal_symbol, get_group_symbol

#: Messages are written in this language, so it needs no file.
DEFAULT_LANGUAGE = "en"
_LOCALES = Path(__file__).parent / "locales"


@lru_cache(maxsize=64)
def language_of(locale: str) -> str:
    """Return the language of a locale such as `fr_CA` or `en-GB`."""
    return locale.replace("_", "-").partition("-")[0].lower()


def language_name(language: str, written_in: str) -> str:
    return Locale(language).get_language_name(written_in) or language


def _own_name(language: str) -> str:
    try:
        name = language_name(language_of(language), language)
    except (UnknownLocaleError, ValueError):
        name = ""
    if not name or language != language_of(language):
        raise ValueError(f"Name {_LOCALES / language}.po by a language's code alone, as in de.po.")
    return name[0].upper() + name[1:]


#: Each language's code, and its name in that language. The default comes first.
LANGUAGES = {
    code: _own_name(code)
    for code in (DEFAULT_LANGUAGE, *sorted(file.stem for file in _LOCALES.glob("[!.]*.po")))
}


@lru_cache(maxsize=64)
def decimal_mark(locale: str) -> str:
    """Return a comma or a point."""
    try:
        return "," if get_decimal_symbol(Locale.parse(language_of(locale))) == "," else "."
    except (UnknownLocaleError, ValueError):
        return "."


@lru_cache(maxsize=64)
def thousands_mark(locale: str) -> str:
    """Return what separates thousands. A language without a file is read as English is."""
    language = language_of(locale)
    return get_group_symbol(language if language in LANGUAGES else DEFAULT_LANGUAGE)


@cache
def _po_file(language: str) -> Catalog:
    """Read the `.po` file itself, so that nothing needs a build."""
    with (_LOCALES / f"{language}.po").open("rb") as file:
        return read_po(file, locale=language)


@lru_cache(maxsize=64)
def catalogue(language: str) -> Mapping[str, str]:
    """Return a language's translations. One that is empty or marked fuzzy is left out."""
    if language == DEFAULT_LANGUAGE or language not in LANGUAGES:
        return {}
    return _translations(_po_file(language))


@lru_cache(maxsize=64)
def law_summaries(language: str) -> Mapping[str, str]:
    """Return the translations of the laws' summaries. Only the editor needs their file."""
    path = _LOCALES / "laws" / f"{language}.po"
    if language not in LANGUAGES or not path.exists():
        return {}
    with path.open("rb") as file:
        return _translations(read_po(file, locale=language))


def _translations(po_file: Catalog) -> dict[str, str]:
    done = (each for each in po_file if each.id and each.string and not each.fuzzy)
    return {str(each.id): str(each.string) for each in done if not each.pluralizable}


@lru_cache(maxsize=64)
def _plurals(language: str) -> NullTranslations:
    if language == DEFAULT_LANGUAGE or language not in LANGUAGES:
        return NullTranslations()
    compiled = BytesIO()
    write_mo(compiled, _po_file(language))
    return GNUTranslations(BytesIO(compiled.getvalue()))


class Translatable(ABC):
    """Words that wait to be put into the reader's language."""

    @abstractmethod
    def text(self, locale: str, /) -> str: ...


class Message(Translatable):
    """An English sentence with `{fields}`, translated when the reader's locale is known."""

    def __init__(self, template: str, /, **fields: object) -> None:
        self.template = template
        self.fields = fields

    def text(self, locale: str, /, **fields: object) -> str:
        """Translate the sentence and fill in its fields, with any that come only now."""
        template = self._translated(language_of(locale))
        if not self.fields:
            return template.format(**fields)
        own = {
            name: value.text(locale) if isinstance(value, Translatable) else value
            for name, value in self.fields.items()
        }
        return template.format(**own, **fields)

    def _translated(self, language: str) -> str:
        return catalogue(language).get(self.template, self.template)


class PluralMessage(Message):
    """A sentence whose form depends on a number, which `{count}` shows unless it is given."""

    def __init__(self, singular: str, plural: str, count: float, /, **fields: object) -> None:
        super().__init__(singular, **{"count": count} | fields)
        self.plural = plural
        self.count = count

    def _translated(self, language: str) -> str:
        count = int(self.count)
        if count != self.count:  # gettext knows only whole numbers, and 1.5 can be singular
            rule = Locale(language if language in LANGUAGES else DEFAULT_LANGUAGE).plural_form
            count = 1 if rule(self.count) == "one" else 2
        return _plurals(language).ngettext(self.template, self.plural, count)
