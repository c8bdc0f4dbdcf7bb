"""The dimension check. It also settles what only dimensions can tell, such as what `turns` does.

The angle counts as a dimension. Radians may appear or vanish, as in SI, unless an input or the
result is in turns: then the angle must balance. The argument of `rad`, of `turns` or of a law is
checked on its own, and its turns stay inside.
"""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from grader.calc.law import Law
from grader.formulas.author_parser import nearest_name
from grader.formulas.evaluation import constant_value
from grader.formulas.tree import Apply, Boolean, FormulaError, Literal, Name, Node, Words
from grader.formulas.value_types import NUMBER, TEXT, TRUTH, ValueType
from grader.phrases import Phrase
from grader.quantities.dimension import ANGLE, PURE, Dimension

_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_SAY_WHICH = Phrase(
    'Say what is meant: rad(x) counts radians, turns(x) counts turns, and * "1 '
    'rev" or * "1 rad" supplies an angle. '
    "Leave out factors that convert, such as 60 or 1000."
)


class CheckedFormula(NamedTuple):
    node: Node
    value_type: ValueType


def check(
    node: Node, scope: Mapping[str, ValueType], wanted: ValueType | None, role: str
) -> CheckedFormula:
    """Check a formula on every branch, and that it gives what is `wanted` for its `role`."""
    return DimensionChecker(scope).whole(node, wanted, role)


def counts_turns(node: Node, scope: Mapping[str, ValueType]) -> bool:
    """Whether an input of the tree is in turns, and not wrapped in `rad` or `turns`."""
    match node:
        case Name(name):
            return name in scope and scope[name].in_turns
        case Literal(unit=unit):
            return unit.in_turns
        case Apply("rad" | "turns"):
            return False
        case Apply(Law(result=result)) if result.unit.in_turns or not result.unit.dimension.angle:
            return result.unit.in_turns
        case Apply(operands=operands):
            return any(counts_turns(operand, scope) for operand in operands)
    return False


def _require(found: ValueType, wanted: ValueType, strict: bool, role: str) -> None:
    problem = Phrase(
        "The formula gives {found}, but {role} is {wanted}.", found=found, role=role, wanted=wanted
    )
    if found.kind != wanted.kind or found.items != wanted.items:
        raise FormulaError(problem, Phrase("Make it give {wanted}.", wanted=wanted))
    if found.dimension is None or wanted.dimension is None:
        return
    if found.dimension.without_angle != wanted.dimension.without_angle:
        missing = wanted.dimension.without_angle / found.dimension.without_angle
        raise FormulaError(
            problem,
            Phrase("Check the unit, or look for a missing factor: {missing}.", missing=missing),
        )
    if strict and found.dimension != wanted.dimension:
        raise FormulaError(
            Phrase("{problem} With turns, the angle units must match too.", problem=problem),
            _SAY_WHICH,
        )
    _require_temperatures(found.temperatures, wanted.temperatures, role)


def _require_temperatures(found: int | None, wanted: int | None, role: str) -> None:
    """Refuse a formula that would be out by 273.15 K."""
    if found not in (None, 0, 1):
        problem = Phrase("The formula adds temperatures, or subtracts one from a difference.")
        raise FormulaError(problem, Phrase("Give each rise or fall the unit delta_degC."))
    if (found, wanted) == (0, 1):
        problem = Phrase(
            "The formula gives a difference of temperatures, but {role} is a temperature.",
            role=role,
        )
        raise FormulaError(
            problem, Phrase("Use the unit delta_degC, or add a starting temperature.")
        )
    if (found, wanted) == (1, 0):
        problem = Phrase(
            "The formula gives a temperature, but {role} is a difference of temperatures.",
            role=role,
        )
        raise FormulaError(
            problem, Phrase("Use the unit degC, or subtract the starting temperature.")
        )


class DimensionChecker:
    def __init__(self, scope: Mapping[str, ValueType]) -> None:
        self.scope = scope
        self.strict = False

    def whole(self, node: Node, wanted: ValueType | None, role: str) -> CheckedFormula:
        """Check a tree on its own: only its own turns make the check strict."""
        strict = counts_turns(node, self.scope) or bool(wanted and wanted.in_turns)
        checker = self if strict == self.strict else copy(self)
        checker.strict = strict
        checked = checker.check(node)
        if wanted:
            _require(checked.value_type, wanted, checker.strict, role)
        return checked

    def check(self, node: Node) -> CheckedFormula:
        match node:
            case Literal(number, unit):
                is_plain_zero = number == 0 and not unit.terms
                return CheckedFormula(
                    node, ValueType(dimension=None) if is_plain_zero else ValueType.of(unit)
                )
            case Words():
                return CheckedFormula(node, TEXT)
            case Boolean():
                return CheckedFormula(node, TRUTH)
            case Name(name):
                return CheckedFormula(node, self.look_up(name))
        if isinstance(node.operation, Law):
            return self.law(node.operation, node.operands)
        if node.operation in ("rad", "turns"):
            return self.counted_angle(node.operation, node.operands[0])
        operands = [self.check(operand) for operand in node.operands]
        applied = Apply(node.operation, tuple(operand.node for operand in operands))
        return self.operation(node.operation, applied, [operand.value_type for operand in operands])

    def look_up(self, name: str) -> ValueType:
        if name not in self.scope:
            remedy = nearest_name(name, self.scope) or Phrase(
                "Define it above, or correct its name."
            )
            raise FormulaError(
                Phrase("{name} is not defined before this formula.", name=name), remedy
            )
        return self.scope[name]

    def law(self, law: Law, operands: Sequence[Node]) -> CheckedFormula:
        arguments = [
            self.whole(
                operand,
                ValueType.measured(measure),
                Phrase("{name} in {law}", name=name, law=law.name),
            ).node
            for operand, (name, measure) in zip(operands, law.parameters.items(), strict=True)
        ]
        return CheckedFormula(Apply(law, tuple(arguments)), ValueType.measured(law.result))

    def counted_angle(self, function: str, operand: Node) -> CheckedFormula:
        """Check `rad` or `turns`, and add the angle's exponent as a second operand."""
        node, value_type = self.whole(operand, None, "")
        dimension = _numbers(function, [value_type])[0].dimension or PURE
        if function == "turns" and not dimension.angle:
            problem = Phrase(
                "turns needs a value with an angle, and gets {dimension}.", dimension=dimension
            )
            raise FormulaError(problem, Phrase("Give that value a unit such as rpm or mm/rev."))
        power = Literal(float(dimension.angle))
        return CheckedFormula(
            Apply(function, (node, power)), ValueType(dimension=dimension.without_angle)
        )

    def operation(self, name: str, node: Apply, types: list[ValueType]) -> CheckedFormula:
        if name in _COMPARISONS:
            return CheckedFormula(self.comparison(name, node, types), TRUTH)
        if name in ("and", "or", "not"):
            return CheckedFormula(node, _conditions(name, types))
        if name == "if":
            _conditions(name, types[:1])
            if types[1].items is not None:
                raise FormulaError(
                    Phrase("`if` chooses between lists."), Phrase("Put it around interpolate.")
                )
            return CheckedFormula(node, self.alike(Phrase("The branches of `if` are"), types[1:]))
        if name == "interpolate":
            return CheckedFormula(node, self.interpolation(*types))
        _numbers(name, types)
        if name == "round" and len(types) == 2 and types[1].dimension in (PURE, None):
            node = replace(node, operation="round-to-places")
            types = types[:1]
        return CheckedFormula(node, self.arithmetic(name, node, types))

    def arithmetic(self, name: str, node: Apply, types: list[ValueType]) -> ValueType:
        match name:
            case "+" | "-":
                return self.total(name, *types)
            case "*" | "/":
                return _product(name, *types)
            case "^" | "sqrt":
                return self.power(node, types)
            case "negative" | "abs" | "min" | "max" | "hypot" | "%":
                return self.alike(Phrase("`{name}` gets", name=name), types)
            case "//" | "atan2":
                self.alike(Phrase("`{name}` gets", name=name), types)
                return NUMBER if name == "//" else ValueType(dimension=ANGLE)
            case "round" | "ceil" | "floor":
                return self.rounded(name, types)
        return self.function(name, types[0])

    def alike(self, subject: str, types: Sequence[ValueType]) -> ValueType:
        """Require values of one dimension, and return it."""
        first, *others = sorted(types, key=_precedence)
        for other in others:
            problem = Phrase(
                "{subject} {first} and {other}.", subject=subject, first=first, other=other
            )
            if (first.kind, first.items) != (other.kind, other.items):
                raise FormulaError(problem, Phrase("They must be of the same kind."))
            if first.dimension is None or other.dimension in (None, first.dimension):
                continue
            if other.dimension and first.dimension.without_angle != other.dimension.without_angle:
                raise FormulaError(
                    problem, Phrase('They need the same dimension. Write a quantity as "35 mm".')
                )
            if self.strict:
                raise FormulaError(
                    Phrase(
                        "{problem} With turns, the angle units must match too.", problem=problem
                    ),
                    _SAY_WHICH,
                )
        agree = all(other.temperatures == first.temperatures for other in others)
        return first if agree else replace(first, temperatures=None)

    def total(self, sign: str, left: ValueType, right: ValueType) -> ValueType:
        value_type = self.alike(Phrase("`{sign}` gets", sign=sign), [left, right])
        if left.temperatures is None or right.temperatures is None:
            return replace(value_type, temperatures=None)
        added = right.temperatures if sign == "+" else -right.temperatures
        return replace(value_type, temperatures=left.temperatures + added)

    def comparison(self, sign: str, node: Apply, types: list[ValueType]) -> Node:
        value_type = self.alike(Phrase("`{sign}` compares", sign=sign), types)
        if sign not in ("==", "!=") or value_type.items is not None:
            _numbers(sign, types)
        if value_type.kind != "text":
            return node
        same = replace(node, operation="same-text")
        return same if sign == "==" else Apply("not", (same,))

    def power(self, node: Apply, types: list[ValueType]) -> ValueType:
        self.alike(Phrase("An exponent must be a pure number; here are"), [NUMBER, *types[1:]])
        base = types[0].dimension or PURE
        exponent = constant_value(node.operands[1]) if types[1:] else 0.5
        if exponent is None:
            if not self.is_pure(base):
                problem = Phrase(
                    "The formula raises {base} to a power that is not a fixed number.", base=base
                )
                raise FormulaError(problem, Phrase("Divide it by a value of the same unit first."))
            return NUMBER
        fraction = Fraction(exponent).limit_denominator(10_000)
        return ValueType(
            dimension=base**fraction, temperatures=None if types[0].temperatures else 0
        )

    def rounded(self, name: str, types: list[ValueType]) -> ValueType:
        if len(types) == 1 and (types[0].dimension or PURE) != PURE:
            problem = Phrase(
                "{name} gets {types}, and cannot tell in which unit to round it.",
                name=name,
                types=types[0],
            )
            raise FormulaError(
                problem, Phrase('Give the multiple to round to: {name}(d, "1 mm").', name=name)
            )
        return self.alike(Phrase("`{name}` gets", name=name), types)

    def function(self, name: str, value_type: ValueType) -> ValueType:
        dimension = value_type.dimension or PURE
        takes_angle = name in ("sin", "cos", "tan")
        if not (self.is_pure(dimension) or (takes_angle and dimension == ANGLE)):
            wanted = Phrase("an angle") if takes_angle else Phrase("a pure number")
            remedy = (
                _SAY_WHICH if dimension.without_angle == PURE else Phrase("Check its argument.")
            )
            raise FormulaError(
                Phrase(
                    "{name} needs {wanted}, and gets {dimension}.",
                    name=name,
                    wanted=wanted,
                    dimension=dimension,
                ),
                remedy,
            )
        return ValueType(dimension=ANGLE) if name in ("asin", "acos", "atan") else NUMBER

    def interpolation(self, x: ValueType, xs: ValueType, ys: ValueType) -> ValueType:
        if not xs.items or xs.items != ys.items or xs.items < 2:
            problem = Phrase("interpolate needs two lists of the same length, two or more.")
            raise FormulaError(problem, Phrase("Write interpolate(x, [x1, x2], [y1, y2])."))
        entries = _numbers("interpolate", [x, replace(xs, items=None), replace(ys, items=None)])
        self.alike(Phrase("interpolate looks up"), entries[:2])
        return entries[2]

    def is_pure(self, dimension: Dimension) -> bool:
        return (dimension if self.strict else dimension.without_angle) == PURE


def _precedence(value_type: ValueType) -> tuple[bool, bool]:
    """Order values so that the first has the best claim to give their sum its dimension."""
    return value_type.dimension is None, not (value_type.dimension and value_type.dimension.angle)


def _numbers(operation: str, types: list[ValueType]) -> list[ValueType]:
    for value_type in types:
        if value_type.kind != "number" or value_type.items is not None:
            remedy = (
                Phrase("Write 1 if … else 0.")
                if value_type.kind == "truth"
                else Phrase("Use a number here.")
            )
            raise FormulaError(
                Phrase(
                    "`{operation}` needs a number, and gets {value_type}.",
                    operation=operation,
                    value_type=value_type,
                ),
                remedy,
            )
    return types


def _conditions(operation: str, types: list[ValueType]) -> ValueType:
    for value_type in types:
        if value_type.kind != "truth":
            problem = Phrase(
                "`{operation}` needs a condition, and gets {value_type}.",
                operation=operation,
                value_type=value_type,
            )
            raise FormulaError(problem, Phrase("Write a comparison, such as x > 0."))
    return TRUTH


def _product(sign: str, left: ValueType, right: ValueType) -> ValueType:
    if left.dimension is None or (right.dimension is None and sign == "*"):
        return ValueType(dimension=None)
    dimension = left.dimension * (right.dimension or PURE) ** (1 if sign == "*" else -1)
    is_plain = left.temperatures == right.temperatures == 0
    return ValueType(dimension=dimension, temperatures=0 if is_plain else None)
