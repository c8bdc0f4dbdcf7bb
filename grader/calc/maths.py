"""The functions that laws and formulas are written with.

Each takes SI floats or arrays alike, and gives NaN where it is undefined. Truth is 1.0 or 0.0, so
that it can be undefined too. Arithmetic is the teacher's: a half rounds away from zero, and
comparisons and rounding forgive what floating point adds.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from grader.quantities.rounding import SLACK

#: A float, an array of floats, or a `Symbolic`.
Number = Any

pi = math.pi

#: What is left of a sum, or of a sine, below this share of its inputs is only rounding error.
_NOISE = 1e-13


class Symbolic(ABC):
    """An operand that records what is done to it. Running a law on these gives its formula."""

    @abstractmethod
    def record(self, function: str, operands: Sequence[Number]) -> "Symbolic":
        """Stand for `function` applied to `operands`, of which this is one."""


#: What each operator and function of the formula language computes.
OPERATIONS: dict[str, Callable[..., Number]] = {}


def _operation(name: str, compute: Callable[..., Number]) -> Callable[..., Number]:
    OPERATIONS[name] = compute

    def apply(*operands: Number) -> Number:
        symbol = next((each for each in operands if isinstance(each, Symbolic)), None)
        return compute(*operands) if symbol is None else symbol.record(name, operands)

    return apply


def _finite(value: Number) -> Number:
    return value + 0.0 * value  # infinity becomes NaN


def _clean(value: Number, scale: Number) -> Number:
    return value * (abs(value) > _NOISE * abs(scale)) + 0.0


def _divide(a: Number, b: Number) -> Number:
    """Python's division is much quicker than numpy's, but raises at zero."""
    return _finite(a / b if isinstance(b, float) and b else np.divide(a, b))


def _slack(value: Number) -> Number:
    return np.minimum(abs(value) * SLACK, 1e-3)


def _floor(value: Number) -> Number:
    return np.floor(value + _slack(value))


def _ceil(value: Number) -> Number:
    return np.ceil(value - _slack(value)) + 0.0


def _round(value: Number) -> Number:
    return np.copysign(np.floor(abs(value) + 0.5 + _slack(value)), value) + 0.0


def _to_multiple(whole: Callable[[Number], Number]) -> Callable[..., Number]:
    return lambda value, step=1.0: _finite(whole(np.divide(value, step)) * step)


def _remainder(value: Number, divisor: Number) -> Number:
    rest = value - _floor(np.divide(value, divisor)) * divisor
    return rest * (abs(rest) > _slack(np.divide(value, divisor)) * abs(divisor)) + 0.0


def _power(base: Number, exponent: Number) -> Number:
    return _finite(np.float_power(base, exponent)) + 0.0 * base + 0.0 * exponent


def _excess(left: Number, right: Number) -> Number:
    """Return 1, 0 or -1 as `left` is above, at or below `right`."""
    gap = left - right
    return np.sign(gap) * (abs(gap) > SLACK * np.maximum(abs(left), abs(right)))


def _comparison(holds: Callable[[Number], Number]) -> Callable[[Number, Number], Number]:
    def compare(left: Number, right: Number) -> Number:
        excess = _excess(left, right)
        return holds(excess) + 0.0 * excess

    return compare


def _where(condition: Number, then: Number, otherwise: Number) -> Number:
    chosen: Number = np.where(condition == 1, then, otherwise)
    undefined = "" if chosen.dtype.kind == "U" else np.nan
    return np.where(np.isnan(condition), undefined, chosen)[()]


def _interpolate(x: Number, xs: Sequence[Number], ys: Sequence[Number]) -> Number:
    """Read a table whose entries may themselves be arrays, holding its end values outside it."""
    result = ys[0] + 0.0 * x
    for x0, x1, y0, y1 in zip(xs, xs[1:], ys, ys[1:], strict=False):
        share = np.minimum(np.maximum(np.divide(x - x0, x1 - x0), 0.0), 1.0)
        result = result + np.where(x1 > x0, share * (y1 - y0), np.nan)
    return _clean(result, reduce(np.maximum, map(abs, ys)))


def _tan(angle: Number) -> Number:
    return _finite(np.divide(_clean(np.sin(angle), angle), _clean(np.cos(angle), angle)))


_operation("+", lambda a, b: _clean(a + b, a))
_operation("-", lambda a, b: _clean(a - b, a))
_operation("*", lambda a, b: a * b)
_operation("/", _divide)
_operation("//", lambda a, b: _finite(_floor(np.divide(a, b))))
_operation("%", _remainder)
_operation("^", _power)
_operation("negative", lambda a: 0.0 - a)
_operation("abs", abs)
_operation("same-text", lambda a, b: np.where((a == "") | (b == ""), np.nan, a == b)[()])
_operation("round-to-places", lambda a, n: _finite(_round(a * _power(10, n)) / _power(10, n)))

below = _operation("<", _comparison(lambda excess: excess < 0))
at_most = _operation("<=", _comparison(lambda excess: excess <= 0))
above = _operation(">", _comparison(lambda excess: excess > 0))
at_least = _operation(">=", _comparison(lambda excess: excess >= 0))
equal = _operation("==", _comparison(lambda excess: excess == 0))
unequal = _operation("!=", _comparison(lambda excess: excess != 0))
both = _operation("and", lambda a, b: _where(a, b, 0.0))
either = _operation("or", lambda a, b: _where(a, 1.0, b))
negation = _operation("not", lambda a: 1.0 - a)
where = _operation("if", _where)

sin = _operation("sin", lambda angle: _clean(np.sin(angle), angle))
cos = _operation("cos", lambda angle: _clean(np.cos(angle), angle))
tan = _operation("tan", _tan)
asin = _operation("asin", lambda x: np.arcsin(_where(equal(abs(x), 1.0), np.sign(x), x)))
acos = _operation("acos", lambda x: np.arccos(_where(equal(abs(x), 1.0), np.sign(x), x)))
atan = _operation("atan", np.arctan)
atan2 = _operation("atan2", np.arctan2)
sqrt = _operation("sqrt", np.sqrt)
hypot = _operation("hypot", lambda *sides: reduce(np.hypot, sides))
exp = _operation("exp", lambda x: _finite(np.exp(x)))
log = _operation("log", lambda x: _finite(np.log(x)))
log10 = _operation("log10", lambda x: _finite(np.log10(x)))
minimum = _operation("min", lambda *values: reduce(np.minimum, values))
maximum = _operation("max", lambda *values: reduce(np.maximum, values))
nearest = _operation("round", _to_multiple(_round))
ceil = _operation("ceil", _to_multiple(_ceil))
floor = _operation("floor", _to_multiple(_floor))
interpolate = _operation("interpolate", _interpolate)
#: These two count the angle of a value in radians or in turns. `power` is the angle's exponent.
rad = _operation("rad", lambda value, power=1.0: value)
turns = _operation("turns", lambda value, power=1.0: value / math.tau**power)
