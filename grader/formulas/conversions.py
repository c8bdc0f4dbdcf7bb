"""Chooses the units of a worked solution, so that its numbers can be keyed in as they are shown.

A *scale* is the SI value of 1 on the calculator: 0.001 where it shows millimetres.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import reduce
from itertools import product
from typing import NamedTuple

from grader.calc.law import Law
from grader.formulas.dimension_check import counts_turns
from grader.formulas.evaluation import compile_tree, constant_value, is_same, quietly
from grader.formulas.tree import PI, Apply, Literal, Node, rewrite, walk
from grader.formulas.unit_systems import SYSTEMS, UnitSystem
from grader.quantities.units import Unit

_DEGREE = math.pi / 180
_SAME_UNIT = {"+", "-", "%", "negative", "abs", "min", "max", "hypot", "list"}
_COMPARED = {"<", "<=", ">", ">=", "==", "!=", "//"}
_ROUNDED = {"round", "ceil", "floor"}
_PURE = {"exp", "log", "log10", "round-to-places", "and", "or", "not"}
_INVERSES = {"asin", "acos", "atan", "atan2"}
#: What multiplies and what divides, from turns and from degrees to radians, and between the two.
_ANGLE_RATIOS: list[tuple[tuple[Node, ...], tuple[Node, ...]]] = [
    ((), ()),
    ((Literal(2), PI), ()),
    ((PI,), (Literal(180),)),
    ((Literal(360),), ()),
]


class Conversions(NamedTuple):
    #: The unit that replaces each one which does not fit the others.
    units: Mapping[Unit, Unit]
    #: The unit of what the calculator then shows, if that is not the unit that is wanted.
    result: Unit | None = None


class _MixedUnits(Exception):
    pass


def conversions_for(values: Node, wanted: Unit) -> Conversions:
    """Find the fewest conversions for a formula that has its values put in."""
    numbers = {each for each in walk(values) if isinstance(each, Literal) and each.unit.terms}
    best, fewest = Conversions({}), math.inf
    for system in (None, *SYSTEMS):
        if not fewest:
            break
        units = {each.unit: system and system.counterpart(each.unit) for each in numbers}
        changed = {old: new for old, new in units.items() if new and new is not old}
        count = sum(each.unit in changed for each in numbers)
        if count >= fewest:
            continue
        for result in _results(converted(values, changed), wanted, system):
            if count + (result is not wanted) < fewest:
                fewest = count + (result is not wanted)
                best = Conversions(changed, None if result is wanted else result)
    return best


def converted(values: Node, units: Mapping[Unit, Unit]) -> Node:
    def convert(node: Node) -> Node:
        if isinstance(node, Literal) and (unit := units.get(node.unit)):
            return Literal(unit.from_si(node.unit.to_si(node.number)), unit)
        return node

    return rewrite(values, convert)


def conversion_of(value: Literal, unit: Unit) -> Node | None:
    """Write the arithmetic that gives a value in `unit`, unless only the decimal point moves."""
    number, factor = Literal(value.number), value.unit.factor / unit.factor
    if value.unit.offset or unit.offset:
        shift = unit.from_si(value.unit.offset)
        scaled = number if factor == 1 else Apply("*", (number, Literal(round(factor, 9))))
        return Apply("+" if shift > 0 else "-", (scaled, Literal(round(abs(shift), 6))))
    for time, (above, below), is_inverse in product((1, 60, 3600), _ANGLE_RATIOS, (False, True)):
        up, down = [*above], [*below, Literal(time)]
        up, down = (down, up) if is_inverse else (up, down)
        ratio = constant_value(Apply("/", (_product(up), _product(down))))
        tens = math.log10(factor / (ratio or 1))
        if math.isclose(tens, round(tens), abs_tol=1e-9):
            if ratio == 1:
                return None
            (up if tens > 0 else down).append(Literal(10.0 ** abs(round(tens))))
            return _quotient(_product([number, *up]), _product(down))
    is_division = len(f"{1 / factor:.9g}") < len(f"{factor:.9g}")
    shown = Literal(float(f"{1 / factor if is_division else factor:.9g}"))
    return Apply("/" if is_division else "*", (number, shown))


def _product(factors: list[Node]) -> Node:
    kept = [each for each in factors if each != Literal(1)] or [Literal(1)]
    return reduce(lambda left, right: Apply("*", (left, right)), kept)


def _quotient(above: Node, below: Node) -> Node:
    return above if below == Literal(1) else Apply("/", (above, below))


def _results(values: Node, wanted: Unit, system: UnitSystem | None) -> Iterator[Unit]:
    """Yield the units in which a calculator, in radian or in degree mode, shows the result."""
    for angle_mode in (1.0, _DEGREE):
        try:
            scale = _scale(values, angle_mode)
        except _MixedUnits:
            continue
        for unit in _units_like(wanted, system):
            if (scale is None or math.isclose(unit.factor, scale)) and _zeros_agree(values, unit):
                yield unit
                break


def _units_like(wanted: Unit, system: UnitSystem | None) -> Iterator[Unit]:
    yield wanted
    for angle in (None, "rad", "rev", "deg"):
        if system and (unit := replace(system, angle=angle).counterpart(wanted)):
            yield unit


def _zeros_agree(values: Node, result: Unit) -> bool:
    """Whether temperatures such as 20 °C can be keyed in without adding 273.15."""
    scales = {each.unit for each in walk(values) if isinstance(each, Literal) and each.unit.offset}
    if not (scales or result.offset):
        return True

    def from_own_zero(node: Node) -> Node:
        if isinstance(node, Literal) and node.unit in scales:
            return Literal(node.number, node.unit.as_difference())
        return node

    with quietly():
        true, keyed = (
            compile_tree(tree, within_range=False)({})
            for tree in (values, rewrite(values, from_own_zero))
        )
    return bool(is_same(true, keyed + result.offset if result.offset else keyed))


def _scale(node: Node, angle_mode: float) -> float | None:
    """Return None where any scale will do: for a zero, a text, or a value read in a table."""
    if isinstance(node, Literal):
        return node.unit.factor if node.number else None
    if not isinstance(node, Apply):
        return None
    name, operands = node.operation, node.operands
    if name in ("rad", "turns"):
        return _counted_angle(node, angle_mode)
    scales = [_scale(each, angle_mode) for each in operands]
    if isinstance(name, Law):
        return None
    if name in _SAME_UNIT or (name in _ROUNDED and len(operands) == 2):
        return _common(*scales)
    if name in _COMPARED or name in _INVERSES:
        _common(*scales, *([1.0] if len(scales) == 1 else []))
        return angle_mode if name in _INVERSES else 1.0
    if name in _PURE or name in _ROUNDED:
        return _common(1.0, *scales)
    return _scale_of_result(node, *scales)


def _scale_of_result(
    node: Apply, first: float | None = None, *others: float | None
) -> float | None:
    match node.operation:
        case "sin" | "cos" | "tan":
            _common(first, 1.0 if first == 1 else _DEGREE)
            return 1.0
        case "if":
            return _common(*others)
        case "*":
            return first and others[0] and first * others[0]
        case "/":
            return first and others[0] and first / others[0]
        case "sqrt":
            return first and math.sqrt(first)
        case "^":
            _common(1.0, others[0])
            return first and float(first ** (constant_value(node.operands[1]) or 0))
    return None


def _counted_angle(node: Apply, angle_mode: float) -> float | None:
    """Follow the 2π, or the π/180, that `latex.Writer.counted_angle` writes out."""
    operand, *power = node.operands
    unit = operand.unit.symbol() if isinstance(operand, Literal) else ""
    if node.operation == "rad" and unit in ("°", "rpm"):
        return 1.0
    scale = _scale(operand, angle_mode)
    exponent = (constant_value(power[0]) or 0) if power else 1
    return scale and scale / math.tau ** (exponent * counts_turns(operand, {}))


def _common(*scales: float | None) -> float | None:
    known = [scale for scale in scales if scale is not None]
    if not all(math.isclose(scale, known[0]) for scale in known):
        raise _MixedUnits
    return known[0] if known else None
