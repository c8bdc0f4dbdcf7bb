"""Spots what parses as a calculation but is likely to mean something else."""

import math
import re

from grader.quantities.notations.functions import FUNCTION
from grader.quantities.notations.mixed_numbers import INCH_DENOMINATORS
from grader.quantities.refusals import several_values, two_readings

_ROOT_OR_EXPONENT = re.compile(r"[√∛^] ?-?[\d.,]+$")
_TOLERANCE = re.compile(r"\(? *\+ *0[.,]")
_ASIDE = re.compile(r"\( *(?:- *[\d.,]+|\+.*|\d+) *\)")
_SUM = re.compile(r"[\d)π] *[-+]")
_TEN_UNRAISED = re.compile(r"10( *)([-+])( *)(\d\d?)(?![.,]?\d)")
_TEN_MISWRITTEN = re.compile(r"10(?:[eE]([-+]?\d+)|([2-9]|1\d)(?![.,]?\d| \d{3}))")
_RAISED_DOT = re.compile(r"(?<![\d.,])(\d+)·(?!10[-^])(\d+)(?![.,]?\d)")
_IN_BRACKETS = re.compile(r"[(\[] ?-?\d+,\d+ ?[)\]]")
_NUMBER = r"(\d*[.,]\d+|\d+)"
_PAIR = re.compile(rf"{_NUMBER}( ?/ ?|-){_NUMBER}")
_DEVIATIONS = re.compile(rf"{_NUMBER} ?\+ ?0?[.,]\d+ ?- ?0?(?:[.,]\d+)?")
#: Two sizes that differ by less than this share may be the limits of one.
_CLOSE = 0.1
_EXPONENT_ONE = re.compile(r"\^ ?-?1 */ *$")


def refuse_unclear_reach(typed: str, left: str, right: str) -> None:
    """Refuse √2π and 2^2π, where the root or the exponent may reach over the product."""
    is_apart = right.startswith("10") or (FUNCTION.match(right) and "10^" in left)
    if _ROOT_OR_EXPONENT.search(left) and not is_apart:
        raise two_readings(typed, f"({left})×{right}", f"…(…×{right})")


def is_an_aside(bracket: str, is_spaced: bool) -> bool:
    """Whether a bracket after a number may be a remark on it: 12.28(3), 51 (50.6)."""
    if FUNCTION.match(bracket, 1) or bracket.startswith("(10^"):
        return False
    return bool(_ASIDE.fullmatch(bracket)) or (is_spaced and not _SUM.search(bracket))


def refuse_unclear_quotient(dividend: str, divisor: str) -> None:
    """Refuse the limits +0.02/-0.01, and the 2^1/2 that is meant as a root.

    `dividend` ends with its slash.
    """
    if divisor.startswith("+") or (divisor.startswith("-") and _is_a_limit(dividend)):
        raise several_values()
    if divisor.isdigit() and _EXPONENT_ONE.search(dividend):
        base, _, exponent = dividend.rpartition("^")
        root, quotient = f"{base}^({exponent}{divisor})", f"({dividend.rstrip('/ ')})/{divisor}"
        raise two_readings(dividend + divisor, root, quotient)


def _is_a_limit(dividend: str) -> bool:
    return dividend.startswith(("+", "0", "-0"))


def refuse_raised_tolerance(exponent: str) -> None:
    """Refuse the 30^{+0.02} of a drawing."""
    if _TOLERANCE.match(exponent):
        raise several_values()


def reads_as_two_values(text: str, sign: re.Match[str], are_plain: bool, rises: bool) -> bool:
    """Spot the ranges 10-12 and 1/2-3/4, and the pair or tolerance 30 +0.02."""
    if re.fullmatch(r"\d\d?/(?:2|4|8|16|32|64)-\d\d?", text):  # the thread 1/4-20
        return True
    if not (are_plain or re.fullmatch(r"\d/\d+-\d/\d+", text)):
        return False
    return bool(sign[1] and not sign[3]) or (sign[2] == "-" and rises)


def refuse_pair(amount: str, has_dimension: bool) -> None:
    """Refuse the interval [20,25] and, before a unit, the limits 25.00/24.98 and 25+0.1-0.2."""
    if _IN_BRACKETS.fullmatch(amount):
        raise several_values()
    pair = _PAIR.fullmatch(amount.replace(",", "."))
    if has_dimension and (_DEVIATIONS.fullmatch(amount) or (pair and _are_alike(*pair.groups()))):
        raise several_values()


def _are_alike(first: str, sign: str, second: str) -> bool:
    """Whether two numbers look like two values of one quantity."""
    if sign == "/" and first.isdigit() and second.isdigit() and int(second) in INCH_DENOMINATORS:
        return False
    decimals = len(first.partition(".")[2])
    is_written_alike = sign != "-" and 0 < decimals == len(second.partition(".")[2])
    return is_written_alike or math.isclose(float(first), float(second), rel_tol=_CLOSE)


def refuse_raised_dot(text: str, start: int, next_factor: re.Pattern[str]) -> None:
    """Refuse 12·5, where older English print means 12.5."""
    dot = _RAISED_DOT.match(text, start)
    if dot and not next_factor.match(text, dot.end()):
        raise two_readings(dot[0], f"{dot[1]}.{dot[2]}", f"{dot[1]}×{dot[2]}")


def refuse_miswritten_ten(before: str, factor: str) -> None:
    """Refuse the factors of 2×103 and 2×10e3."""
    if slip := _TEN_MISWRITTEN.match(factor):
        power = f"{before}10^{slip[1] or slip[2]}"
        raise two_readings(before + slip[0], power, f"{before}({slip[0]})")


def is_ten_in_a_sum(text: str, after_times: bool) -> bool:
    """Tell 10 - 3 from the 10-3 of 2×10-3. Refuse what could be either."""
    unraised = _TEN_UNRAISED.match(text)
    if not unraised:
        return False
    before, sign, after, digits = unraised.groups()
    if not after_times and (sign == "+" or (before and after)):
        return True
    if not after_times or before or after or sign == "+" or int(digits) >= 30:
        raise two_readings(unraised[0], f"10^{sign}{digits}", f"(10){sign}{digits}")
    return False
