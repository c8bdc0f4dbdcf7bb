"""Options that a student cannot tell apart, because the page shows them with one text."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from grader.formulas.evaluation import Values

#: For each id whose text an earlier one has too, the first id with that text.
Firsts = Mapping[str, str]


class Twins(NamedTuple):
    options: Firsts
    items: Firsts


NO_TWINS = Twins({}, {})
#: Finds the twins of a step for a variant's values, in a locale.
FindTwins = Callable[[Values, str], Twins]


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
