"""Cuts an answer into equations, and reads each. Nothing here knows what is right."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from grader.formulas.degrees import doubt_about_degrees
from grader.formulas.student_symbols import normalised
from grader.formulas.tree import Apply, Literal, Node, names_in, walk
from grader.language import Message
from grader.quantities.dimension import PURE
from grader.quantities.reading import LONGEST_ANSWER, refuse_if_too_long
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer, two_readings
from grader.questions.kinds.equation.quantities import (
    LARGEST_COEFFICIENT,
    Vocabulary,
    read_sides,
    write_equation,
)

_NOT_AN_EQUATION = RefusalText(
    "not-an-equation",
    Refusal.NOT_A_FORMULA,
    Message("“{typed}” is not an equation. Type two sides with one “=” between them."),
)
_TOO_MANY = RefusalText(
    "too-many-equations",
    Refusal.TOO_LONG,
    Message("You typed {typed} equations. This step takes no more than {most}."),
)
_NUMBER_OR_FACTOR = RefusalText(
    "equation-number-or-factor",
    Refusal.AMBIGUOUS,
    Message("If “({number})” numbers the equation, leave it out. To multiply, type *{number}."),
)

#: What stands between the equations of a stored answer. step.js has it too.
SEPARATOR = "; "
_LONGEST_SYSTEM = 3000
_BETWEEN = re.compile(r"(?<!\\)[;\n]|\\\\")
_LISTED = re.compile(r",(?!\d)|(?<!\d),| (?:and|et) ")
_ENVIRONMENT = re.compile(r"\\(?:begin|end)\{(?:cases|aligned)\}|&")
#: What names an equation: `(1):`, `moments about A:`, `ΣFx =` or `ΣM_A = 0 ⇒`.
_LABEL = re.compile(r"^[^:]*:(?!=)|^[^≈]*= ?0 ?≈(?=.*=)|^(?:[Σ∑]|\\?[sS]um|[sS]omme)[^=]*=(?=.*=)")
_NUMBERING = re.compile(r"^\(?\d{1,2}\) |^\[\d\] |^≈|^\{(?!.*\})")
#: The 2 of `2. L YB = h F` numbers the equation, or is a factor.
_OPENING_NUMBER = re.compile(r"([2-9])\. +")
_CLOSING_NUMBER = re.compile(r"(?<=[\w)\]°']) +[(\[](\d{1,2})[)\]]$")
_NUMBER_IN_BRACKETS = re.compile(r"(?<!\^)\([\d.,]+\)")


@dataclass(frozen=True, eq=False)
class TypedEquation:
    #: Its left side less its right side.
    residual: Apply
    vocabulary: Vocabulary
    #: The same for all its spellings.
    text: str
    names: frozenset[str]
    numbers: Sequence[Literal]
    has_measures: bool

    @property
    def has_decimals(self) -> bool:
        """Whether it has a decimal or a unit, as an equation with values put in mostly does."""
        return any(each.unit.terms or each.number % 1 for each in self.numbers)

    @cached_property
    def has_units(self) -> bool:
        return any(each.unit.dimension.without_angle != PURE for each in self.numbers)

    @cached_property
    def is_homogeneous(self) -> bool:
        return self.vocabulary.is_homogeneous(self.residual)


def is_measure(number: Literal) -> bool:
    """Whether a number may have been rounded, unlike a coefficient such as 2."""
    return bool(number.unit.terms or number.number % 1 or number.number > LARGEST_COEFFICIENT)


def numbers_in(node: Node) -> list[Literal]:
    """List the numbers of a tree, apart from π, zeros and exponents."""
    found, pending = [], [node]
    while pending:
        if isinstance(node := pending.pop(), Apply):
            pending += node.operands[:1] if node.operation == "^" else node.operands[::-1]
        elif isinstance(node, Literal) and node.number not in (0, math.pi):
            found.append(node)
    return found


def pieces_of(text: str) -> list[str]:
    """Cut a stored text into what each field holds."""
    return [piece.strip() for piece in _BETWEEN.split(text)]


def read_equations(
    text: str, most: int, vocabulary: Vocabulary, locale: str, longest: int = LONGEST_ANSWER
) -> dict[int, TypedEquation]:
    """Return the equations by their places, from 0, or raise `UnreadableAnswer`."""
    pieces = cut_equations(text, most, longest)
    return {place: _read_one(piece, vocabulary, locale) for place, piece in pieces.items()}


def text_of_equations(data: Sequence[object]) -> str:
    return SEPARATOR.join("" if each is None else str(each) for each in data).rstrip("; ")


def cut_equations(text: str, most: int, longest: int) -> dict[int, str]:
    """Do as much of the reading as needs no symbols."""
    refuse_if_too_long(text, _LONGEST_SYSTEM)
    pieces = [each for piece in pieces_of(_ENVIRONMENT.sub("", text)) for each in _listed(piece)]
    typed = {place: piece for place, piece in enumerate(pieces) if piece}
    if len(typed) > most:
        raise _TOO_MANY.error(typed=len(typed), most=most)
    if not typed:
        raise _NOT_AN_EQUATION.error(typed=text.strip()[:40])
    if max(typed) >= most:
        typed = dict(enumerate(typed.values()))
    for piece in typed.values():
        refuse_if_too_long(piece, longest)
        if not re.search("[=≈]", piece) and not re.search("[=≈]", normalised(piece)):
            raise _NOT_AN_EQUATION.error(typed=piece)
    return typed


def _listed(piece: str) -> list[str]:
    """Take `a = 0, b = 0` as two equations."""
    parts = _LISTED.split(piece) if piece.count("=") > 1 else [piece]
    return [part.strip() for part in parts] if all("=" in part for part in parts) else [piece]


@lru_cache(maxsize=512)
def _read_one(typed: str, vocabulary: Vocabulary, locale: str) -> TypedEquation:
    """An answer is read again at each key that is typed, but only one of its equations changes."""
    text = normalised(typed)
    if ":" in text or text.count("=") > 1:
        text = _LABEL.sub("", text).strip()
    if opening := _OPENING_NUMBER.match(text):
        raise two_readings(typed, text[opening.end() :], f"{opening[1]}*{text[opening.end() :]}")
    text = _NUMBERING.sub("", text)
    text = text.replace("==", "=").replace("≈", "=")
    sides = text.split("=")
    if len(sides) != 2 or not all(map(str.strip, sides)) or re.search("[<>≤≥≠!]", text):
        raise _NOT_AN_EQUATION.error(typed=typed)
    residual = _without_its_number(text, vocabulary, locale)
    names, numbers = frozenset(names_in(residual)), numbers_in(residual)
    written = write_equation(residual, {})
    has_angles = "(" in written or not names.isdisjoint(vocabulary.angles or ())
    if (
        numbers
        and has_angles
        and (doubt := _doubt_about_degrees(residual, names, vocabulary.angles))
    ):
        raise doubt
    has_measures = any(map(is_measure, numbers))
    return TypedEquation(residual, vocabulary, written, names, numbers, has_measures)


def _without_its_number(text: str, vocabulary: Vocabulary, locale: str) -> Apply:
    """A closing (2) numbers the equation, unless it could as well be a factor."""
    closing = _CLOSING_NUMBER.search(text) if text.endswith((")", "]")) else None
    if not closing or _NUMBER_IN_BRACKETS.search(bare := text[: closing.start()]):
        return read_sides(text, vocabulary, locale)
    if closing[1] == "1" or bare.partition("=")[2].strip() == "0":
        return read_sides(bare, vocabulary, locale)
    try:
        read_sides(text, vocabulary, locale)
    except UnreadableAnswer:
        return read_sides(bare, vocabulary, locale)
    raise _NUMBER_OR_FACTOR.error(number=closing[1])


def _doubt_about_degrees(
    residual: Node, names: frozenset[str], angles: frozenset[str] | None
) -> UnreadableAnswer | None:
    functions = (n for n in walk(residual) if isinstance(n, Apply) and len(n.operands) == 1)
    if angles is None or (
        names.isdisjoint(angles) and all(n.operation == "negative" for n in functions)
    ):
        return None
    return doubt_about_degrees(residual, angles, is_angle=False)
