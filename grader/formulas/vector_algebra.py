"""Vectors whose components are formulas: sums, cross products, and changes of frame."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import NamedTuple

from grader.formulas.tree import Apply, Literal, Name, Node

AXES = ("x", "y", "z")
BASE_FRAME = "0"
ZERO: Node = Literal(0.0)
ONE: Node = Literal(1.0)


class UnitVector(NamedTuple):
    frame: str
    axis: str

    def __str__(self) -> str:
        return self.axis if self.frame == BASE_FRAME else self.axis + self.frame


#: A sum of terms, which may be in different frames. The zero vector has none.
Vector = Mapping[UnitVector, Node]


class Frame(NamedTuple):
    """It is its parent, turned about one of the parent's axes by the right-hand rule."""

    parent: str
    about: str
    angle: Node


@lru_cache(maxsize=256)
def axes_of(frame: str) -> tuple[UnitVector, ...]:
    return tuple(UnitVector(frame, axis) for axis in AXES)


def frames_in(vector: Vector) -> list[str]:
    return list(dict.fromkeys(each.frame for each in vector))


def is_zero(node: Node) -> bool:
    return isinstance(node, Literal) and node.number == 0


def is_one(node: Node) -> bool:
    return isinstance(node, Literal) and node.number == 1 and not node.unit.terms


def without_sign(node: Node) -> tuple[bool, Node]:
    """Tell whether a tree starts with a minus sign, and return the rest."""
    match node:
        case Apply("negative", (operand,)):
            return True, operand
        case Literal(number, unit) if number < 0:
            return True, Literal(-number, unit)
        case Apply("*" | "/" as sign, (left, right)) if (first := without_sign(left))[0]:
            return True, Apply(sign, (first[1], right))
    return False, node


def negated(node: Node) -> Node:
    is_negative, rest = without_sign(node)
    return rest if is_negative or is_zero(node) else Apply("negative", (node,))


def plus(left: Node, right: Node) -> Node:
    if is_zero(left) or is_zero(right):
        return right if is_zero(left) else left
    is_negative, rest = without_sign(right)
    if without_sign(left) == (not is_negative, rest):
        return ZERO
    return Apply("-" if is_negative else "+", (left, rest))


def times(left: Node, right: Node) -> Node:
    if is_zero(left) or is_zero(right):
        return ZERO
    (is_negative, left), (is_other_negative, right) = without_sign(left), without_sign(right)
    product = left if is_one(right) else right if is_one(left) else Apply("*", (left, right))
    return product if is_negative == is_other_negative else negated(product)


def without_zeros(node: Node) -> Node:
    """Simplify one operation that has a zero operand, as a zero component leaves in a formula."""
    if not (isinstance(node, Apply) and any(map(is_zero, node.operands))):
        return node
    match node:
        case Apply("+" | "-" as sign, (left, right)):
            return plus(left, right if sign == "+" else negated(right))
        case Apply("*" | "negative" | "abs" | "sqrt"):
            return ZERO
        case Apply("/" | "^", (left, right)) if is_zero(left) and not is_zero(right):
            return ZERO
        case Apply("hypot", operands):
            others = tuple(each for each in operands if not is_zero(each))
            return Apply("hypot", others) if others else ZERO
    return node


def without_double_sign(node: Node) -> Node:
    """Write a + (-b) as a - b, and a - (-b) as a + b."""
    match node:
        case Apply("+" | "-" as sign, (left, right)) if (term := without_sign(right))[0]:
            return Apply("-" if sign == "+" else "+", (left, term[1]))
    return node


def length_of(components: Iterable[Node]) -> Node:
    return Apply("hypot", (ZERO, *components))


def total(terms: Iterable[tuple[UnitVector, Node]]) -> Vector:
    found: dict[UnitVector, Node] = {}
    for direction, value in terms:
        found[direction] = plus(found.get(direction, ZERO), value)
    return {direction: value for direction, value in found.items() if not is_zero(value)}


def as_sum(vector: Vector) -> Node:
    """Make one tree of a vector. The name of a unit vector starts with a dot there."""
    terms = (times(value, Name(f".{direction}")) for direction, value in vector.items())
    return reduce(plus, terms, ZERO)


def difference(left: Vector, right: Vector) -> Vector:
    return total([*left.items(), *((each, negated(value)) for each, value in right.items())])


@dataclass(frozen=True, eq=False)
class Frames:
    #: All but the base frame, each after its parent.
    turned: Mapping[str, Frame]

    @property
    def names(self) -> list[str]:
        return [BASE_FRAME, *self.turned]

    def components(self, vector: Vector, frame: str) -> list[Node]:
        """Project a vector on the three axes of a frame."""
        if all(each.frame == frame for each in vector):
            return [vector.get(each, ZERO) for each in axes_of(frame)]
        found: list[Node] = [ZERO] * 3
        for own in frames_in(vector):
            values = [vector.get(each, ZERO) for each in axes_of(own)]
            turned = reduce(_turned, self._turns(own, frame), values)
            found = list(map(plus, found, turned))
        return found

    def cross(self, left: Vector, right: Vector, frame: str) -> Vector:
        a, b = self.components(left, frame), self.components(right, frame)
        values = (
            plus(times(a[i], b[j]), negated(times(a[j], b[i]))) for i, j in ((1, 2), (2, 0), (0, 1))
        )
        return total(zip(axes_of(frame), values, strict=True))

    def _turns(self, start: str, end: str) -> list[tuple[str, Node]]:
        """List the turns from one frame to another. Those about one axis in a row become one."""
        up, down = list(self._lineage(start)), list(self._lineage(end))
        path = [(self.turned[name], False) for name in up if name not in down]
        path += [(self.turned[name], True) for name in reversed(down) if name not in up]
        turns: list[tuple[str, Node]] = []
        for frame, is_back in path:
            angle = negated(frame.angle) if is_back else frame.angle
            if turns and turns[-1][0] == frame.about:
                angle = plus(turns.pop()[1], angle)
            turns.append((frame.about, angle))
        return turns

    def _lineage(self, name: str) -> Iterator[str]:
        while name != BASE_FRAME:
            yield name
            name = self.turned[name].parent


def _turned(values: list[Node], turn: tuple[str, Node]) -> list[Node]:
    about, angle = turn
    is_negative, size = without_sign(angle)
    cosine, sine = Apply("cos", (size,)), Apply("sin", (size,))
    signed = negated(sine) if is_negative else sine
    i, j = ((AXES.index(about) + step) % 3 for step in (1, 2))
    found = list(values)
    found[i] = plus(times(values[i], cosine), negated(times(values[j], signed)))
    found[j] = plus(times(values[i], signed), times(values[j], cosine))
    return found
