"""Reads a ratio: 4:1, 1:22.31, 4 to 1."""

import re

from grader.quantities.calculation_parser import Amount, scan_amount
from grader.quantities.refusals import not_a_number, several_values, too_large, two_readings

_TERM = r"[.,]?\d[\d.,]*"
_RATIO = re.compile(
    rf"(?:(?i:ratio|rapport)(?: of| de)? )?(-?{_TERM})"
    rf"(?: *: *({_TERM})|[- ](?:to|pour|contre)[- ](1))"
)
_CLOCK_MINUTES = re.compile(r"0\d")


def read_ratio(text: str, language: str, is_pure: bool) -> Amount | None:
    """Return None if the text has another form. Only a pure number can be a ratio."""
    ratio = _RATIO.fullmatch(text[1:-1] if text[:1] + text[-1:] == "()" else text)
    if not ratio:
        return None
    first, second = ratio[1], ratio[2] or ratio[3]
    if not is_pure or _CLOCK_MINUTES.match(second):
        raise two_readings(text, f"{first}/{second}", f"{second}/{first}")
    (above, rest), (below, more) = scan_amount(first, language), scan_amount(second, language)
    if rest or more or not below.value:
        raise not_a_number()
    if ratio[3] and abs(above.value) <= 1:  # 0.5 to 1
        raise several_values()
    if (value := above.value / below.value) in (float("inf"), float("-inf")):
        raise too_large()
    # With a 1 on either side, it is a result and no calculation.
    digits = above.digits if below.value == 1 else below.digits if abs(above.value) == 1 else None
    return Amount(value, digits)
