"""Reads the two sides of an equation, in which numbers may have units.

A word after a number can be a unit or a symbol, as the m of `2 m g`. Each reading is tried, and
only one of them may have the same dimension in all its terms.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from math import prod
from typing import NamedTuple

from grader.formulas.dimension_check import check
from grader.formulas.plain_text import write_plain
from grader.formulas.student_parser import parse_tokens, prepared
from grader.formulas.student_symbols import StudentSymbols
from grader.formulas.student_tokens import Token, not_a_formula, scan
from grader.formulas.tree import Apply, FormulaError, Node
from grader.formulas.value_types import ValueType
from grader.language import language_of
from grader.quantities.dimension import Dimension
from grader.quantities.refusals import UnreadableAnswer, two_readings
from grader.quantities.unit_parser import UnitError, parse_unit
from grader.quantities.units import Unit

#: Up to this, a whole number is more likely a coefficient than a measure.
LARGEST_COEFFICIENT = 12
_MOST_READINGS = 16
_MOST_WORDS = 4
_BEFORE_UNIT = re.compile(
    r"(?:(?<![\w'])(?P<number>\d[\d.,]*+(?:[eE][-+]?\d+)?+)|[)°]) ?(?=\[|[^\W\d_])"
)
_UNIT_WORD = re.compile(r" ?[./*·]? ?([^\W\d_]++)(?:\^(?:-?\d|\(-?\d\)))?(?![\w'^])")
_IN_BRACKETS = re.compile(r"\[([^\[\]=]{1,30})\]")
_ENDS_IN_POWER = re.compile(r"\^ ?-?$")
_POWER_OF_TEN = re.compile(r"10\^(?:-?\d+|\(-?\d+\)) ?$")
_ENDS_IN_DIVIDEND = re.compile(r"(?<![\w'^])[\d.,]+ ?/ ?$")
#: Other single letters, such as g, h and L, are far more often meant as symbols.
_USUAL_LETTERS = "NmsJW"
#: Where these can be symbols, they are units only if the dimensions show it.
_SELDOM_UNITS = frozenset([*"adghltACFHLRTV", "mg"])


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """What the equations of one step are written with, in one language."""

    alphabet: StudentSymbols
    scope: Mapping[str, ValueType]
    #: The dimensions of the names that have a value, which a student may put in.
    measured: frozenset[Dimension]
    #: The names of angles. None if the author's own equations look as if they counted degrees.
    angles: frozenset[str] | None

    def is_homogeneous(self, residual: Node) -> bool:
        try:
            check(residual, self.scope, None, "")
        except FormulaError:
            return False
        return True


class _TypedUnit(NamedTuple):
    start: int
    end: int
    unit: Unit
    #: The sign that joins it to all that comes before, or "" if it belongs to the number alone.
    joint: str


def read_sides(text: str, vocabulary: Vocabulary, locale: str) -> Apply:
    """Read a normalised text that has one equals sign, and return `left - right`."""
    text = prepared(text, vocabulary.alphabet)
    if not (choices := list(_choices(text, vocabulary))):
        return _parsed(text, (), vocabulary.alphabet, locale)
    if prod(map(len, choices)) > _MOST_READINGS:
        ways = [tuple(each[at] for each in choices) for at in (0, -1)]
    else:
        ways = list(product(*choices))
    readings, usual, refusals = [], [], []
    for way in ways:
        units = list(filter(None, way))
        try:
            readings.append(_parsed(text, units, vocabulary.alphabet, locale))
        except UnreadableAnswer as refusal:
            refusals.append(refusal)
            continue
        if not any(text[each.start : each.end] in _SELDOM_UNITS for each in units):
            usual.append(readings[-1])
    if not readings:
        raise refusals[0]
    if len(readings) > 1:
        readings = list(filter(vocabulary.is_homogeneous, readings)) or usual or readings
    if len(readings) > 1:
        spelt = (write_equation(each, vocabulary.alphabet.spellings) for each in readings)
        first, *_, last = spelt
        raise two_readings(text, first, last)
    return readings[0]


def write_equation(residual: Apply, spellings: Mapping[str, str]) -> str:
    return " = ".join(write_plain(side, spellings) for side in residual.operands)


def _choices(text: str, vocabulary: Vocabulary) -> Iterator[list[_TypedUnit | None]]:
    """List the readings of each place where a unit may stand. None means that it is no unit."""
    reached = 0
    for before in _BEFORE_UNIT.finditer(text):
        if before.start() < reached:  # the exponent of a unit
            continue
        start, number, head = before.end(), before["number"], text[: before.start()]
        is_tight = bool(number) and not _ENDS_IN_POWER.search(head)
        joints = ["", "*"][: 1 + bool(_ENDS_IN_DIVIDEND.search(head))] if is_tight else ["·"]
        if text[start] == "[":
            inside = _IN_BRACKETS.match(text, start)
            if is_tight and inside and (unit := _unit(inside[1])):
                reached = inside.end()
                yield [_TypedUnit(start, reached, unit, "")]
            continue
        may_be_symbol, extents = _extents(text, start, number or "", vocabulary)
        if may_be_symbol and not (is_tight or _POWER_OF_TEN.search(text, 0, start)):
            continue
        if extents:
            reached = extents[-1][0]
            units = [_TypedUnit(start, *each, joint) for each in extents for joint in joints]
            yield [*[None] * may_be_symbol, *units]


def _extents(
    text: str, start: int, number: str, vocabulary: Vocabulary
) -> tuple[bool, list[tuple[int, Unit]]]:
    """Tell whether the first word can be symbols, and list where a unit may end."""
    found: list[tuple[int, Unit]] = []
    at, are_likely, starts_as_symbol = start, True, False
    is_measure = not number.isdecimal() or len(number) > 2 or int(number) > LARGEST_COEFFICIENT
    for index in range(_MOST_WORDS):
        if not (word := _UNIT_WORD.match(text, at)) or not (own := _unit(word[1])):
            break
        at, is_symbol = word.end(), bool(vocabulary.alphabet.readings(word[1]))
        starts_as_symbol |= is_symbol and not index
        if is_symbol and index and word[1] not in ("m", "mm", "s"):
            break
        if is_symbol:
            is_usual = bool(vocabulary.measured and (index or (is_measure and word[1] in "Nm")))
        else:
            is_usual = len(word[1]) > 1 or word[1] in _USUAL_LETTERS
        are_likely &= is_usual or own.dimension.without_angle in vocabulary.measured
        unit = _unit(text[start:at])
        if unit and (are_likely or unit.dimension.without_angle in vocabulary.measured):
            found = [*(found if is_symbol else []), (at, unit)]
    return starts_as_symbol, found


@lru_cache(maxsize=1024)
def _unit(text: str) -> Unit | None:
    try:
        unit = parse_unit(text)
    except UnitError:
        return None
    return unit if unit.terms and unit.symbol() != "°" else None


def _parsed(text: str, units: Sequence[_TypedUnit], alphabet: StudentSymbols, locale: str) -> Apply:
    bare = text.replace("=", "+")
    for each in units:
        bare = bare[: each.start] + " " * (each.end - each.start) + bare[each.end :]
    tokens = scan(bare, alphabet, language_of(locale))
    for start, end, unit, joint in units:
        at = sum(token.end <= start for token in tokens)
        if joint:
            one = Token("number", start, end, value=1.0, unit=unit)
            tokens[at:at] = [Token(joint, start, start), one]
        elif tokens[at - 1].kind == "number":
            tokens[at - 1] = tokens[at - 1]._replace(end=end, unit=unit)
        else:
            raise not_a_formula()
    equals = text.index("=")
    at = tokens.index(Token("+", equals, equals + 1))
    sides = [*tokens[:at], Token("end", equals, equals)], tokens[at + 1 :]
    return Apply("-", tuple(parse_tokens(text, side, alphabet) for side in sides))
