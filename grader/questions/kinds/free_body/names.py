"""The names in a diagram: those of the question, and those that the student makes up."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from grader.formulas.student_symbols import FUNCTIONS, StudentSymbols, normalised
from grader.formulas.value_types import ValueType
from grader.language import DEFAULT_LANGUAGE, language_of
from grader.quantities.symbol_names import GREEK
from grader.quantities.units import Unit

_NAME = re.compile(r"[^\W\d_][^\W_]*(?:_[^\W_]+)*'{0,2}")
_LONGEST_NAME = 20


@dataclass(frozen=True, eq=False)
class KnownSymbols:
    """The givens and earlier steps that a diagram and its equations may name."""

    #: The symbol of each, in each language.
    latex: Mapping[str, Mapping[str, str]]
    types: Mapping[str, ValueType]
    units: Mapping[str, Unit]
    #: SI values among which nothing is equal by chance.
    sample: Mapping[str, float]

    def alphabet(self, locale: str) -> StudentSymbols:
        return self._alphabets.get(language_of(locale)) or self._alphabets[DEFAULT_LANGUAGE]

    def named_by(self, typed: str, locale: str) -> tuple[str, ...]:
        """List the symbols that a name is made of. There are none if any part of it is new."""
        return _symbols_in(self.alphabet(locale), typed)

    def free(self, name: str) -> str:
        """Change the name of a reaction until it is not that of a symbol."""
        while any(len(self.named_by(name, language)) == 1 for language in self.latex):
            name += "1"
        return name

    @cached_property
    def _alphabets(self) -> dict[str, StudentSymbols]:
        return {language: StudentSymbols(each) for language, each in self.latex.items()}


@lru_cache(maxsize=2048)
def _symbols_in(alphabet: StudentSymbols, typed: str) -> tuple[str, ...]:
    found: list[str] = []
    for word in re.findall(r"[^\W\d_][\w']*", typed):
        if not (readings := alphabet.readings(word) or alphabet.readings(key_of(word))):
            return ()
        found += [name for sort, name in readings[0] if sort == "symbol"]
    return tuple(found)


@lru_cache(maxsize=2048)
def tidy(typed: str) -> str:
    return normalised(typed).strip()


def is_name(text: str) -> bool:
    is_taken = text.lower() in FUNCTIONS or text in ("pi", "π")
    return len(text) <= _LONGEST_NAME and bool(_NAME.fullmatch(text)) and not is_taken


def key_of(name: str) -> str:
    """Give the same key to `Ax` and `A_x`."""
    return name.replace("_", "")


def latex_of(name: str) -> str:
    """Write all that follows the first letter as an index."""
    stem = name.rstrip("'")
    head, _, index = stem.partition("_")
    if head not in GREEK:
        head, index = stem[0], stem[1:]
    head, index = GREEK.get(head, head), key_of(index)
    return head + (f"_{{{index}}}" if index else "") + name[len(stem) :]
