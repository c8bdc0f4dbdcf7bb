"""Reads one written number: its decimal mark, its digit groups and its exponent."""

import math
import re
from decimal import Decimal
from typing import NamedTuple

from grader.language import thousands_mark
from grader.quantities.language_habits import habits
from grader.quantities.refusals import not_a_number, several_values, too_large, two_readings

#: Digits with every mark that may belong to them. Whether the marks make sense is settled after.
_DIGITS = re.compile(
    r"""[.,]?\d+
        (?: [.,']\d+
          | [ ]\d{3}(?!\d)
          | (?<=[., ]\d{3}) [ ] (?!10[ ]?[-^]) \d{1,2} (?!\d|[ ]*/)  # the last group of 0,000 25
        )*""",
    re.VERBOSE | re.ASCII,
)
_SIMPLE = re.compile(r"(\d*)(?:[.,](\d+))?")
_GROUPED = re.compile(
    r"""(?P<whole> [1-9]\d{0,2} (?P<group>[ '.,]) \d{3} (?:(?P=group)\d{3})* | \d* )
        (?: (?!(?P=group)) [.,] (?P<fraction> \d+ | (?:\d{3}[ ])+\d{1,3} ) )?""",
    re.VERBOSE,
)
#: Indian grouping, as in 1,25,000.
_LAKHS = re.compile(r"[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d+)?")
_DECIMALS_OR_THOUSANDS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?: |$)")
_LOST_EXPONENT = re.compile(r"(\d+[.,]\d+)(?:\.10([1-9]\d?)| 10([2-9]))")
_E_EXPONENT = re.compile(r"\.? ?(?:e|EE?) ?(\()?([-+]?\d+)(?(1)\))(?![.,]?\d)", re.ASCII)
#: What follows a 10 to make it a power of ten: ^3, ^(-3), or -3 with its raising lost.
TEN_EXPONENT = re.compile(
    r" ?\^ ?(?:[(\[] ?([-+]?) ?(\d+) ?[)\]]|([-+]?) ?(\d+))(?![.,]?\d| ?\^)"
    r"|([-+])([0-2]?\d)(?![.,]?\d)",
    re.ASCII,
)
_NEARLY_AN_EXPONENT = re.compile(r" *(\^|- *\d)")
_LARGEST_EXPONENT = 400


class Numeral(NamedTuple):
    value: float
    #: How many significant digits were written.
    digits: int
    end: int
    #: Whether it was written as a product, as in the French 2.10^3.
    is_product: bool = False


def scan_numeral(text: str, start: int, language: str) -> Numeral | None:
    """Read the number that starts at `start`, if one does."""
    match = _DIGITS.match(text, start)
    if not match:
        return None
    written, end = match[0], match.end()
    if written.endswith((".10", ",10")) and (power := _dotted_power(text, match, language)):
        return power
    whole, fraction = _split(written, language)
    exponent = 0
    if suffix := _E_EXPONENT.match(text, end):
        exponent, end = int(suffix[2]), suffix.end()
        may_be_product = written.endswith(".10") and habits(language).dot_multiplies
        if may_be_product and not re.match(r"\+|-?0", suffix[2]):
            raise two_readings(
                text[start:end], f"{written[:-3]}×10^{exponent}", f"{whole},1e{exponent}"
            )
    return _numeral(whole, fraction, exponent, end)


def exponent_of(match: re.Match[str]) -> int:
    """Return the exponent in a match of `TEN_EXPONENT`."""
    return int("".join(filter(None, match.groups())))


def scaled(number: float | str, exponent: int) -> float:
    """Multiply by a power of ten as decimals do, refusing what a float cannot hold."""
    if abs(exponent) > _LARGEST_EXPONENT:
        raise too_large()
    exact = Decimal(str(number)).scaleb(exponent)
    value = float(exact)
    if math.isinf(value) or (exact and not value):
        raise too_large()
    return value


def _numeral(whole: str, fraction: str, exponent: int, end: int) -> Numeral:
    decimal = f"{whole}.{fraction}"
    value = scaled(decimal, exponent) if exponent else float(decimal)
    return Numeral(value, len((whole + fraction).lstrip("0")) or 1, end)


def _dotted_power(text: str, digits: re.Match[str], language: str) -> Numeral | None:
    """Read 2.10^3 and 2.10-3, where French writes the product with a dot."""
    written, mantissa = digits[0], digits[0][:-3]
    power = TEN_EXPONENT.match(text, digits.end())
    if not power and not _NEARLY_AN_EXPONENT.match(text, digits.end()):
        return None
    if power and habits(language).dot_multiplies and written[-3] == "." and mantissa.strip("0"):
        whole, fraction = _split(mantissa, language)
        return _numeral(whole, fraction, exponent_of(power), power.end())._replace(is_product=True)
    if power:
        typed = written + power[0]
        raise two_readings(typed, f"{mantissa}×10^{exponent_of(power)}", f"({written}){power[0]}")
    raise two_readings(text[digits.start() :], f"{mantissa}×10^…", f"({written})…")


def _split(written: str, language: str) -> tuple[str, str]:
    """Return the digits before and after the decimal mark."""
    if written.isdigit():
        return written, ""
    if (unclear := _DECIMALS_OR_THOUSANDS.match(written)) and unclear[1] == thousands_mark(
        language
    ):
        mark, other = unclear[1], "." if unclear[1] == "," else ","
        raise two_readings(written, written.replace(mark, ""), written.replace(mark, other))
    if _LAKHS.fullmatch(written):
        written = written.replace(",", "")
    if simple := _SIMPLE.fullmatch(written):
        return simple[1], simple[2] or ""
    grouped = _GROUPED.fullmatch(written)
    is_english = grouped and grouped["group"] == ","  # as 1,234.105 is
    if (lost := _LOST_EXPONENT.fullmatch(written)) and not is_english:
        mantissa, exponent = lost[1], lost[2] or lost[3]
        plain = written.replace(" ", "") if lost[3] else written.replace(".", " ")
        plain = plain if grouped else mantissa
        raise two_readings(written, f"{mantissa}×10^{exponent}", plain)
    if not grouped:
        raise several_values() if " " in written else not_a_number()
    return re.sub(r"\D", "", grouped["whole"]), (grouped["fraction"] or "").replace(" ", "")
