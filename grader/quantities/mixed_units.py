"""Reads a value written in a unit and its subdivisions: 8°17'50", 1 h 30, 5 ft 6 in."""

import re
from typing import NamedTuple

from grader.quantities.calculation_parser import scan_amount
from grader.quantities.dimension import ANGLE, LENGTH, TIME, Dimension
from grader.quantities.refusals import several_values, two_readings
from grader.quantities.unit_parser import parse_unit
from grader.quantities.units import Unit

_SECONDS = r'"|s|secs?|seconde?s?'
_MINUTES = r"'|mn?|mins?|minutes?"
#: Each ladder lists its units from the largest, with their spellings.
_LADDERS = [
    [("ft", r"'|ft|foot|feet|pieds?"), ("in", r'"|in|inch|inches|po|pouces?')],
    [
        ("°", r"°|degs?|degr[eé]e?s?"),
        ("arcmin", f"{_MINUTES}|arcmin"),
        ("arcsec", f"{_SECONDS}|arcsec"),
    ],
    [
        ("d", r"[dj]|days?|jours?"),
        ("h", r"h|hrs?|hours?|heures?"),
        ("min", _MINUTES),
        ("s", _SECONDS),
    ],
    [("lb", r"lbs?|pounds?"), ("oz", r"oz|ounces?")],
]
_WHOLE = r"\d++(?: \d{3})*+"
_LAST = r"\d++(?:[.,]\d+| \d\d?/\d\d?|/(?:2|4|8|16|32|64))?"
_MARK = r"""[°'"]|[^\W\d]++"""
_JOINT = r"(?:\.?,? (?:and |et )?|(?<=') ?- ?)?"
_SHAPE = re.compile(
    rf"([-+]?) ?((?:{_WHOLE} ?(?:{_MARK}){_JOINT}(?=\d)){{1,3}})({_LAST}) ?({_MARK}|)"
)
_PART = re.compile(rf"({_WHOLE}) ?({_MARK})")
_CLOCK = re.compile(r"(\d+):(\d\d):(\d\d)")


class _Part(NamedTuple):
    number: str
    mark: str


def read_subdivided(text: str, expected: Dimension, language: str) -> tuple[float, Unit] | None:
    """Return the value in the first unit written, or None if the text has another form."""
    if ":" in text and expected == TIME and (clock := _CLOCK.fullmatch(text)):
        text = clock.expand(r"\1 h \2 min \3 s")
    shape = _SHAPE.fullmatch(text)
    if not shape:
        return None
    parts = [*(_Part(*part) for part in _PART.findall(shape[2])), _Part(shape[3], shape[4])]
    for ladder in _LADDERS if expected == LENGTH else _LADDERS[1:]:  # 5'6" is also 5 min 6 s
        units = _units(parts, ladder)
        if units and _may_start(parts[0].mark.lower(), units[0], expected):
            if not parts[-1].mark and not _is_clock_time(parts[-1], units[-1]):
                _refuse_unmarked(text, parts, units, expected)
                return None
            total = _total(parts, units, language)
            return -total if shape[1] == "-" else total, units[0]
    return None


def _units(parts: list[_Part], ladder: list[tuple[str, str]]) -> list[Unit] | None:
    """Match each part to a rung below the one before. A part without a mark takes the next."""
    rungs = iter(ladder)
    units = []
    for _, mark in parts:
        fitting = (unit for unit, marks in rungs if not mark or re.fullmatch(marks, mark, re.I))
        symbol = next(fitting, None)
        if symbol is None:
            return None
        units.append(parse_unit(symbol))
    return units


def _may_start(mark: str, unit: Unit, expected: Dimension) -> bool:
    if mark in ("'", "m", "d", "j") and unit.dimension != expected:
        return False
    return not (mark.startswith("m") and unit.dimension == ANGLE)


def _is_clock_time(last: _Part, unit: Unit) -> bool:
    """Only clock times may leave the last unit out, as in 1h30."""
    return unit.symbol() in ("min", "s") and len(last.number) == 2


def _refuse_unmarked(text: str, parts: list[_Part], units: list[Unit], expected: Dimension) -> None:
    """Refuse 12°5, which is 12°5' to some and 12.5° to others."""
    if units[0].dimension != expected:
        return
    if len(parts) > 2 or not parts[1].number.isdigit():
        raise several_values()
    decimal = f"{text.partition(parts[0].mark)[0].strip()}.{parts[1].number} {parts[0].mark}"
    raise two_readings(text, f"{text} {units[1]}", decimal)


def _total(parts: list[_Part], units: list[Unit], language: str) -> float:
    total = 0.0
    for index, (part, unit) in enumerate(zip(parts, units, strict=True)):
        amount, rest = scan_amount(part.number, language)
        share = amount.value * unit.factor
        if rest or (index and share >= units[index - 1].factor * (1 - 1e-12)):  # 1 h 75
            raise several_values()
        total += share
    return total / units[0].factor
