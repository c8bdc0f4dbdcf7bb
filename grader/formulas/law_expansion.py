"""Writes out the laws that a formula calls, by running their bodies on symbols."""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache

from grader.calc.law import Law
from grader.calc.maths import Number, Symbolic
from grader.formulas.tree import PI, Apply, Literal, Name, Node, Words, rewrite


def expand(node: Node) -> Node:
    """Replace each law that has a closed form by that form, on the arguments of the call."""
    return rewrite(node, _expand_call)


@cache
def body_of(law: Law) -> Node:
    """Return a law's formula, in the names of its parameters."""

    def with_exponent(node: Node) -> Node:
        match node:
            case Apply("rad" | "turns" as function, (Name(name) as operand, *_)):
                exponent = law.parameters[name].unit.dimension.angle
                return Apply(function, (operand, Literal(float(exponent))))
        return node

    traced = law.compute(*(_Traced(Name(name)) for name in law.parameters))
    return rewrite(_node(traced), with_exponent)


def _expand_call(node: Node) -> Node:
    if not (isinstance(node, Apply) and isinstance(law := node.operation, Law) and law.closed_form):
        return node
    arguments: dict[Node, Node] = dict(zip(map(Name, law.parameters), node.operands, strict=True))
    return rewrite(body_of(law), lambda each: arguments[each] if isinstance(each, Name) else each)


def _node(operand: Number) -> Node:
    """Give a law's operand its node, and its constants the form that they were written in."""
    if isinstance(operand, _Traced):
        return operand.node
    if isinstance(operand, str):
        return Words(operand)
    if isinstance(operand, list | tuple):
        return Apply("list", tuple(map(_node, operand)))
    if operand and (times := operand / math.pi).is_integer():
        return PI if times == 1 else Apply("*", (Literal(times), PI))
    fraction = Fraction(operand).limit_denominator(12)
    if float(fraction) == operand and (operand * 1000) % 1:
        return Apply("/", (Literal(fraction.numerator), Literal(fraction.denominator)))
    return Literal(float(operand))


def _operator(name: str, reflected: bool = False) -> Callable[["_Traced", Number], "_Traced"]:
    return lambda self, other: self.record(name, (other, self) if reflected else (self, other))


class _Traced(Symbolic):
    def __init__(self, node: Node) -> None:
        self.node = node

    def record(self, function: str, operands: Sequence[Number]) -> "_Traced":
        return _Traced(Apply(function, tuple(map(_node, operands))))

    def __neg__(self) -> "_Traced":
        return self.record("negative", [self])

    def __abs__(self) -> "_Traced":
        return self.record("abs", [self])

    __add__, __radd__ = _operator("+"), _operator("+", reflected=True)
    __sub__, __rsub__ = _operator("-"), _operator("-", reflected=True)
    __mul__, __rmul__ = _operator("*"), _operator("*", reflected=True)
    __truediv__, __rtruediv__ = _operator("/"), _operator("/", reflected=True)
    __mod__, __rmod__ = _operator("%"), _operator("%", reflected=True)
    __pow__, __rpow__ = _operator("^"), _operator("^", reflected=True)
