"""Spots degrees without their sign in a typed formula, where a bare number counts radians."""

import math
from collections.abc import Collection, Iterator

from grader.formulas.evaluation import constant_value
from grader.formulas.tree import Apply, Literal, Name, Node, factors, products, walk
from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer, two_readings

_ANGLE_CONVERTED = RefusalText(
    "angle-converted",
    Refusal.AMBIGUOUS,
    Message(
        "Angles need no conversion in a formula. Leave out the factor between degrees "
        "and radians, such as pi/180."
    ),
)
_ANGLE_WITHOUT_UNIT = RefusalText(
    "angle-without-unit",
    Refusal.AMBIGUOUS,
    Message(
        "The angle {number} has no unit. Type {number}° or {number} deg, "
        "or give it in radians with pi."
    ),
)


_TAKE_ANGLES = ("sin", "cos", "tan")
_GIVE_ANGLES = ("asin", "acos", "atan")
_PARTS_OF_A_TURN = (90, 180, 270, 360)
#: What the other numbers of a product with π come to, when it turns degrees into radians.
_DEGREES_IN_A_RADIAN = 180 / math.pi
_MOST_RADIANS = 6.3


def doubt_about_degrees(
    tree: Node, angles: Collection[str], *, is_angle: bool
) -> UnreadableAnswer | None:
    """`angles` are the symbols that stand for angles, and `is_angle` says if the result does."""
    if not (is_angle or any(_may_concern_angles(node, angles) for node in walk(tree))):
        return None
    if any(_converts(product, angles) for product in products(tree)):
        return _ANGLE_CONVERTED.error()
    for node in walk(tree):
        match node:  # sin⁻¹ α is rather the reciprocal
            case Apply(str(name), (Name() as angle,)) if (
                name in _GIVE_ANGLES and angle.name in angles
            ):
                return two_readings(f"{name[1:]}⁻¹", f"1/{name[1:]}(…)", f"arc{name[1:]}(…)")
    if number := next(_bare_degrees(tree, angles, is_angle), None):
        return _ANGLE_WITHOUT_UNIT.error(number=format(number, "g"))
    return None


def _may_concern_angles(node: Node, angles: Collection[str]) -> bool:
    if isinstance(node, Apply):
        return node.operation not in ("+", "-", "*", "/", "negative")
    if isinstance(node, Literal):
        return bool(node.unit.terms) or _is_near(abs(node.number), math.pi)
    return isinstance(node, Name) and node.name in angles


def _converts(product: Node, angles: Collection[str]) -> bool:
    """Spot α π/180, α/360 and arctan(x) 180/π. In 30 π/180 the factor is needed."""
    parts = list(factors(product))
    numbers = [(n, power) for each, power in parts if (n := _bare(each))]
    has_angle = any(_is_angle(each, angles) for each, _ in parts)
    pi_power = sum(power for number, power in numbers if _is_near(number, math.pi))
    return any(
        (number in (180, 360) and (has_angle if power < 0 else pi_power < 0))
        or (has_angle and _is_near(number, _DEGREES_IN_A_RADIAN))
        for number, power in numbers
    )


def _bare_degrees(tree: Node, angles: Collection[str], is_angle: bool) -> Iterator[float]:
    if is_angle:
        yield from _in_angle(tree, angles)
    for node in walk(tree):
        match node:
            case Apply(str(function), (argument,)) if function in _TAKE_ANGLES:
                yield from _in_angle(argument, angles)
            case Apply("+" | "-") if _is_angle(node, angles):  # but 1 + µθ is a pure number
                yield from (n for n in _in_angle(node, angles) if n > _MOST_RADIANS)


def _in_angle(node: Node, angles: Collection[str]) -> Iterator[float]:
    """Yield the numbers that count degrees in what must be an angle."""
    if isinstance(node, Apply) and node.operation in ("+", "-"):
        for term in node.operands:
            yield from _in_angle(term, angles)
        return
    parts = list(factors(node))
    rest = [(each, power) for each, power in parts if _bare(each) is None]
    numbers = [(n, power) for each, power in parts if (n := _bare(each))]
    if any(_is_near(number, math.pi) for number, _ in numbers):
        return
    above = [number for number, power in numbers if power > 0]
    if not rest:
        yield from () if _may_be_radians(abs(constant_value(node) or 0)) else above[:1]
    elif len(rest) == 1 and rest[0][1] > 0 and _is_sum(rest[0][0]):  # (180 - 360/n)/2
        yield from (n for n in _in_angle(rest[0][0], angles) if n > _MOST_RADIANS)
    if rest and not any(_is_angle(each, angles) for each, _ in rest):  # 180/Z
        yield from (number for number in above if number in _PARTS_OF_A_TURN)


def _may_be_radians(number: float) -> bool:
    """Radians are written as decimals only if small, or for a usual angle: 1.57, 3.14."""
    if not 1 <= number <= _MOST_RADIANS:
        return number < 1
    steps = math.degrees(number) / 15
    return not number.is_integer() and math.isclose(steps, round(steps), rel_tol=3e-3)


def _is_angle(node: Node, angles: Collection[str]) -> bool:
    match node:
        case Name(name):
            return name in angles
        case Literal(unit=unit):
            return bool(unit.terms)
        case Apply("+" | "-" | "negative" | "abs", operands):
            return any(_is_angle(each, angles) for each in operands)
        case Apply("*" | "/"):
            return sum(power for each, power in factors(node) if _is_angle(each, angles)) == 1
    return isinstance(node, Apply) and node.operation in _GIVE_ANGLES


def _is_sum(node: Node) -> bool:
    return isinstance(node, Apply) and node.operation in ("+", "-")


def _bare(node: Node) -> float | None:
    return node.number if isinstance(node, Literal) and not node.unit.terms else None


def _is_near(number: float, constant: float) -> bool:
    return math.isclose(number, constant, rel_tol=1e-3)
