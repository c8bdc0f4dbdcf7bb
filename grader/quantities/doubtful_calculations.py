"""Spots what parses as a calculation but is likely to mean something else."""

import re

from grader.quantities.notations.functions import FUNCTION
from grader.quantities.refusals import several_values, two_readings

_ROOT_OR_EXPONENT = re.compile(r"[√∛^] ?-?[\d.,]+$")
_TOLERANCE = re.compile(r"\(? *\+ *0[.,]")
_ASIDE = re.compile(r"\( *(?:- *[\d.,]+|\+.*|\d+) *\)")
_SUM = re.compile(r"[\d)π] *[-+]")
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
