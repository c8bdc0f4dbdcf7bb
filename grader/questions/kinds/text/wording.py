"""Decides whether a typed text is one of an author's spellings.

The whole text must be the spelling. So one that adds a word, to negate it, to offer a second answer
or to name something else ("pivot glissant"), is not.
"""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import count
from typing import NamedTuple

#: A slip is only forgiven in a word of so many letters.
SHORTEST_FORGIVEN = 6

_ARTICLES = frozenset("a an the le la les l' un une des du de d' au aux".split())  # noqa: SIM905
_SAME_SIGN = str.maketrans(
    {"œ": "oe", "Œ": "OE", "æ": "ae", "×": "x", "*": "x", "⌀": "Ø", "∅": "Ø", "−": "-"}
    | dict.fromkeys("’‘ʼ`´", "'")
)
#: A decimal point belongs to its number, and a sign is a word.
_WORD = re.compile(r"\b[lLdD]'(?=\s*\w)|(?:[^\W_]|(?<=\d)\.(?=\d))+|[+<>=±≤≥%]|^-(?=\w)")
_IRREGULAR = {
    "teeth": "tooth",
    "feet": "foot",
    "axis": "axe",
    "radii": "radius",
    "moduli": "modulus",
}
#: Applied in turn, these give a word and its plural the same ending, in English and in French.
_ENDINGS = [
    (re.compile(ending), replacement)
    for ending, replacement in [
        (r"(?<=.[sxz]|[cs]h)es?$", ""),
        (r"(?<=...)s$|(?<=[aeo]u)x$", ""),
        (r"(?<=..)au$", "al"),
        (r"(?<=.[^aeiou])y$", "ie"),
    ]
]


class Wording(NamedTuple):
    """A text without all that does not matter in it."""

    #: Without the articles.
    words: tuple[str, ...]
    #: The same for the texts that differ only in what does not matter.
    key: str
    #: With `key`, what it would be if its spaces were misplaced, or an article were a word.
    keys: frozenset[str]
    #: What it would be if each letter that might be an article were one, as in "a 6205".
    loose_key: str


@lru_cache(maxsize=4096)
def wording_of(text: str, keeps_case: bool) -> Wording:
    letters = unicodedata.normalize("NFKD", text.strip().translate(_SAME_SIGN))
    plain = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    plain = re.sub(r"(?<=\d),(?=\d)", ".", plain if keeps_case else plain.casefold())
    every = _WORD.findall(plain)
    words = tuple(w for n, w in enumerate(every) if not _is_article(w, every[n + 1 : n + 2]))
    every = [word.rstrip("'") for word in every]
    loose = [w for w in every[:-1] if _ARTICLES.isdisjoint((w.lower(), f"{w.lower()}'"))]
    keys = (key for each in (words, every) for key in (_joined(each), _stem("".join(each))))
    return Wording(words, _joined(words), frozenset(keys), _joined([*loose, *every[-1:]]))


def answers_named(typed: Wording, spellings: Mapping[str, Sequence[Wording]]) -> list[str]:
    """List the answers that a text spells. With a slip, it must fit only one."""
    tests = (
        lambda each: each.key == typed.key,
        lambda each: is_same_wording(typed, each),
        lambda each: each.key == typed.loose_key,
    )
    for test in tests:
        if found := [name for name, own in spellings.items() if any(map(test, own))]:
            return found
    near = [name for name, own in spellings.items() if any(_has_one_slip(typed, w) for w in own)]
    return near if len(near) == 1 else []


def is_same_wording(one: Wording, other: Wording) -> bool:
    return not one.keys.isdisjoint(other.keys)


def _is_article(word: str, following: Sequence[str]) -> bool:
    """The A of "type A" and of "A 2" is none."""
    if not following or word.lower() not in _ARTICLES:
        return False
    return len(word) > 1 or (following[0].isalpha() and len(following[0]) > 1)


def _joined(words: Iterable[str]) -> str:
    return "".join(map(_stem, words))


@lru_cache(maxsize=4096)
def _stem(word: str) -> str:
    if not word.isalpha():
        return word
    word = _IRREGULAR.get(word, word)
    for ending, replacement in _ENDINGS:
        word = ending.sub(replacement, word)
    return word


def _has_one_slip(typed: Wording, spelling: Wording) -> bool:
    if abs(len(typed.key) - len(spelling.key)) > 4 or _codes(typed) != _codes(spelling):
        return False
    for form in (str, _stem):
        text, words = "".join(map(form, typed.words)), [*map(form, spelling.words)]
        for place, word in enumerate(spelling.words):
            before, after = "".join(words[:place]), "".join(words[place + 1 :])
            is_long = word.isalpha() and len(word) >= SHORTEST_FORGIVEN
            if is_long and text.startswith(before) and text.endswith(after):
                own = text[len(before) : len(text) - len(after)]
                if _is_slip(own, words[place]):
                    return True
    return False


def _codes(wording: Wording) -> str:
    """Pick out the digits, signs and single letters, in which nothing is forgiven."""
    return "".join(word for word in wording.words if len(word) == 1 or not word.isalpha())


def _is_slip(typed: str, word: str) -> bool:
    """Whether one letter is added, missing or changed, or two have changed places."""
    # A wrong capital is no slip where case counts, and "asymmetric" negates "symmetric".
    lower = typed.lower(), word.lower()
    if lower[0] == lower[1] or any(one == f"a{other}" for one, other in (lower, lower[::-1])):
        return False
    start = next(n for n in count() if typed[n : n + 1] != word[n : n + 1])
    one, other = typed[start:], word[start:]
    swapped = other[1:2] + other[:1] + other[2:]
    return one[1:] in (other, other[1:]) or one in (other[1:], swapped)
