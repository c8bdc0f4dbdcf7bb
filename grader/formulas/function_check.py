"""The dimension check of what only authors write: columns, calculus and quoted texts."""

from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import replace
from typing import Self

from grader.formulas.author_parser import nearest_name, quantity_in
from grader.formulas.calculus.nodes import items_of
from grader.formulas.definitions import Definitions, Resolver
from grader.formulas.dimension_check import CheckedFormula, DimensionChecker
from grader.formulas.quoted_texts import as_texts, gives_text
from grader.formulas.rows import count_rows, same_count
from grader.formulas.tree import Apply, FormulaError, Literal, Name, Node, Words, names_in
from grader.formulas.value_types import TEXT, TRUTH, ValueType
from grader.phrases import Phrase
from grader.quantities.dimension import PURE, TIME, Dimension

#: What time is called, where symbols vary.
_TIME_NAMES = ("t", "time")
_USAGE = {
    "sum": "sum(parts.mass)",
    "first": "first(table.name, table.C >= C_needed)",
    "lookup": "lookup(key, table.name, table.C)",
    "diff": "diff(f, x)",
    "integral": "integral(f, x, a, b)",
    "solve": "solve(left == right, x, low, high)",
}


def _misused(function: str, problem: str) -> FormulaError:
    return FormulaError(problem, Phrase("Write {usage}.", usage=_USAGE[function]))


class FunctionChecker(DimensionChecker):
    def __init__(self, scope: Mapping[str, ValueType], definitions: Definitions) -> None:
        super().__init__(scope)
        self.definitions = definitions
        #: Whether a list stands for its value in each row.
        self.is_by_row = False
        #: The types of the variables that integrals and solutions have named.
        self.variables: dict[str, ValueType] = {}

    def whole(self, node: Node, wanted: ValueType | None, role: str) -> CheckedFormula:
        return super().whole(as_texts(node) if wanted == TEXT else node, wanted, role)

    def check(self, node: Node) -> CheckedFormula:
        match node:
            case Literal(quoted=str(text)):
                return super().check(quantity_in(text))
            case Apply("==" | "!=", sides) if any(gives_text(s, self.scope) for s in sides):
                node = node.with_operands(map(as_texts, sides))
            case Apply("if" | "list") if gives_text(node, self.scope):
                node = as_texts(node)
        match node:
            case Apply("list"):
                return self.items(node)
            case Apply("interpolate", (x, *lists)) if self.is_by_row:
                checked = [self.check(x), *map(self.by_row(False).check, lists)]
                value_type = self.interpolation(*(each.value_type for each in checked))
                return CheckedFormula(node.with_operands(each.node for each in checked), value_type)
            case Apply("sum", (terms,)):
                return self.by_row(True).sum(terms)
            case Apply("first", (values, condition)):
                return self.by_row(True).first(values, condition)
            case Apply("lookup", (key, keys, values)):
                return self.by_row(True).lookup(key, keys, values)
            case Apply("diff" | "integral" | "solve" as function, (body, x, *bounds)):
                return self.by_row(False).calculus(function, body, x, bounds)
        return super().check(node)

    def by_row(self, is_by_row: bool) -> Self:
        checker = copy(self)
        checker.is_by_row = is_by_row
        return checker

    def items(self, node: Apply) -> CheckedFormula:
        checked = [self.by_row(False).check(each) for each in node.operands]
        value_type = self.alike(Phrase("The list holds"), [each.value_type for each in checked])
        if value_type.items:
            raise FormulaError(Phrase("The list holds a list."), Phrase("Give single values."))
        value_type = replace(value_type, items=None if self.is_by_row else len(checked))
        return CheckedFormula(node.with_operands(each.node for each in checked), value_type)

    def columns(self, function: str, *nodes: Node) -> list[CheckedFormula]:
        if not all(map(count_rows, nodes)):
            raise _misused(
                function,
                Phrase("{function} needs a list, and gets a single value.", function=function),
            )
        same_count(nodes)
        return [self.check(each) for each in nodes]

    def sum(self, terms: Node) -> CheckedFormula:
        [(node, value_type)] = self.columns("sum", terms)
        value_type = self.number("sum", value_type)
        if value_type.temperatures:
            value_type = replace(value_type, temperatures=None)
        return CheckedFormula(Apply("sum", (node,)), value_type)

    def first(self, values: Node, condition: Node) -> CheckedFormula:
        found, test = self.columns("first", values, condition)
        if test.value_type != TRUTH:
            raise _misused(
                "first",
                Phrase(
                    "first needs a condition, and gets {value_type}.", value_type=test.value_type
                ),
            )
        return CheckedFormula(Apply("first", (found.node, test.node)), found.value_type)

    def lookup(self, key: Node, keys: Node, values: Node) -> CheckedFormula:
        if gives_text(keys, self.scope):
            key = as_texts(key)
        wanted = self.by_row(False).check(key)
        listed, found = self.columns("lookup", _spelt_like(keys, wanted.value_type), values)
        self.alike(Phrase("lookup compares"), [wanted.value_type, listed.value_type])
        operands = (wanted.node, listed.node, found.node)
        return CheckedFormula(Apply("lookup", operands), found.value_type)

    def number(self, function: str, value_type: ValueType) -> ValueType:
        if value_type.kind != "number" or value_type.items:
            raise _misused(
                function,
                Phrase(
                    "{function} needs a number, and gets {value_type}.",
                    function=function,
                    value_type=value_type,
                ),
            )
        return value_type

    def calculus(self, function: str, body: Node, x: Node, bounds: list[Node]) -> CheckedFormula:
        if not isinstance(x, Name) or x.name in self.definitions.lets:
            problem = Phrase(
                "The second argument of {function} must be the name of a variable.",
                function=function,
            )
            raise _misused(function, problem)
        if function == "diff":
            return self.diff(body, x)
        if len(bounds) == 1:
            raise _misused(
                function, Phrase("{function} needs both ends of its range.", function=function)
            )
        limits = [self.check(each) for each in bounds]
        inner = self.with_variable(function, x.name, [each.value_type for each in limits])
        ends = tuple(each.node for each in limits)
        if function == "solve":
            return CheckedFormula(inner.solution(body, x, ends), inner.scope[x.name])
        node, value_type = inner.check(body)
        rates = self.definitions.derivatives
        if self.is_time(x.name) and self.depends(node, [*rates, *rates.values()]):
            problem = Phrase("integral cannot tell how a symbol that varies depends on time.")
            raise FormulaError(problem, Phrase("Write that symbol as a formula in time."))
        area = _scaled(self.number(function, value_type), inner.scope[x.name].dimension, 1)
        return CheckedFormula(Apply("integral", (x, node, *ends)), area)

    def with_variable(self, function: str, name: str, limits: list[ValueType]) -> Self:
        """A variable that is declared nowhere takes the dimension of its bounds."""
        types = [self.look_up(name), *limits] if name in self.scope or not limits else limits
        numbers = [self.number(function, each) for each in types]
        value_type = self.alike(
            Phrase("In {function}, {name} and its bounds are", function=function, name=name),
            numbers,
        )
        self.variables[name] = value_type
        checker = copy(self)
        checker.scope = {**self.scope, name: value_type}
        return checker

    def is_time(self, name: str) -> bool:
        is_duration = name not in self.scope or self.scope[name].dimension == TIME
        return name in _TIME_NAMES and is_duration and bool(self.definitions.derivatives)

    def depends(self, node: Node, names: Iterable[str]) -> bool:
        varying = frozenset(names)
        return not varying.isdisjoint(names_in(Resolver(self.definitions).resolve(node, varying)))

    def diff(self, body: Node, x: Name) -> CheckedFormula:
        node, value_type = self.check(body)
        is_time = self.is_time(x.name)
        if x.name in _TIME_NAMES and x.name not in self.scope and not is_time:
            problem = Phrase("No symbol varies with time, and {x} is not defined.", x=x.name)
            raise FormulaError(
                problem,
                Phrase("Give a symbol `varies: true`, or declare {x}.", x=x.name).in_forms(
                    Phrase("Tick `varies` for a symbol, or declare {x}.", x=x.name)
                ),
            )
        below = TIME if is_time else self.number("diff", self.look_up(x.name)).dimension
        slope = _scaled(self.number("diff", value_type), below, -1)
        return CheckedFormula(Apply("time-diff" if is_time else "diff", (node, x)), slope)

    def solution(self, equation: Node, x: Name, ends: tuple[Node, ...]) -> Node:
        if isinstance(equation, Name) and (system := self.definitions.systems.get(equation.name)):
            if x.name not in system.unknowns:
                known = system.unknowns
                remedy = nearest_name(x.name, known) or Phrase(
                    "Use one of: {names}.", names=", ".join(known)
                )
                raise FormulaError(
                    Phrase(
                        "{equation} cannot be solved for {x}.", equation=equation.name, x=x.name
                    ),
                    remedy,
                )
            if ends and len(items_of(system.residuals)) > 1:
                problem = Phrase(
                    "{equation} is a system, so solve takes no range.", equation=equation.name
                )
                raise FormulaError(problem, Phrase("Give the symbol `from` and `to` instead."))
            residual: Node = equation
        else:
            residual = self.residual(equation, "solve")
            if not self.depends(residual, [x.name]):
                raise _misused("solve", Phrase("The equation does not contain {x}.", x=x.name))
        return Apply("root", (x, residual, *ends)) if ends else Apply("solve", (residual, x))

    def residual(self, equation: Node, function: str) -> Node:
        match self.check(equation).node:
            case Apply("==", sides):
                return Apply("-", sides)
        raise _misused(
            function,
            Phrase(
                "{function} needs an equation, or the name of an equation step.", function=function
            ),
        )


def _scaled(value_type: ValueType, by: Dimension | None, power: int) -> ValueType:
    if value_type.dimension is None:
        return value_type
    return ValueType(dimension=value_type.dimension * (by or PURE) ** power, temperatures=None)


def _spelt_like(keys: Node, key: ValueType) -> Node:
    """Let a designation such as 6205 be found, whether it is held as a number or as a text."""
    if not (isinstance(keys, Apply) and keys.operation == "list"):
        return keys
    entries = keys.operands
    numbers = [each for each in entries if isinstance(each, Literal) and not each.unit.terms]
    if key == TEXT and len(numbers) == len(entries):
        return keys.with_operands(Words(each.quoted or f"{each.number:.15g}") for each in numbers)
    texts = [each.text for each in entries if isinstance(each, Words) and each.text.isdecimal()]
    if key.kind == "number" and len(texts) == len(entries):
        return keys.with_operands(Literal(float(each)) for each in texts)
    return as_texts(keys) if key == TEXT else keys
