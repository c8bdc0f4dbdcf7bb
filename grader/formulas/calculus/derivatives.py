"""The derivative of a formula, as a formula."""

from collections.abc import Callable, Mapping
from functools import reduce

from grader.calc.law import Law
from grader.formulas.tree import Apply, FormulaError, Literal, Name, Node
from grader.phrases import Phrase

ZERO, ONE, TWO = Literal(0.0), Literal(1.0), Literal(2.0)


def derivative(node: Node, rates: Mapping[Node, Node]) -> Node:
    """`rates` has the derivative of each name or variable that is no constant."""
    if not isinstance(node, Apply) or node.operation == "variable":
        return rates.get(node, ZERO) if isinstance(node, Name | Apply) else ZERO
    if node.operation == "if":
        branches = [derivative(each, rates) for each in node.operands[1:]]
        return ZERO if branches == [ZERO, ZERO] else Apply("if", (node.operands[0], *branches))
    if node.operation in ("min", "max"):
        return derivative(reduce(_as_case(node.operation), node.operands), rates)
    inner = [derivative(each, rates) for each in node.operands]
    if all(each == ZERO for each in inner):
        return ZERO
    return _by_rule(node, inner)


def _as_case(operation: str) -> Callable[[Node, Node], Node]:
    sign = "<" if operation == "min" else ">"
    return lambda left, right: Apply("if", (Apply(sign, (left, right)), left, right))


def _by_rule(node: Apply, inner: list[Node]) -> Node:
    u, v, du, dv = node.operands[0], node.operands[-1], inner[0], inner[-1]
    match node.operation:
        case "+":
            return _plus(du, dv)
        case "-":
            return _minus(du, dv)
        case "negative":
            return _minus(ZERO, du)
        case "*":
            return _plus(_times(du, v), _times(u, dv))
        case "/":
            return _minus(_over(du, v), _over(_times(u, dv), _square(v)))
        case "^":
            by_base = _times(_times(v, _one_lower(u, v)), du)
            return _plus(by_base, _times(_times(node, _call("log", u)), dv))
        case "rad" | "turns":
            return Apply(node.operation, (du, *node.operands[1:]))
        case "hypot":
            return _over(reduce(_plus, map(_times, node.operands, inner)), node)
        case "atan2":
            return _over(_minus(_times(v, du), _times(u, dv)), _plus(_square(u), _square(v)))
        case str(function) if function in _SLOPES:
            return _times(du, _SLOPES[function](u))
    name = node.operation.name if isinstance(node.operation, Law) else node.operation
    problem = Phrase(
        "diff cannot find the derivative of `{name}`.",
        name=Phrase("a table") if name == "list" else name,
    )
    raise FormulaError(
        problem, Phrase("Make that part a step of its own, or write it with arithmetic.")
    )


def _one_lower(base: Node, exponent: Node) -> Node:
    if isinstance(exponent, Literal) and not exponent.unit.terms:
        return base if exponent == TWO else Apply("^", (base, Literal(exponent.number - 1)))
    return Apply("^", (base, Apply("-", (exponent, ONE))))


def _plus(left: Node, right: Node) -> Node:
    return right if left == ZERO else left if right == ZERO else Apply("+", (left, right))


def _minus(left: Node, right: Node) -> Node:
    if right == ZERO:
        return left
    return Apply("negative", (right,)) if left == ZERO else Apply("-", (left, right))


def _times(left: Node, right: Node) -> Node:
    if ZERO in (left, right):
        return ZERO
    return right if left == ONE else left if right == ONE else Apply("*", (left, right))


def _over(above: Node, below: Node) -> Node:
    return ZERO if above == ZERO else Apply("/", (above, below))


def _square(node: Node) -> Node:
    return Apply("^", (node, TWO))


def _call(function: str, operand: Node) -> Node:
    return Apply(function, (operand,))


_SLOPES: Mapping[str, Callable[[Node], Node]] = {
    "sin": lambda u: _call("cos", u),
    "cos": lambda u: _call("negative", _call("sin", u)),
    "tan": lambda u: _over(ONE, _square(_call("cos", u))),
    "asin": lambda u: _over(ONE, _call("sqrt", _minus(ONE, _square(u)))),
    "acos": lambda u: _call("negative", _SLOPES["asin"](u)),
    "atan": lambda u: _over(ONE, _plus(ONE, _square(u))),
    "sqrt": lambda u: _over(ONE, _times(TWO, _call("sqrt", u))),
    "exp": lambda u: _call("exp", u),
    "log": lambda u: _over(ONE, u),
    "log10": lambda u: _over(ONE, _times(u, _call("log", Literal(10.0)))),
    "abs": lambda u: _over(u, _call("abs", u)),
}
