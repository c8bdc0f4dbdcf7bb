"""Finds the options of a step that show one text, in a variant and a language."""

import unicodedata
from collections.abc import Mapping
from functools import lru_cache

from grader.formulas.evaluation import Values
from grader.language import LANGUAGES, language_of
from grader.marking.twin_options import NO_TWINS, FindTwins, Twins, firsts_of
from grader.questions.model.givens import Given
from grader.questions.model.texts import Text
from grader.questions.model.values import Value


def twin_finder(
    options: Mapping[str, Text], items: Mapping[str, Text], givens: Mapping[str, Given]
) -> FindTwins | None:
    """Return None for a step that can have no twins."""
    texts = [*options.values(), *items.values()]
    names = sorted({name for text in texts for name in text.names})

    @lru_cache(maxsize=128)
    def twins(language: str, *values: Value) -> Twins:
        shown = {n: _show(givens[n], v, language) for n, v in zip(names, values, strict=True)}

        def seen(labels: Mapping[str, Text]) -> dict[str, str]:
            return {n: _as_seen(t.html(language, shown.__getitem__)) for n, t in labels.items()}

        return Twins(firsts_of(seen(options)), firsts_of(seen(items)))

    def find(values: Values, locale: str) -> Twins:
        return twins(language_of(locale), *(values[name] for name in names))

    languages = {*LANGUAGES, *(language_of(key) for text in texts for key in text.versions)}
    return find if names or any(twins(each) != NO_TWINS for each in languages) else None


def _show(given: Given, si: Value, language: str) -> str:
    domain = given.domain
    return domain.show(si if isinstance(si, str) else domain.in_own_unit(si), language)


def _as_seen(html: str) -> str:
    """Case counts, as between mN and MN. The kind of a space, dash or apostrophe does not."""
    text = unicodedata.normalize("NFC", html).replace("−", "-").replace("&#x27;", "'")
    return " ".join(text.replace("’", "'").split())
