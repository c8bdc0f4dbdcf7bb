"""The functions that a typed number may contain: 500 cos 30°, ln(2), tan⁻¹(0.75)."""

import math
import re
from collections.abc import Callable

from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer, two_readings

_FUNCTION_NOT_ALLOWED = RefusalText(
    "function-not-allowed",
    Refusal.NOT_A_NUMBER,
    Message("“{name}” could not be calculated as it is written here. Type the result."),
)

#: Below this, a sine or a cosine is the rounding error of a zero.
_NOISE = 1e-14


def _sin(angle: float) -> float:
    return value if abs(value := math.sin(angle)) > _NOISE * abs(angle) else 0.0


def _cos(angle: float) -> float:
    return value if abs(value := math.cos(angle)) > _NOISE else 0.0


Function = Callable[[float], float]
TAKE_ANGLES: dict[str, Function] = {
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "cot": lambda angle: _cos(angle) / _sin(angle),
}
GIVE_ANGLES: dict[str, Function] = {"asin": math.asin, "acos": math.acos, "atan": math.atan}
FUNCTIONS: dict[str, Function] = {
    **TAKE_ANGLES,
    **GIVE_ANGLES,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "ln": math.log,
    "log10": math.log10,
    "exp": math.exp,
}
_OTHER_NAMES = {
    "sinus": "sin",
    "cosinus": "cos",
    "tg": "tan",
    "cotan": "cot",
    "cotg": "cot",
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
    "arctg": "atan",
    "log_10": "log10",
    "log₁₀": "log10",
    "log": "log",
}
_NAMES = "|".join(sorted([*FUNCTIONS, *_OTHER_NAMES], key=len, reverse=True))
#: A function's name, or the e of a power of e.
FUNCTION_TEXT = rf"(?:(?!(?i:log10)\d)(?i:{_NAMES})(?= ?[-^(\[\dπ]| ?[.,]\d| pi\b)|e(?= ?\^))"
FUNCTION = re.compile(FUNCTION_TEXT)
#: The power of sin²(x), or the -1 of an inverse, whose raising may be lost.
POWER = re.compile(r" ?\^ ?(?:\((-1|[23])\)|(-1|[23])(?=[ (]))|(-1)(?= ?\()")
ANGLE_MARK = re.compile(r" ?(?:(?P<degrees>°|(?i:deg(?:r[eé]e?)?s?)\b)|(?i:rad(?:ian)?s?|rd)\b)")
_OVER_PI = re.compile(r"/ ?(?:π|(?i:pi))")
_MOST_RADIANS = 4 * math.pi
_SMALLEST_POWER_OF_TEN = 3
_UNIT_THEN_CALL = re.compile(
    rf"(-?[\d.,]+) ?([^\W\dπ]+(?:[./·][^\W\d]+)?)(?: ?[*·] ?| x | )"
    rf"((?i:{'|'.join(TAKE_ANGLES)}) ?(?:\([^()]*\)|[\d.,]+ ?°))"
)
_SPREADSHEET_RADIANS = re.compile(r"(?i:radians)\((-?[\d.,]+)\)")


def with_unit_last(text: str) -> str:
    """Write 500 N × sin 30°, and a spreadsheet's SIN(RADIANS(30)), as the parser takes them."""
    if not text.endswith((")", "°")) and text.count("(") < 2:
        return text
    text = _SPREADSHEET_RADIANS.sub(r"\1°", text)
    found = _UNIT_THEN_CALL.fullmatch(text)
    is_unit = found and found[2].lower() not in ("x", "pi", "e")
    return found.expand(r"\1*\3 \2") if found and is_unit else text


def function_named(typed: str) -> str:
    name = _OTHER_NAMES.get(typed.lower(), typed.lower())
    if name == "log":
        raise two_readings(typed, "ln", "log10")
    return name


def in_radians(number: float, marks: set[str], name: str, argument: str) -> float:
    """Convert the argument of a sine. `marks` has what it showed of its unit: deg, rad or both.

    A calculator takes a bare 30 in degrees, and a spreadsheet in radians.
    """
    if len(marks) > 1:
        raise not_calculated(name)
    if marks == {"rad"} and (_OVER_PI.search(argument) or abs(number) > _MOST_RADIANS):
        raise not_calculated(name)  # as in sin(0.5×180/π), which is meant in degrees
    if not marks and number:
        bare = argument.removeprefix("(").removesuffix(")") if argument[0] == "(" else argument
        raise two_readings(f"{name}({bare})", f"{name}({bare}°)", f"{name}({bare} rad)")
    return math.radians(number) if "deg" in marks else number


def refuse_power_of_ten(before: str, typed: str, exponent: float, has_sign: bool) -> None:
    """Refuse 2e^3, 2.1*e^5 and 2exp(5), in which a calculator's E or EXP key may be meant."""
    is_exp = typed.lower().startswith("exp")
    is_large = abs(exponent) >= _SMALLEST_POWER_OF_TEN
    is_large |= typed.startswith("EXP") or "+" in typed
    is_doubtful = (is_large and not has_sign) if is_exp else (is_large or not has_sign)
    if is_doubtful and exponent.is_integer():
        power = int(exponent)
        raise two_readings(typed, f"{before}×10^{power}", f"{before}×exp({power})")


def not_calculated(name: str) -> UnreadableAnswer:
    return _FUNCTION_NOT_ALLOWED.error(name=name)
