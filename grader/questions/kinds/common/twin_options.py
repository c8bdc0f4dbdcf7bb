"""Options that a student cannot tell apart, because the page shows them with one text."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from grader.formulas.evaluation import Values
from grader.language import LANGUAGES, language_of
from grader.questions.model.givens import Given
from grader.questions.model.markdown import as_seen
from grader.questions.model.texts import Text
from grader.questions.model.values import Value

#: For each id whose text an earlier one has too, the first id with that text.
Firsts = Mapping[str, str]


class Twins(NamedTuple):
    options: Firsts
    items: Firsts


NO_TWINS = Twins({}, {})
#: Finds the twins of a step for a variant's values, in a locale.
FindTwins = Callable[[Values, str], Twins]


def no_twins(values: Values, locale: str) -> Twins:
    return NO_TWINS


def firsts_of(texts: Mapping[str, str]) -> Firsts:
    seen: dict[str, str] = {}
    firsts = {name: seen.setdefault(text, name) for name, text in texts.items()}
    return {name: first for name, first in firsts.items() if name != first}


def merged(names: Iterable[str], firsts: Firsts) -> list[str]:
    """Replace each id by the first with its text."""
    return [firsts.get(name, name) for name in names]


def alike(name: str, among: Iterable[str], firsts: Firsts) -> list[str]:
    """List the ids that have the text of `name`, itself included."""
    return [each for each in among if firsts.get(each, each) == firsts.get(name, name)]


def twin_finder(
    options: Mapping[str, Text], items: Mapping[str, Text], givens: Mapping[str, Given]
) -> FindTwins:
    texts = [*options.values(), *items.values()]
    names = sorted({name for text in texts for name in text.names})

    @lru_cache(maxsize=128)
    def twins(language: str, *values: Value) -> Twins:
        shown = {n: _show(givens[n], v, language) for n, v in zip(names, values, strict=True)}

        def seen(labels: Mapping[str, Text]) -> dict[str, str]:
            return {n: as_seen(t.html(language, shown.__getitem__)) for n, t in labels.items()}

        return Twins(firsts_of(seen(options)), firsts_of(seen(items)))

    def find(values: Values, locale: str) -> Twins:
        return twins(language_of(locale), *(values[name] for name in names))

    languages = {*LANGUAGES, *(language_of(key) for text in texts for key in text.versions)}
    return find if names or any(twins(each) != NO_TWINS for each in languages) else no_twins


def _show(given: Given, si: Value, language: str) -> str:
    domain = given.domain
    return domain.show(si if isinstance(si, str) else domain.in_own_unit(si), language)
