"""What one word can mean as a unit. The spellings themselves are in `units.toml`."""

import re
import tomllib
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator
from enum import IntEnum
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from grader.quantities.units import NamedUnit, Term

_DATA = tomllib.loads(Path(__file__).with_name("units.toml").read_text(encoding="utf-8"))

COMMON_UNITS: list[list[str]] = _DATA["common"]
DOUBTFUL: dict[str, str] = _DATA["doubtful"]
_MOST_JOINED = 3


class Likelihood(IntEnum):
    """How far a meaning is from what was written. The nearest that fits the step is taken."""

    EXACT = 0
    JOINED = 1  # Nm
    SECOND_MEANING = 2  # lb for a force
    OTHER_CASE = 3  # mpa


class Meaning(NamedTuple):
    terms: tuple[Term, ...]
    likelihood: Likelihood
    #: Whether an exponent binds to the last unit alone, as in ms-2.
    joined: bool = False


def fold(word: str) -> str:
    """Drop case and accents, and join the words of a name."""
    letters = unicodedata.normalize("NFD", word.lower())
    return "".join(c for c in letters if not unicodedata.combining(c)).replace(" ", "_")


def _spellings(
    name: str, entry: dict[str, Any]
) -> Iterator[tuple[NamedUnit, list[str], list[str]]]:
    """Yield a unit and each of its prefixed forms, with their symbols and their names."""
    shown = entry.get("shown", {})
    symbols = [*entry["symbols"], *shown.values()]
    names = [name, *entry.get("names", [])]
    yield NamedUnit(name, symbols[0], shown), symbols, names
    for key in entry.get("prefixes", "").split():
        prefix = _DATA["prefixes"][key]
        local = {language: key + symbol for language, symbol in shown.items()}
        yield (
            NamedUnit(prefix["names"][0] + name, key + symbols[0], local),
            [start + end for start, end in product(prefix["symbols"], symbols)],
            [start + end for start, end in product(prefix["names"], names)],
        )


_SYMBOLS: dict[str, NamedUnit] = {}
_FOLDED_SYMBOLS: dict[str, list[NamedUnit]] = defaultdict(list)
_NAMES: dict[str, tuple[Term, ...]] = {}
NAMED_UNITS: list[NamedUnit] = []

for _name, _entry in _DATA["units"].items():
    for _unit, _symbols, _names in _spellings(_name, _entry):
        NAMED_UNITS.append(_unit)
        _NAMES.update({fold(name): ((_unit, 1),) for name in _names})
        for _symbol in _symbols:
            _SYMBOLS[_symbol] = _unit
            if _symbol not in _DATA["case_sensitive"]:
                _FOLDED_SYMBOLS[fold(_symbol)].append(_unit)


def terms_of(expression: str) -> tuple[Term, ...]:
    """Read one of the vocabulary's own expressions, such as `lbf/ft^2`."""
    return tuple(
        (_SYMBOLS[symbol], int(power or 1) * (-1 if sign == "/" else 1))
        for sign, symbol, power in re.findall(r"([*/]?)([^*/^]+)(?:\^(\d))?", expression)
    )


_NAMES.update({fold(name): terms_of(text) for name, text in _DATA["aliases"].items()})
#: A prefix's symbol, in its own case, before a unit's name: kWatt, msec, Mtours.
_HALF_NAMES = {
    (key, fold(name)): _NAMES[fold(_DATA["prefixes"][key]["names"][0] + name)]
    for pint_name, entry in _DATA["units"].items()
    for key in entry.get("prefixes", "").split()
    for name in [pint_name, *entry.get("names", [])]
}
_NOUNS = {fold(noun) for noun in _DATA["nouns"]}

#: Matches a name of several words, such as "pour cent", in folded text.
PHRASE = re.compile(
    r"(?<![a-z])(?:{})s?(?![a-z])".format(
        "|".join(
            re.escape(name).replace("_", "[-_ .*·]")
            for name in sorted(_NAMES, key=len, reverse=True)
            if "_" in name
        )
    )
)
_JOINABLE: dict[Callable[[str], str], list[tuple[str, str]]] = {
    str: [(symbol, symbol) for symbol in _DATA["joinable"]],
    fold: [(symbol, fold(symbol)) for symbol in _DATA["joinable"]],
}
PREFIX_NAMES = [name for prefix in _DATA["prefixes"].values() for name in prefix["names"]]


def is_name(word: str) -> bool:
    return any(name in _NAMES for name in _singulars(fold(word)))


def is_counted_noun(word: str) -> bool:
    return not _NOUNS.isdisjoint(_singulars(fold(word)))


def meanings(word: str) -> list[Meaning]:
    """List all that a word can mean as a unit, likeliest first."""
    found = [Meaning(terms, Likelihood.EXACT) for terms in _exact(word)]
    found += [
        Meaning(terms, _joining(terms), joined=True)
        for terms in _joined(word, str)
        if word[0] != "K"
    ]
    found += [Meaning(terms, Likelihood.SECOND_MEANING) for terms in _second_meanings(word)]
    if not _is_case_deliberate(word):
        other_case = Likelihood.OTHER_CASE
        found += [Meaning(((unit, 1),), other_case) for unit in _FOLDED_SYMBOLS.get(fold(word), [])]
        found += [Meaning(terms, other_case, joined=True) for terms in _joined(fold(word), fold)]
    likeliest: dict[tuple[Term, ...], Meaning] = {}
    for meaning in found:
        likeliest.setdefault(meaning.terms, meaning)
    return list(likeliest.values())


def _joining(terms: tuple[Term, ...]) -> Likelihood:
    """Rank a joined word, whose first letter may as well be a prefix: mK, hm."""
    return Likelihood.SECOND_MEANING if terms[0][0].symbol in ("m", "h") else Likelihood.JOINED


def _is_case_deliberate(word: str) -> bool:
    """A capital in a proper symbol is meant, and so is the prefix of Mrad or mPsi."""
    if word.islower():
        return False
    if word in _SYMBOLS:
        return True
    others = _FOLDED_SYMBOLS.get(fold(word), [])
    is_prefixed = any(unit.pint_name.startswith(("milli", "mega")) for unit in others)
    flips_prefix = all(unit.symbol[0] != word[0] for unit in others)
    return is_prefixed and flips_prefix and not word.isupper() and word[1:] in _SYMBOLS


def _singulars(name: str) -> list[str]:
    return [name, name[:-1]] if name.endswith("s") and len(name) > 2 else [name]


def _exact(word: str) -> list[tuple[Term, ...]]:
    if word in _SYMBOLS:
        return [((_SYMBOLS[word], 1),)]
    names = [_NAMES[name] for name in _singulars(fold(word)) if name in _NAMES]
    halves = [(word[:1].replace("K", "k"), name) for name in _singulars(fold(word[1:]))]
    return [*names, *(_HALF_NAMES[half] for half in halves if half in _HALF_NAMES)][:1]


def _second_meanings(word: str) -> list[tuple[Term, ...]]:
    table = _DATA["second_meanings"]
    spellings = [word] if len(word) == 1 else [word, *_singulars(fold(word)), word.capitalize()]
    return next(([terms_of(text) for text in table[key]] for key in spellings if key in table), [])


def _joined(word: str, spell: Callable[[str], str]) -> Iterator[tuple[Term, ...]]:
    """Split a word such as kNm into units. The m of mN is a prefix, and mm is never m times m."""
    if fold(word) == "mn":
        return
    for units in _splits(word, spell, _MOST_JOINED):
        if len({unit.dimension for unit in units}) == len(units) > 1:
            yield tuple((unit, 1) for unit in units)


def _splits(word: str, spell: Callable[[str], str], most: int) -> Iterator[tuple[NamedUnit, ...]]:
    if not word:
        yield ()
    elif most:
        for symbol, spelt in _JOINABLE[spell]:
            if word.startswith(spelt):
                starts = _exact(symbol) + (
                    _second_meanings(symbol) if symbol in ("lb", "lbs", "oz") else []
                )
                for start, rest in product(starts, _splits(word[len(symbol) :], spell, most - 1)):
                    yield (start[0][0], *rest)
