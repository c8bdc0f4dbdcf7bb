"""Reads the number at the start of an answer, which may be written as a small calculation.

    sum     = product {("+" | "-") product}
    product = signed {["*" | "/"] signed}
    signed  = ["+" | "-"] power
    power   = atom ["^" signed]
    atom    = numeral | mixed number | "π" | root atom | function atom | "e^" signed | "(" sum ")"

Wherever people read a spelling in two ways, it is refused instead of settled by precedence.
"""

import math
import operator
import re
from collections.abc import Callable
from typing import NamedTuple

from grader.quantities import doubtful_calculations
from grader.quantities.notations import functions
from grader.quantities.notations.functions import FUNCTION_TEXT
from grader.quantities.notations.mixed_numbers import scan_mixed_number
from grader.quantities.notations.unit_roots import ROOTED_UNIT
from grader.quantities.numerals import TEN_EXPONENT, exponent_of, scaled, scan_numeral
from grader.quantities.refusals import (
    UnreadableAnswer,
    not_a_number,
    several_values,
    too_large,
    two_readings,
)

_DEEPEST = 20
_PI_TEXT = r"(?:π|(?i:pi)(?:\(\)|(?![^\W\d])|(?=x\d)))"
_ROOT_TEXT = (
    r"(?:[√∛]|(?i:sqrt|racine(?: carr[ée]e)?(?: de)?|(?:square )?root(?: of)?|rac|cbrt)(?= ?[(\d]))"
    rf"(?!{ROOTED_UNIT})"
)
_OPERAND = rf"(?=[-+(\[ ]*+(?:[.,]?\d|{_PI_TEXT}|{_ROOT_TEXT}|{FUNCTION_TEXT}))"
_PER_UNIT = r"\( *1 */ *(?!(?i:pi|sqrt))[a-zA-Z]"

_PI = re.compile(_PI_TEXT)
_ROOT = re.compile(_ROOT_TEXT)
_ADD = re.compile(rf"( *)([-+])( *){_OPERAND}")
_MULTIPLY = re.compile(rf" *([*·xX/]) *{_OPERAND}")
_IMPLIED = re.compile(
    rf" ?\.? ?(?={_PI_TEXT}|{_ROOT_TEXT}|{FUNCTION_TEXT}|(?!{_PER_UNIT})\({_OPERAND})"
    r"| (?=10 ?\^|10-)"
)
_NEXT_FACTOR = re.compile(f"{_MULTIPLY.pattern}|{_IMPLIED.pattern}")
_RAISE = re.compile(r" *\^ *")
_SIGN = re.compile(r"([-+]) *")
_CLOSE = {"(": re.compile(r" *\)"), "[": re.compile(r" *\]")}
_SPACES = re.compile(" *")
_AFTER_A_DIVISOR = re.compile(rf" ?(?:\^|{_PI_TEXT}|{_ROOT_TEXT}|{FUNCTION_TEXT})")
#: What a function without brackets may or may not reach over, as in sin π/6 and ln 2π.
_MAY_BE_INSIDE = re.compile(
    rf" ?(?:\^|[-+] ?[\d.,]+ ?°|/(?! ?{FUNCTION_TEXT})"
    rf"|\.? ?(?:{_PI_TEXT}|{_ROOT_TEXT}|\(\d))"
)
_TEN = re.compile(r"10(?![.,']?\d| \d{3})")
_OF_E = re.compile(r"(?:e ?\^|(?i:exp)) ?\(? ?([-+]? ?\d+) ?\)?")


class Amount(NamedTuple):
    value: float
    #: How many significant digits were written, or None for the result of a calculation.
    digits: int | None = None
    #: The exponent, for an amount written as a power of ten.
    ten_to: int | None = None
    is_sum: bool = False
    #: Whether a sum in brackets would be taken for a range without them.
    may_be_range: bool = False
    #: Whether it is in radians, as the result of an inverse function such as arctan is.
    is_angle: bool = False


#: Reads a unit at a position, and returns its factor to SI and where it ends.
UnitScanner = Callable[[str, int], tuple[float, int]]


def scan_amount(text: str, language: str, units: UnitScanner | None = None) -> tuple[Amount, str]:
    """Return the amount that `text` starts with, and the rest of the text.

    With `units`, each number may carry a unit, as in a line of working, and the amount is in SI.
    """
    parser = _CalculationParser(text, language, units)
    amount = parser.sum()
    if amount.may_be_range:  # (20-25) mm
        raise several_values()
    if parser.inverse and not amount.is_angle:  # 90 - arctan(0.75) depends on the calculator
        raise functions.not_calculated(parser.inverse)
    return amount, text[parser.position :]


def _computed(
    operation: Callable[..., float], *operands: float, may_be_zero: bool = False
) -> Amount:
    try:
        value = operation(*operands)
    except OverflowError:
        raise too_large() from None
    except (ZeroDivisionError, ValueError):
        raise not_a_number() from None
    vanished = value == 0 and all(operands) and operation not in (operator.add, operator.sub)
    if not math.isfinite(value) or (vanished and not may_be_zero):
        raise too_large()
    return Amount(value)


class _CalculationParser:
    __slots__ = ("angle_marks", "depth", "inverse", "language", "position", "text", "units")

    def __init__(self, text: str, language: str, units: UnitScanner | None) -> None:
        self.text = text
        self.language = language
        self.units = units
        self.position = 0
        self.depth = 0
        #: Inside a sine's argument, the units of angle that it has shown so far.
        self.angle_marks: set[str] | None = None
        #: The name of an inverse function whose angle no sine has taken.
        self.inverse = ""

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.text, self.position)
        if match:
            self.position = match.end()
        return match

    def since(self, start: int) -> str:
        return self.text[start : self.position].strip()

    def sum(self) -> Amount:
        start = self.position
        total = self.product()
        while sign := self.take(_ADD):
            if self.text[self.position] in "+-" and not sign[3]:  # 5+-2
                raise several_values()
            term = self.product()
            may_be_range = doubtful_calculations.reads_as_two_values(
                self.since(start),
                sign,
                bool(total.digits and term.digits),
                total.value < term.value,
            )
            if may_be_range and self.depth == 0:
                raise several_values()
            operation = operator.add if sign[2] == "+" else operator.sub
            value = _computed(operation, total.value, term.value).value
            total = Amount(value, is_sum=True, may_be_range=may_be_range)
        return total

    def product(self) -> Amount:
        start = self.position
        total = self.signed()
        divisor_at = None
        while _NEXT_FACTOR.match(self.text, self.position):
            if sign := self.take(_MULTIPLY):
                if sign[0] == "·":
                    doubtful_calculations.refuse_raised_dot(self.text, start, _MULTIPLY)
                divisor_at = self.position if sign[1] == "/" else None
                total = self.divide(total, start) if divisor_at else self.multiply(total, start)
            elif self.take(_IMPLIED):
                total = self.multiply_unsigned(total, start, divisor_at)
        return total

    def multiply(self, left: Amount, start: int) -> Amount:
        doubtful_calculations.refuse_miswritten_ten(self.since(start), self.text[self.position :])
        before, right_at = self.since(start), self.position
        right = self.signed(after_times=True)
        if left.digits and right.value > 0 and (of_e := _OF_E.fullmatch(self.since(right_at))):
            number = before.rstrip("*·xX. ")
            exponent = float(of_e[1].replace(" ", ""))
            functions.refuse_power_of_ten(number, of_e[0], exponent, has_sign=number != before)
        if right.ten_to is not None and left.digits and left.ten_to is None:
            return Amount(scaled(left.value, right.ten_to), left.digits)
        return _computed(operator.mul, left.value, right.value)

    def multiply_unsigned(self, left: Amount, start: int, divisor_at: int | None) -> Amount:
        """Read 2π or 100√2, but not 1/2π, nor the 12.28(3) of a measurement."""
        before, right_at = self.since(start).rstrip(". "), self.position
        is_spaced = self.text[right_at - 1] == " "
        product = self.multiply(left, start)
        right = self.since(right_at)
        if divisor_at:
            raise self.unclear_divisor(start, divisor_at, before, right)
        doubtful_calculations.refuse_unclear_reach(self.since(start), before, right)
        if right.startswith("(") and not before.endswith(")"):
            repeats = math.isclose(product.value, left.value * left.value, rel_tol=0.2)
            if repeats or (left.digits and doubtful_calculations.is_an_aside(right, is_spaced)):
                raise two_readings(self.since(start), before, f"{before}×{right}")
        return product

    def divide(self, left: Amount, start: int) -> Amount:
        divisor_at = self.position
        numeral = scan_numeral(self.text, divisor_at, self.language)
        right = self.signed()
        doubtful_calculations.refuse_unclear_quotient(
            self.text[start:divisor_at], self.since(divisor_at)
        )
        if numeral and numeral.is_product:  # 1/2.10^3
            before, _, power = self.since(start).rpartition(".10")
            raise self.unclear_divisor(start, divisor_at, before, f"10{power}")
        return _computed(operator.truediv, left.value, right.value)

    def unclear_divisor(self, start: int, at: int, left: str, right: str) -> UnreadableAnswer:
        dividend, divisor = left[: at - start], left[at - start :]
        return two_readings(self.since(start), f"{left}×{right}", f"{dividend}({divisor}×{right})")

    def signed(self, after_times: bool = False) -> Amount:
        sign = self.take(_SIGN) if self.text.startswith(("-", "+"), self.position) else None
        amount = self.power(after_times)
        if sign and sign[1] == "-":
            return Amount(-amount.value, amount.digits, is_angle=amount.is_angle)
        return amount

    def power(self, after_times: bool) -> Amount:
        base = self.power_of_ten(after_times) or self.atom()
        if "^" in self.text and self.take(_RAISE):
            doubtful_calculations.refuse_raised_tolerance(self.text[self.position :])
            base = _computed(math.pow, base.value, self.nested(self.exponent).value)
        if self.angle_marks is not None:
            self.take_angle_mark()
        elif self.units:
            factor, self.position = self.units(self.text, self.position)
            return _computed(operator.mul, base.value, factor)
        return base

    def exponent(self) -> Amount:
        return self.without_units(self.signed, None)

    def without_units(self, read: Callable[[], Amount], angle_marks: set[str] | None) -> Amount:
        outer = self.units, self.angle_marks
        self.units, self.angle_marks = None, angle_marks
        amount = read()
        self.units, self.angle_marks = outer
        return amount

    def take_angle_mark(self) -> None:
        if self.angle_marks is not None and (mark := self.take(functions.ANGLE_MARK)):
            self.angle_marks.add("deg" if mark["degrees"] else "rad")

    def function(self, typed: str) -> Amount:
        if typed == "e":
            return Amount(math.e)
        name, power = functions.function_named(typed), 1
        if name in functions.TAKE_ANGLES and (raised := self.take(functions.POWER)):
            power = int(raised[raised.lastindex or 0])
            if power < 0:
                name, power = f"a{name}", 1
        start, inverse = self.position, self.inverse
        marks: set[str] | None = set() if name in functions.TAKE_ANGLES else None
        self.inverse = ""
        argument = self.without_units(lambda: self.nested(lambda: self.argument(typed)), marks)
        if name not in functions.FUNCTIONS or (self.inverse and marks != set()):
            raise functions.not_calculated(typed)
        number = argument.value
        if self.inverse and not argument.is_angle:
            raise functions.not_calculated(typed)
        if marks is not None and not self.inverse:
            number = functions.in_radians(number, marks, typed, self.since(start))
        is_angle = name in functions.GIVE_ANGLES
        self.inverse = typed if is_angle else inverse
        value = _computed(functions.FUNCTIONS[name], number, may_be_zero=name != "exp").value
        return Amount(_computed(math.pow, value, power).value, is_angle=is_angle)

    def argument(self, function: str) -> Amount:
        """Read a bracket, or else one number with its unit of angle."""
        if self.text.startswith(("(", "["), self.position):
            return self.atom()
        if function.lower() == "exp" or not self.text[self.position : self.position + 1].strip(
            "-^"
        ):
            raise functions.not_calculated(function)
        amount = self.atom()
        self.take_angle_mark()
        if _MAY_BE_INSIDE.match(self.text, self.position):
            raise functions.not_calculated(function)
        return amount

    def power_of_ten(self, after_times: bool) -> Amount | None:
        """Read 10^3, and the 10-3 of 2×10-3. Elsewhere 10-3 may as well be 7."""
        ten = self.text.startswith("10", self.position) and _TEN.match(self.text, self.position)
        if not ten:
            return None
        if doubtful_calculations.is_ten_in_a_sum(self.text[self.position :], after_times):
            return None
        power = TEN_EXPONENT.match(self.text, ten.end())
        if not power:
            return None
        self.position = power.end()
        return Amount(scaled(1, exponent_of(power)), 1, ten_to=exponent_of(power))

    def atom(self) -> Amount:
        if "/" in self.text and (mixed := scan_mixed_number(self.text, self.position)):
            value, self.position = mixed
            if _AFTER_A_DIVISOR.match(self.text, self.position):
                raise several_values()
            return Amount(value)
        if numeral := scan_numeral(self.text, self.position, self.language):
            self.position = numeral.end
            return Amount(numeral.value, numeral.digits)
        if self.take(_PI):
            if self.angle_marks is not None:
                self.angle_marks.add("rad")
            return Amount(math.pi)
        if function := self.take(functions.FUNCTION):
            return self.function(function[0])
        if root := self.take(_ROOT):
            extract = math.cbrt if root[0].lower() in ("∛", "cbrt") else math.sqrt
            return _computed(extract, self.nested(self.atom).value)
        if close := _CLOSE.get(self.text[self.position : self.position + 1]):
            self.position += 1
            inner = self.nested(self.sum)
            if self.take(close):
                return inner._replace(digits=None, is_sum=False)
        raise not_a_number()

    def nested(self, read: Callable[[], Amount]) -> Amount:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise too_large()
        self.take(_SPACES)
        amount = read()
        self.depth -= 1
        return amount
