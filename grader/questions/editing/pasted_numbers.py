"""Reads a number as a spreadsheet of any country writes it."""

import re
from dataclasses import dataclass

from grader.quantities.unit_parser import UnitError, parse_unit

_CELL = re.compile(r"([-+−–]?) ?([.,]?\d(?:[\d.,'’ ]*\d)?)([eE][-+]?\d{1,3})?( ?)(\D.*)?")


@dataclass(frozen=True)
class PastedNumber:
    #: The number as a file writes it, for each decimal mark with which it can be read.
    readings: dict[str, str]
    unit: str
    #: Whether its unit follows without a space, as a designation's letters do: 5A.
    is_joined: bool

    @property
    def is_clear(self) -> bool:
        return len(set(self.readings.values())) == 1


def pasted_number(cell: str) -> PastedNumber | None:
    if not (found := _CELL.fullmatch(cell)):
        return None
    sign, digits, exponent, space, unit = found.groups("")
    readings = {
        mark: "-" * (sign not in "+") + plain + exponent.lower()
        for mark in ".,"
        if (plain := _with_mark(digits, mark))
    }
    if not readings or (unit and not is_unit(unit)):
        return None
    return PastedNumber(readings, unit, not space and unit[:1].isalpha())


def _with_mark(digits: str, mark: str) -> str | None:
    whole, has_mark, decimals = digits.partition(mark)
    grouped = r"[1-9]\d{0,2}([.,'’ ])\d{3}(?:\1\d{3})*"
    if not re.fullmatch(rf"\d*|{grouped}", whole, re.ASCII):
        return None
    if has_mark and not re.fullmatch(r"\d+|(?:\d{3} )+\d{1,3}", decimals, re.ASCII):
        return None
    return (re.sub(r"\D", "", whole) or "0") + ("." + decimals.replace(" ", "")) * bool(has_mark)


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).terms)
    except UnitError:
        return False
