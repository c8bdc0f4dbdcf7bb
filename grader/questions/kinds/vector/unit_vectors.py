"""The ways to spell a unit vector: x, i, x0, e_x, x⃗₁, î, \\vec{x}_1."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, lru_cache

from grader.formulas.vector_algebra import AXES, BASE_FRAME, UnitVector, axes_of
from grader.quantities.refusals import UnreadableAnswer, two_readings
from grader.questions.kinds.vector.refusals import NEEDS_UNIT_VECTOR

#: Tells whether a run of letters can be read as the step's symbols and functions.
IsSymbols = Callable[[str], bool]

#: In a text, each unit vector becomes one character from here on. None is in use in Unicode.
_FIRST_STAND_IN = 0xF0000
STAND_IN = re.compile("[\U000f0000-\U000f00ff]")

_LETTERS = dict(zip(AXES, "ijk", strict=True))
_HATTED = {char: unicodedata.normalize("NFD", char) for char in "îĵŷẑ"}
_DOTLESS = {r"\imath": "i", r"\jmath": "j", "ı": "i", "ȷ": "j"}
_COMMANDS = r"\\(?:vect?|overrightarrow|hat|widehat|mathbf|boldsymbol|bm|underline)"
_INDEX = r"(?:_\{\w+\}|_[^\W_]+|[0-9₀-₉]+)"
_MARK = "[\u20d7\u20d1\u0302]"
_NESTED = re.compile(rf"{_COMMANDS} ?\{{(?={_COMMANDS})([^{{}}]*\{{[^{{}}]*\}})\}}")
_MARKED = [
    re.compile(rf"{_COMMANDS} ?\{{ ?([^\W\d_]{_INDEX}?|0) ?\}}({_INDEX}?)"),
    re.compile(rf"{_COMMANDS} ([^\W\d_]|0)({_INDEX}?)"),
    re.compile(r"(?<![^\W\d])vec\( ?(\w+) ?\)()"),
    re.compile(rf"((?:[eu]_)?[xyzijkXYZ]{_INDEX}?){_MARK}({_INDEX}?)"),
    re.compile(rf"([^\W\d_]|0){_MARK}({_INDEX}?)"),
]
#: A word, unless it is a command of LaTeX, or the x of 2 x 10^3.
_WORD = re.compile(r"\\[a-zA-Z]+|[xX] ?10(?= ?\^)|[^\W\d_][\w'\"\u0307\u0308]*")


class UnitVectors:
    """A word that also spells a symbol is that symbol, unless it has an arrow or a hat."""

    def __init__(self, frames: Sequence[str], is_symbols: IsSymbols) -> None:
        self.frames = frames
        self.is_symbols = is_symbols
        self.all = [each for frame in frames for each in axes_of(frame)]
        self.by_spelling = {word: each for each in self.all for word in _spellings(each)}
        self._plain = lru_cache(maxsize=64)(self._with_stand_in)  # a class types the same few words

    @cached_property
    def typed(self) -> dict[UnitVector, str]:
        """How to type each on any keyboard."""
        return {each: self._to_type(each) for each in self.all}

    def latex(self, direction: UnitVector) -> str:
        is_plain = direction.frame == BASE_FRAME and len(self.frames) == 1
        return rf"\vec{{{direction.axis}}}" + ("" if is_plain else f"_{{{direction.frame}}}")

    def direction_of(self, stand_in: str) -> UnitVector:
        return self.all[ord(stand_in) - _FIRST_STAND_IN]

    def spelt_out(self, text: str) -> str:
        return STAND_IN.sub(lambda found: self.typed[self.direction_of(found[0])], text)

    def lacking_in(self, text: str) -> UnreadableAnswer:
        vectors = ", ".join(self.typed.values())
        return NEEDS_UNIT_VECTOR.error(typed=self.spelt_out(text).strip(), vectors=vectors)

    def replace_marked(self, text: str) -> str:
        """Put stand-ins for those with an arrow or a hat, in a text that is not yet cleaned."""
        if text.isascii() and "\\" not in text and "vec" not in text:
            return text
        for written, plain in (_HATTED | _DOTLESS).items():
            text = text.replace(written, plain)
        text = _NESTED.sub(r"\1", text)
        for pattern in _MARKED:
            text = pattern.sub(self._marked, text)
        return text

    def replace_plain(self, text: str) -> str:
        """Put stand-ins for the others, in a cleaned text."""
        return _WORD.sub(lambda found: self._plain(found[0]), text)

    def _marked(self, found: re.Match[str]) -> str:
        word = re.sub("[{}]", "", unicodedata.normalize("NFKC", found[1] + found[2]))
        if word == "0":
            return word
        if word not in self.by_spelling:
            raise self.lacking_in(found[0])
        return self._stand_in(word)

    def _with_stand_in(self, word: str) -> str:
        if self.is_symbols(word):
            return word
        match list(self._endings(word)):
            case []:
                return word
            case [(head, ending)]:
                return head + self._stand_in(ending)
            case several:
                ways = (f"{head} {self.typed[self.by_spelling[end]]}" for head, end in several[:2])
                raise two_readings(word, *map(str.strip, ways))

    def _endings(self, word: str) -> Iterator[tuple[str, str]]:
        """Split a word such as rθ'y1 into symbols and a unit vector."""
        for start in range(len(word)):
            head, ending = word[:start], word[start:]
            if ending not in self.by_spelling or self.is_symbols(ending):
                continue
            if not head or (ending.islower() and self.is_symbols(head)):
                yield head, ending

    def _stand_in(self, word: str) -> str:
        return chr(_FIRST_STAND_IN + self.all.index(self.by_spelling[word]))

    def _to_type(self, direction: UnitVector) -> str:
        numbered = direction.axis + direction.frame
        words = [numbered] if len(self.frames) > 1 else [str(direction), numbered]
        fitting = (word for word in words if not self.is_symbols(word))
        return next(fitting, f"vec({words[0]})")


def _spellings(direction: UnitVector) -> Iterator[str]:
    frame, axis = direction
    indices = [frame, f"_{frame}", *([""] if frame == BASE_FRAME else [])]
    heads = [axis, axis.upper(), _LETTERS[axis], *(e + axis for e in ("e", "e_", "u", "u_"))]
    yield from (head + index for head in heads for index in indices)
