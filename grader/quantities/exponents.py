"""Spots a power of ten that is miswritten, and would be read as another number: 3.25E10-8."""

import re

from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer, two_readings

_UNCLEAR_POWER_OF_TEN = RefusalText(
    "unclear-power-of-ten",
    Refusal.AMBIGUOUS,
    Message("The power of ten in “{typed}” is unclear. If you mean {suggestion}, type that."),
)


_MANTISSA = r"(?<![\d.,])(?P<mantissa>\d*[.,]?\d+)"
_E = r"\.? ?(?:e|EE?) ?"
_POWER = r"\(? ?(?P<power>[-+]? ?\d+)(?: ?\))?"
#: E already says "times ten to the", so the 10 after it is one too many.
_WITH_E = [
    re.compile(_MANTISSA + _E + rest)
    for rest in (
        rf"(?P<sign>[-+]?)10 ?(?:\^ ?|\*(?=-|\d\d?(?![.,]?\d))|(?=[-+(])){_POWER}",
        r"(?P<sign>[-+]?)10(?P<power>\d\d?)(?!\d)",
        rf"\(?[-+]?\d+\)? ?\^ ?{_POWER}",
        r"[01](?P<power>[-+]\d\d?)(?![.,]?\d)",
    )
]
#: A star or a bracket in place of ^, and a calculator's display without its E.
_WITHOUT_E = [
    re.compile(_MANTISSA + rest)
    for rest in (
        rf" ?[*·xX] ?10 ?(?:\*(?=-)|(?=\( ?[-+]?\d\d? ?\))){_POWER}",
        r" ?[xX] ?10\*(?P<power>\d\d?)(?![.,]?\d)",
        r"(?<=[.,]10)\*(?P<power>-\d\d?)(?![.,]?\d)",
        r"(?<!10)(?:\^\(?|(?=[-+]))(?P<power>[-+]?0\d)(?![.,]?\d)\)?",
    )
]
_TEN_THEN_E = re.compile(rf"(?<![\d.,])(?<!\d[ '])10{_E}{_POWER}")
#: Alone before a unit, 2.1^5 is what a calculator shows for 2.1×10^5.
_DISPLAY = re.compile(r"-?([1-9][.,]\d+)(?<!\.10) ?\^ ?\(?(-[3-9]|[4-9]|-?\d\d)\)?(?: ?[^\W\d].*)?")
_MAY_BE_MISWRITTEN = re.compile(r"\d\.? ?[eE]|10 ?[*(]|[-+^(]0\d|[.,]\d+ ?\^")


def refuse_miswritten_power(text: str) -> None:
    """Only a student's text is doubted: in a question file, 10e3 is 10000."""
    if not _MAY_BE_MISWRITTEN.search(text):
        return
    for pattern in (*_WITH_E, *_WITHOUT_E):
        if found := pattern.search(text):
            sign = "-" if found.groupdict().get("sign") == "-" else ""
            power = -abs(_power(found)) if sign else _power(found)
            raise _miswritten(found, f"{found['mantissa']}*10^{power}")
    if found := _TEN_THEN_E.search(text):
        raise two_readings(found[0], f"1e{_power(found)}", f"1e{_power(found) + 1}")
    if found := _DISPLAY.fullmatch(text):
        base, exponent = found.groups()
        raise two_readings(f"{base}^{exponent}", f"{base}e{exponent}", f"({base})^{exponent}")


def _power(found: re.Match[str]) -> int:
    return int(found["power"].replace(" ", ""))


def _miswritten(found: re.Match[str], suggestion: str) -> UnreadableAnswer:
    return _UNCLEAR_POWER_OF_TEN.error(typed=found[0].strip(), suggestion=suggestion)
