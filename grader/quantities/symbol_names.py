"""The names of quantities, and when two spellings are one name: `σ_max`, `sigma max`, `σmax`."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from grader.quantities.cleaning import clean

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
#: The other capitals look Latin, and their names may be symbols: Mu, Pi.
_CAPITALS = ("Gamma", "Delta", "Theta", "Lambda", "Xi", "Sigma", "Phi", "Psi", "Omega")
#: Each Greek letter by its name, as `clean` leaves it.
GREEK = {
    spelt: clean(letter)
    for code, name in enumerate(_GREEK_NAMES.split(), start=ord("α"))
    for spelt, letter in ((name, chr(code)), (name.title(), chr(code).upper()))
    if spelt == name or spelt in _CAPITALS
}
_GREEK_NAME = re.compile(f"(?:var)?({'|'.join(sorted(GREEK, key=len, reverse=True))})")
_STYLING = re.compile(r"\\(?:text[a-z]*|math[a-z]+|vec|overrightarrow|boldsymbol)|[\u20d7\u20d1]")
_PRIME = re.compile(r"\^[({]?\\prime[)}]?")
_JOINTS = re.compile(r"[\\{}_,\s]")


def unstyled(text: str) -> str:
    """Take fonts and a vector's arrow off a name."""
    return _STYLING.sub("", _PRIME.sub("'", text)).replace(r"\ell", "l")


def key_of(name: str) -> str:
    """Return a text that is the same for all spellings of a name, LaTeX included."""
    letters = clean(unicodedata.normalize("NFKC", _JOINTS.sub("", unstyled(name))))
    return _GREEK_NAME.sub(lambda found: GREEK[found[1]], letters)


def keys_of(names: Iterable[str]) -> frozenset[str]:
    return frozenset(filter(None, map(key_of, names)))


class Naming(NamedTuple):
    """What a step's result is called, and the question's other quantities, each by its key."""

    own: frozenset[str]
    others: frozenset[str]
    #: The others that a student may give in place of the result. The rest are free to use.
    rivals: frozenset[str]
    #: False where the student can no longer be asked again: then what names the result is free.
    is_checked: bool = True

    def split(self, key: str) -> tuple[str, ...]:
        """Cut a run of letters into known names. Empty if it cannot be."""
        tails: dict[int, tuple[str, ...]] = {len(key): ()}
        for start in reversed(range(len(key))):
            for end in tails:  # the longest name first
                if key[start:end] in self.own or key[start:end] in self.others:
                    tails[start] = (key[start:end], *tails[end])
                    break
        return tails.get(0, ())


UNNAMED = Naming(frozenset(), frozenset(), frozenset())
UNCHECKED = UNNAMED._replace(is_checked=False)
