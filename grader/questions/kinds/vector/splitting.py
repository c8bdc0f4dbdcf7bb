"""Cuts a typed vector into its terms. The readers of numbers and formulas then read each value."""

import re
from collections.abc import Callable, Iterator
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from grader.formulas.vector_algebra import AXES, BASE_FRAME, UnitVector, axes_of
from grader.language import decimal_mark
from grader.quantities.refusals import UnreadableAnswer
from grader.questions.kinds.vector.refusals import DOUBTFUL_COMMAS, NOT_A_VECTOR, VECTOR_TOO_LONG
from grader.questions.kinds.vector.unit_vectors import STAND_IN, UnitVectors

LONGEST_VECTOR = 400
MOST_TERMS = 12
_DEEPEST = 6

_MATRIX = re.compile(
    r"(?:\\left ?[(\[])? ?\\begin\{([pb]?matrix)\}(.*?)\\end\{\1\} ?(?:\\right ?[)\]])?", re.DOTALL
)
_ANGLE_BRACKETS = re.compile(r"(?:^\s*<|[⟨〈]|\\langle)(.*)(?:[>⟩〉]|\\rangle)")
_TRANSPOSED = re.compile(r"(?<=[)\]]) ?(?:\^ ?(?:[Tt]|\([Tt]\))|ᵀ)(?!\w)")
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_POLAR = re.compile(r"[∠∡@]|\\angle| (?:at|à|angle) ")
_IN = r"(?:in|dans) (?:the |la |le )?(?:frame |basis |base |rep[eè]re )?"
#: The ways to say which frame a column of components is in.
_FRAME_NOTES = [
    re.compile(r"(?<=[)\]]) ?_ ?(\()?[RB]?_?(?P<name>[^\W_]+)(?(1)\))"),
    re.compile(rf" ?(?:_|{_IN})?\(x_?(?P<name>[^\W_]*)[,;] ?y_?(?P=name)[,;] ?z_?(?P=name)\)"),
    re.compile(rf" {_IN}[RB]?_?(?P<name>[^\W_]+)$"),
    re.compile(r"(?:(?<=[)\]])| )(\()?(?P<word>[RB]_?(?P<name>[^\W_]+))(?(1)\))$"),
]
EQUALS = re.compile("[=:≈]")
_BRACKETED = re.compile(r"[(\[{](.*)[)\]}]([^=:≈]*)")
_NAMED_COMPONENT = re.compile(rf"(?:^|[;,]) *(?:[^\W\d_]_?)?([xyzXYZ]) *{EQUALS.pattern} *")
_ALONG = re.compile(r" (?:along|selon|suivant)$")
_TIGHT_COMMA = re.compile(r"\d,\d")
_THOUSANDS = re.compile(r"(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)")
#: A sign after one of these belongs to what follows it.
_TAKES_SIGN = tuple("^*/·.+-")
#: The sign of an exponent that is not raised, as in 2e-3 and m.s-1.
_IN_EXPONENT = re.compile(r"(?<=[^\W\d])[-+]\d")
_PLAIN_NUMBER = r" ?-?[0-9]+(?:[.,][0-9]+)? ?"
_PLAIN_COLUMN = re.compile(
    rf"\(({_PLAIN_NUMBER}(?:;{_PLAIN_NUMBER}){{1,2}})\) ((?:k|da|m)?[Nm](?:[./](?:mm?|s))?|rad/s)"
)
_BRACKET = re.compile(r"[][(){}]")
_JOINT = "*·. "


class Notation(Enum):
    #: Components in brackets, and the same without brackets.
    COLUMN = auto()
    LIST = auto()
    SUM = auto()
    POLAR = auto()


class TermText(NamedTuple):
    direction: UnitVector
    is_negative: bool = False
    #: What stands before and after the unit vector, then the same for each bracket around it.
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()


class SplitVector(NamedTuple):
    notation: Notation
    terms: list[TermText]
    #: The magnitude and the angle, in place of terms.
    polar: tuple[str, ...] = ()


def refuse_long_vector(text: str) -> None:
    if len(text) > LONGEST_VECTOR:
        raise _too_long()


def _too_long() -> UnreadableAnswer:
    return VECTOR_TOO_LONG.error(characters=LONGEST_VECTOR, terms=MOST_TERMS)


def outside_brackets(text: str) -> list[int]:
    """List the positions that no bracket encloses. Those of the outermost brackets count."""
    found: list[int] = []
    depth = start = 0
    for bracket in _BRACKET.finditer(text):
        change = 1 if bracket[0] in "([{" else -1
        if depth == 0:
            found += range(start, bracket.start() + (change > 0))
        depth += change
        start = bracket.start() + (change > 0)
    return [*found, *range(start, len(text))] if depth == 0 else found


def split_at(separator: str, text: str) -> list[str]:
    if separator not in text:
        return [text.strip()]
    cuts = [-1, *(at for at in outside_brackets(text) if text[at] == separator), len(text)]
    return [text[start + 1 : end].strip() for start, end in pairwise(cuts)]


class Splitter:
    """Splits one text. `clean` is how the reader of its values cleans a text."""

    def __init__(
        self, typed: str, vectors: UnitVectors, clean: Callable[[str], str], *, has_units: bool
    ) -> None:
        self.typed = typed.strip()
        self.vectors = vectors
        self.clean = clean
        self.has_units = has_units
        self.frame = BASE_FRAME
        self.columns = 0

    def not_a_vector(self) -> UnreadableAnswer:
        return NOT_A_VECTOR.error(typed=self.typed)

    def split(self, locale: str) -> SplitVector:
        if self.has_units and (plain := self.plain_column()):
            return plain
        text = self.cleaned()
        if EQUALS.search(text):
            text = self.in_order(text)
        if len(polar := _POLAR.split(text)) > 1:
            if len(polar) > 2 or not all(map(str.strip, polar)) or self.holds_vector(text):
                raise self.not_a_vector()
            return SplitVector(Notation.POLAR, [], tuple(map(str.strip, polar)))
        bare = self.without_frame_note(text)
        has_note, text = bare != text, self.vectors.replace_plain(bare)
        if not self.holds_vector(text) and "," in text:
            text = self.with_semicolons(text, locale)
        if not self.holds_vector(text):
            return SplitVector(Notation.SUM, self.zero(text))
        terms = self.terms(text, depth=0)
        if has_note and (self.columns != 1 or STAND_IN.search(text)):
            raise self.not_a_vector()
        if len(terms) > MOST_TERMS:
            raise _too_long()
        if STAND_IN.search(text):
            return SplitVector(Notation.SUM, terms)
        return SplitVector(Notation.LIST if split_at(";", text)[1:] else Notation.COLUMN, terms)

    def plain_column(self) -> SplitVector | None:
        """Split the most usual answer, such as (120; -45; 0) N, without the search for others."""
        found = _PLAIN_COLUMN.fullmatch(self.typed)
        if not found:
            return None
        pairs = zip(axes_of(BASE_FRAME), found[1].split(";"), strict=False)
        terms = [TermText(axis, False, (each.strip(),), (found[2],)) for axis, each in pairs]
        return SplitVector(Notation.COLUMN, terms)

    def cleaned(self) -> str:
        if STAND_IN.search(self.typed):
            raise self.not_a_vector()
        text = _MATRIX.sub(lambda m: "(" + re.sub(r"\\\\|&", ";", m[2]) + ")", self.typed)
        text = self.vectors.replace_marked(_ANGLE_BRACKETS.sub(r"(\1)", text))
        text = re.sub(r"(?<=[xyzijk)\]])[₀-₉]+", lambda m: "_" + m[0].translate(_SUBSCRIPTS), text)
        return _TRANSPOSED.sub("", self.clean(text))

    def in_order(self, text: str) -> str:
        """Turn components that are named, as in Ry = 2 N, Rx = 1 N, into a list."""
        bracketed = _BRACKETED.fullmatch(text)
        first, *parts = _NAMED_COMPONENT.split(bracketed[1] if bracketed else text)
        named = dict(zip(map(str.lower, parts[::2]), parts[1::2], strict=True))
        is_plain = not any(EQUALS.search(each) or ";" in each for each in named.values())
        if first or not is_plain or len(named) < 2 or 2 * len(named) < len(parts):
            raise self.not_a_vector()
        entries = "; ".join(named.get(axis, "0") for axis in AXES if axis != "z" or "z" in named)
        return f"({entries}){bracketed[2]}" if bracketed else entries

    def holds_vector(self, text: str) -> bool:
        return ";" in text or bool(STAND_IN.search(text))

    def without_frame_note(self, text: str) -> str:
        after_column = next((at for at in outside_brackets(text) if text[at] in ")]"), len(text))
        for pattern in _FRAME_NOTES:
            note = pattern.search(text, after_column + 1)
            if not note or self.vectors.is_symbols(note.groupdict().get("word", "")):
                continue
            if (frame := note["name"] or BASE_FRAME) in self.vectors.frames:
                self.frame = frame
                return f"{text[: note.start()]} {text[note.end() :]}".strip()
        return text

    def with_semicolons(self, text: str, locale: str) -> str:
        """Take commas as separators where none of them can be part of a number."""
        is_tight = bool(_TIGHT_COMMA.search(text))
        if decimal_mark(locale) == ",":
            is_doubtful = is_tight or self.has_units
        else:
            may_group = text.count(",") > 1 and _THOUSANDS.search(text)
            is_doubtful = is_tight and bool(", " in text or may_group)
        if is_tight and split_at(",", text)[1:] and text.count(",") == 1:  # one number
            return text
        if is_doubtful or (is_tight and split_at(",", text)[1:]):
            raise DOUBTFUL_COMMAS.error(typed=self.typed)
        return text.replace(",", ";")

    def zero(self, text: str) -> list[TermText]:
        """Only 0 is a vector without a direction."""
        if not re.fullmatch(r"0(?:[.,]0+)?(?: *[^\W\d][^-+]*(?:-\d\)?)?)?", text):
            raise self.not_a_vector()
        return [TermText(each, before=(text,)) for each in axes_of(BASE_FRAME)[:1]]

    def terms(self, text: str, depth: int) -> list[TermText]:
        if depth > _DEEPEST:
            raise self.not_a_vector()
        if len(entries := split_at(";", text)) > 1:
            return self.column(entries)
        return [term for each in self.summands(text) for term in self.summand(each, depth)]

    def column(self, entries: list[str]) -> list[TermText]:
        if len(entries) > 3 or not all(entries) or any(map(self.holds_vector, entries)):
            raise self.not_a_vector()
        self.columns += 1
        pairs = zip(axes_of(self.frame), entries, strict=False)
        return [TermText(direction, before=(entry,)) for direction, entry in pairs]

    def summands(self, text: str) -> Iterator[str]:
        start = 0
        for at in outside_brackets(text):
            before = text[start:at].rstrip() if text[at] in "+-" else ""
            is_between = before and not before.endswith(_TAKES_SIGN)
            if is_between and not (self.has_units and _IN_EXPONENT.match(text, at)):
                yield before
                start = at
        yield text[start:]

    def summand(self, text: str, depth: int) -> list[TermText]:
        body = text.lstrip("+- ")
        is_negative = text.removesuffix(body).count("-") % 2 == 1
        places = outside_brackets(body)
        spans = [(at, at + 1) for at in places if STAND_IN.match(body[at])]
        spans += [
            (at, end + 1)
            for at, end in pairwise(places)
            if body[at] in "([{" and self.holds_vector(body[at:end])
        ]
        if len(spans) != 1:
            if body.strip() == "0":
                return []
            raise self.vectors.lacking_in(body) if body and ";" not in body else self.not_a_vector()
        [(start, end)] = spans
        before, after = _ALONG.sub("", body[:start].rstrip(_JOINT)), body[end:].strip()
        if before.endswith(("/", "^")):
            raise self.not_a_vector()
        number = re.match(r"[\d.,]+", after) if end > start + 1 else None
        is_factor = number and after[0].isdigit() and number[0] not in self.vectors.frames
        if is_factor or re.match(r"\([\d√]", after):
            after = f"*{after}"
        if re.match(r"[.,]? ?\d|[\^_'\"]", after) or self.holds_vector(before + after):
            raise self.not_a_vector()
        if end == start + 1:
            inner = [TermText(self.vectors.direction_of(body[start]))]
        else:
            inner = self.terms(body[start + 1 : end - 1], depth + 1)
        return [
            TermText(
                term.direction,
                term.is_negative != is_negative,
                (*term.before, *filter(None, [before])),
                (*term.after, *filter(None, [after])),
            )
            for term in inner
        ]
