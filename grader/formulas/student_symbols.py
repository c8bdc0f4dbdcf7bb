"""The symbols that a student may use in a typed formula, and the ways to spell each."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import product

from grader.quantities.cleaning import clean
from grader.quantities.symbol_names import GREEK

_NAMES = {letter: name for name, letter in GREEK.items()}
_STYLING = re.compile(r"\\(?:text|math|operatorname)[a-z]*|\\[,;! ]|[{}\s]")
_SUBSCRIPTS = re.compile("[₀-₉ₐ-ₜᵢ-ᵥ]+")
_BRACED_INDEX = re.compile(r"_\{(?:\\(?:text|mathrm)\{(\w+)\}|(\w+))\}")
_PIECE = re.compile(r"[A-Za-z]+|.")
_INDEXED = re.compile("[A-Z][A-Za-z][A-Za-z0-9]?")
_DOTTED = re.compile(r"\\(d?dot)(?![a-z])(.+)")
#: What may follow a symbol, or its first letter, in place of its dots.
_DOTS_TYPED = {
    "dot": ("'", "dot", "_dot", "point", "_point"),
    "ddot": ("''", "ddot", "_ddot", "dotdot", "_dot_dot", "pointpoint", "_point_point"),
}
_LOOKALIKES = {"w": "ω", "u": "µ"}
#: Not in an index, nor in the name of a Greek letter such as nu.
_STAND_IN = re.compile(r"(?<!_)w|^u")
#: A run of letters, with the digits, indices and primes among them.
WORD = re.compile(r"[^\W\d_][\w']*")

FUNCTIONS = {
    **{name: name for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    **{name: name for name in ("sqrt", "exp", "abs", "log10")},
    "arcsin": "asin", "arccos": "acos", "arctan": "atan", "tg": "tan", "arctg": "atan",
    "ln": "log", "racine": "sqrt", "cot": "cot", "cotan": "cot", "cbrt": "cbrt", "log": "any-log",
}  # fmt: skip
#: What a spelling stands for: ("symbol", name), ("function", name) or ("pi", "").
Meaning = tuple[str, str]
_BUILT_IN: dict[str, Meaning] = {
    **{
        spelt: ("function", name)
        for word, name in FUNCTIONS.items()
        for spelt in (word, word.title(), word.upper())
    },
    **dict.fromkeys(["pi", "Pi", "PI", "π"], ("pi", "")),
}


def normalised(text: str) -> str:
    """Clean a text, and write each index after a `_`."""
    if text.isascii() and "\\" not in text and "{" not in text and "_" not in text:
        return clean(text)
    text = _BRACED_INDEX.sub(lambda index: f"_{index[1] or index[2]}", text)
    text = re.sub(r"\\(?:var)?([A-Za-z]+)", lambda name: GREEK.get(name[1], name[0]), text)
    text = clean(re.sub(r"(?<=[₀-₉])/", " /", text))
    return _SUBSCRIPTS.sub(lambda index: "_" + unicodedata.normalize("NFKC", index[0]), text)


class StudentSymbols:
    """`latex` has the symbol that the reader sees for each name."""

    def __init__(self, latex: Mapping[str, str]) -> None:
        self.latex = latex
        shown = {name: _as_word(symbol) for name, symbol in latex.items()}
        own = {name: clean(name) for name in latex}
        #: The time derivative of each symbol that has one: x_dot for x, and x_ddot for x_dot.
        self.derivatives = _derivatives(latex)
        #: What each spelling may mean within a run of letters.
        self.parts = {word: {meaning} for word, meaning in _BUILT_IN.items()}
        for name in latex:
            dotted = _dotted_spellings(name, latex[name])
            for spelling in {*_spellings(own[name]), *_spellings(shown[name]), *dotted}:
                self.parts.setdefault(spelling, set()).add(("symbol", name))
        for name in filter(_INDEXED.fullmatch, latex):  # XA is X_A on the board
            self.parts.setdefault(f"{name[0]}_{name[1:]}", {("symbol", name)})
        #: What a word means when it stands alone: above all, the symbol that the page shows.
        self.words = {w: _BUILT_IN[w] for w in ("pi", *FUNCTIONS) if len(self.parts[w]) == 1}
        self.words |= _unshared(own) | _unshared(shown)
        self.parts |= {word: {meaning} for word, meaning in self.words.items()}
        #: How to type each symbol on any keyboard.
        self.typed = {name: self._to_type(name, shown[name]) for name in latex}
        #: The same with π, which needs another spelling where `pi` could be p with an index.
        self.spellings = self.typed | {
            "pi": next((w for w in ("pi", "PI") if self.readings(w) == [(_BUILT_IN[w],)]), "π")
        }

    def readings(self, word: str) -> list[tuple[Meaning, ...]]:
        """Split a run of letters into symbols and functions. Two ways are enough to refuse it."""
        if (found := self._readings(word)) or self._stand_ins.keys().isdisjoint(word):
            return found
        return self._readings(_STAND_IN.sub(lambda c: self._stand_ins.get(c[0], c[0]), word))

    @cached_property
    def _stand_ins(self) -> dict[str, str]:
        """The Latin letters that are typed for Greek ones, unless a symbol has that letter."""
        initials = {word[0] for word in self.parts}
        return {latin: greek for latin, greek in _LOOKALIKES.items() if latin not in initials}

    def _readings(self, word: str) -> list[tuple[Meaning, ...]]:
        if word in self.words:
            return [(self.words[word],)]
        tails: dict[int, list[tuple[Meaning, ...]]] = {len(word): [()]}
        for start in reversed(range(len(word))):
            found = (
                (meaning, *tail)
                for end in range(len(word), start, -1)
                if tails[end]
                for meaning in sorted(self.parts.get(word[start:end], ()))
                for tail in tails[end]
            )
            tails[start] = list(dict.fromkeys(found))[:2]
        return tails[0]

    def _to_type(self, name: str, shown: str) -> str:
        in_ascii = "".join(_NAMES.get(char, char) for char in shown)
        is_like_its_name = in_ascii.replace("_", "") == name.replace("_", "")
        words = [name, in_ascii] if is_like_its_name else [in_ascii, name]
        fitting = (w for w in words if w and self.readings(w) == [(("symbol", name),)])
        return next(fitting, name)


def _as_word(latex: str) -> str:
    """Reduce a symbol to what one would type for it, or to nothing if that is no word."""
    latex = re.sub(r"\^\{?\\prime\}?", "'", latex).replace(r"\ell", "l")
    word = re.sub(r"\\(?:var)?([A-Za-z]+)", lambda name: GREEK.get(name[1], name[0]), latex)
    word = _STYLING.sub("", word).replace(",", "_")
    return clean(word) if WORD.fullmatch(word) else ""


def _unshared(words: Mapping[str, str]) -> dict[str, Meaning]:
    """Map each word that only one symbol has, with Greek by letter and by name, to that symbol."""
    pairs = {(each, name) for name, word in words.items() if word for each in _greek_forms(word)}
    spelt = [each for each, _ in pairs]
    return {each: ("symbol", name) for each, name in pairs if spelt.count(each) == 1}


def _greek_forms(word: str) -> set[str]:
    pieces = _PIECE.findall(word)
    return {word, *("".join(by.get(p, p) for p in pieces) for by in (GREEK, _NAMES))}


def _spellings(word: str) -> Iterator[str]:
    """Spell a word with and without the `_` before its index."""
    for form in _greek_forms(word) if word else ():
        head, index = re.split(r"_|(?=\d)|$", form, maxsplit=1)
        yield form
        for joint, tail in product(("_", ""), (index, index.replace("_", "")) if index else ()):
            yield head + joint + tail


def _derivatives(latex: Mapping[str, str]) -> dict[str, str]:
    found = {}
    for name, symbol in latex.items():
        stem, _, dots = name.rpartition("_")
        if dots in _DOTS_TYPED and symbol.startswith(f"\\{dots}"):
            found[stem if dots == "dot" else f"{stem}_dot"] = name
    return found


def _dotted_spellings(name: str, latex: str) -> Iterator[str]:
    """Spell a derivative with its mark after the index, as in θ1', or before it, as in θ'1."""
    if not (dotted := _DOTTED.fullmatch(latex)) or not name.endswith(f"_{dotted[1]}"):
        return
    stems = (clean(name.rpartition("_")[0]), _as_word(dotted[2]))
    for stem, mark in product(stems, _DOTS_TYPED[dotted[1]]):
        for word in _spellings(stem):
            yield word + mark
        for form in _greek_forms(stem) if stem else ():
            head, index = re.split(r"_|(?=\d)|$", form, maxsplit=1)
            yield from (head + mark + joint + index for joint in ("_", "") if index)
