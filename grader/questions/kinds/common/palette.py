"""The keys of the palette, which types what a phone's keyboard hides. palette.html shows them."""

import re
from collections.abc import Iterable
from html import escape
from typing import NamedTuple

from grader.formulas.student_symbols import StudentSymbols
from grader.quantities.symbol_names import GREEK
from grader.questions.model.markdown import mathml

_LETTERS = re.compile("[A-Za-z]+")
_DOTS = {"_dot": "'", "_ddot": "''"}


class PaletteKey(NamedTuple):
    #: What the key types, and what it shows.
    text: str
    html: str


def sign_keys(*signs: str) -> list[PaletteKey]:
    return [PaletteKey(sign, escape(sign)) for sign in signs]


def keys_for(alphabet: StudentSymbols, extra: Iterable[str] = ()) -> list[PaletteKey]:
    """List the step's Greek and dotted symbols, then a formula's signs and the `extra` ones."""
    symbols = (
        PaletteKey(_short(name, alphabet), mathml(tex)) for name, tex in alphabet.latex.items()
    )
    hard = [key for key in symbols if not key.text.isascii() or "'" in key.text]
    return [*hard, PaletteKey("√(", "√"), *sign_keys("π", "^", "(", ")", *extra)]


def _short(name: str, alphabet: StudentSymbols) -> str:
    """Spell a symbol with its Greek letter and its primes, if that is read as the same symbol."""
    typed = alphabet.typed[name]
    primed = re.sub("_d?dot$", lambda dots: _DOTS[dots[0]], typed)
    short = _LETTERS.sub(lambda word: GREEK.get(word[0], word[0]), primed)
    return short if alphabet.readings(short) == [(("symbol", name),)] else typed
