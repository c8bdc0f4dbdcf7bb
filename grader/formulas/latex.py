"""Writes a formula as LaTeX, for a reader of one locale."""

import math
import re
from collections.abc import Mapping
from enum import IntEnum
from typing import NamedTuple, cast

from grader.calc.law import Law
from grader.formulas.calculus.nodes import as_equation, items_of, name_of
from grader.formulas.dimension_check import counts_turns
from grader.formulas.evaluation import constant_value
from grader.formulas.tree import PI, Apply, Boolean, Literal, Name, NamedList, Node, Words
from grader.formulas.value_types import ValueType
from grader.language import Message
from grader.quantities.formatting import show_quantity
from grader.quantities.unit_parser import parse_unit

_GREEK = re.compile(
    r"alpha|beta|epsilon|zeta|eta|kappa|mu|nu|rho|tau|chi"
    r"|[gG]amma|[dD]elta|[tT]heta|[lL]ambda|[xX]i|[sS]igma|[pP]hi|[pP]si|[oO]mega"
)
_SIGNS = {
    "+": "+", "-": "-", "<": "<", "<=": r"\le", ">": ">", ">=": r"\ge", "==": "=",
    "same-text": "=", "!=": r"\ne", "%": r"\bmod",
}  # fmt: skip
_BRACKETS = {
    "abs": (r"\left|", r"\right|"),
    "ceil": (r"\left\lceil ", r"\right\rceil "),
    "floor": (r"\left\lfloor ", r"\right\rfloor "),
    "list": (r"\left[", r"\right]"),
    "sqrt": (r"\sqrt{", "}"),
}
_FUNCTIONS = {
    "asin": r"\arcsin", "acos": r"\arccos", "atan": r"\arctan", "log": r"\ln",
    "log10": r"\log_{10}", "round-to-places": r"\operatorname{round}",
}  # fmt: skip
_WORDS = {
    "and": Message("and"),
    "or": Message("or"),
    "not": Message("not"),
    "if": Message("if"),
    "else": Message("otherwise"),
    "table": Message("table"),
    "first": Message("first row where"),
    "lookup": Message("where"),
}
_NEEDS_SIGN = re.compile(r"\{*\\(?:text|dfrac)")
_ENDS_IN_WORD = re.compile(r"(?<!_\{)\\text\{[^{}]*[^\d{}]\}\}?$")
_TURN = Apply("*", (Literal(2), PI))
_ESCAPES = {char: "\\" + char for char in "{}$%&#_"} | dict.fromkeys("\\^~", " ")


class Binding(IntEnum):
    """How tightly a piece holds together. A looser piece needs brackets inside a tighter one."""

    OR = 0
    AND = 1
    COMPARISON = 2
    SUM = 3
    PRODUCT = 4
    FRACTION = 5
    POWER = 6
    ATOM = 7


class Piece(NamedTuple):
    latex: str
    binding: Binding = Binding.ATOM

    def within(self, binding: Binding) -> str:
        return self.latex if self.binding >= binding else rf"\left({self.latex}\right)"


def as_text(text: str) -> str:
    escaped = "".join(_ESCAPES.get(char, char) for char in text)
    return rf"\text{{{escaped}}}"


def _value_piece(shown: str) -> Piece:
    """Wrap a value as `show_quantity` wrote it."""
    if shown.startswith("\N{MINUS SIGN}"):
        return Piece(as_text(shown), Binding.SUM)
    is_bare = re.fullmatch(r"[\d.,\N{NARROW NO-BREAK SPACE}]+", shown)
    return Piece(as_text(shown), Binding.ATOM if is_bare else Binding.PRODUCT)


def symbol_for(name: str) -> str:
    """Guess a name's symbol: `tau_max` is τ with an upright index, and `Z1` is Z with index 1."""
    head, _, index = name.partition("_")
    if numbered := re.fullmatch(r"(\D+)(\d+)", head):
        head, index = numbered[1], ",".join(filter(None, [numbered[2], index]))
    base = f"\\{head}" if _GREEK.fullmatch(head) else head if len(head) == 1 else as_text(head)
    return f"{base}_{{{as_text(index.replace('_', ','))}}}" if index else base


def _is_one_term(node: Node) -> bool:
    return isinstance(node, Apply) and node.operation in ("negative", "*")


class Writer:
    """Writes trees for one reader. `symbols` has each name's LaTeX."""

    def __init__(
        self, symbols: Mapping[str, str], scope: Mapping[str, ValueType], locale: str
    ) -> None:
        self.symbols = symbols
        self.scope = scope
        self.locale = locale

    def write(self, node: Node) -> Piece:
        match node:
            case Name(name):
                return Piece(f"{{{self.symbols.get(name) or symbol_for(name)}}}")
            case NamedList(name=name):
                return Piece(f"{{{self.symbols.get(name) or symbol_for(name.partition('.')[2])}}}")
            case Literal() if node == PI:
                return Piece(r"\pi ")
            case Literal(number, unit):
                return _value_piece(show_quantity(number, unit, self.locale))
            case Words(text):
                return Piece(as_text(text))
            case Boolean(value):
                return Piece(self.word(Message("yes") if value else Message("no")))
        if isinstance(node.operation, Law):
            return self.call(self.word(node.operation.label or _WORDS["table"]), node.operands)
        return self.operation(node.operation, node.operands)

    def operation(self, name: str, operands: tuple[Node, ...]) -> Piece:
        match name:
            case "*":
                return self.product(*operands)
            case "/":
                above, below = (self.write(operand).latex for operand in operands)
                return Piece(rf"\dfrac{{{above}}}{{{below}}}", Binding.FRACTION)
            case "^":
                return self.power(*operands)
            case "negative":
                return Piece("-" + self.write(operands[0]).within(Binding.PRODUCT), Binding.SUM)
            case "and" | "or" | "not":
                return self.logic(name, operands)
            case "if":
                return self.cases(*operands)
            case "rad" | "turns":
                return self.counted_angle(name, *operands)
            case "sum" | "first" | "lookup":
                return self.on_table(name, operands)
            case "variable" | "diff" | "time-diff" | "integral" | "root" | "solve" | "system":
                return self.calculus(name, operands)
            case "//":
                return self.operation("floor", (Apply("/", operands),))
            case "hypot":
                squares = (self.power(operand, Literal(2)).latex for operand in operands)
                return Piece(rf"\sqrt{{{'+'.join(squares)}}}", Binding.POWER)
        return self.infix(name, *operands) if name in _SIGNS else self.function(name, operands)

    def on_table(self, name: str, operands: tuple[Node, ...]) -> Piece:
        """Write the value that is wanted, then the condition that picks its row."""
        if name == "sum":
            return Piece(rf"\sum {self.write(operands[0]).within(Binding.PRODUCT)}", Binding.SUM)
        if name == "lookup":
            key, keys, values = operands
            operands = (values, Apply("==", (keys, key)))
        wanted, condition = map(self.write, operands)
        row = rf"{self.word(_WORDS[name])}\;{condition.latex}"
        return Piece(rf"{wanted.within(Binding.ATOM)}\;\left({row}\right)", Binding.PRODUCT)

    def calculus(self, name: str, operands: tuple[Node, ...]) -> Piece:
        if name == "variable":
            return self.write(Name(name_of(Apply(name, operands))))
        x, body, *ends = operands[::-1] if name in ("diff", "time-diff", "solve") else operands
        letter, inside = self.write(items_of(x)[0]).latex, self.write(body)
        if name in ("diff", "time-diff"):
            sign = rf"\dfrac{{\mathrm{{d}}}}{{\mathrm{{d}}{letter}}}"
            return Piece(rf"{sign}\,{inside.within(Binding.ATOM)}", Binding.SUM)
        limits = [self.write(each).latex for each in ends if name != "system"]
        if name == "integral":
            sign = rf"\int_{{{limits[0]}}}^{{{limits[1]}}}"
            integrand = inside.within(Binding.PRODUCT)
            return Piece(rf"{sign}{integrand}\,\mathrm{{d}}{letter}", Binding.SUM)
        conditions = [self.write(as_equation(each)).latex for each in items_of(body)]
        conditions += [rf"{limits[0]} \le {letter} \le {limits[1]}"] if limits else []
        where = self.word(_WORDS["lookup"]) + r"\;" + r"\;;\quad ".join(conditions)
        return Piece(rf"{letter}\;\left({where}\right)", Binding.PRODUCT)

    def infix(self, sign: str, left: Node, right: Node) -> Piece:
        binding = Binding.SUM if sign in ("+", "-", "%") else Binding.COMPARISON
        first = self.write(left).within(Binding.PRODUCT if sign == "%" else Binding.SUM)
        second = self.write(right).within(Binding(binding + 1))
        return Piece(f"{first} {_SIGNS[sign]} {second}", binding)

    def product(self, left: Node, right: Node) -> Piece:
        written = self.write(left)
        is_negated = written.latex.startswith("-") and _is_one_term(left)  # -a b needs no brackets
        first = written.latex if is_negated else written.within(Binding.PRODUCT)
        second = self.write(right).within(Binding.PRODUCT)
        sign = r" \times " if _NEEDS_SIGN.match(second) or _ENDS_IN_WORD.search(first) else r"\,"
        return Piece(first + sign + second, Binding.SUM if is_negated else Binding.PRODUCT)

    def power(self, base: Node, exponent: Node) -> Piece:
        value = constant_value(exponent)
        for degree, root in ((2, r"\sqrt"), (3, r"\sqrt[3]"), (4, r"\sqrt[4]")):
            if value == 1 / degree:
                return Piece(f"{root}{{{self.write(base).latex}}}", Binding.POWER)
        raised = self.write(base).within(Binding.ATOM)
        small = self.write(exponent).latex.replace(r"\dfrac", r"\frac")
        return Piece(f"{{{raised}}}^{{{small}}}", Binding.POWER)

    def logic(self, name: str, operands: tuple[Node, ...]) -> Piece:
        word = self.word(_WORDS[name])
        if name == "not":
            return Piece(rf"{word}\;{self.write(operands[0]).within(Binding.ATOM)}", Binding.AND)
        binding = Binding.AND if name == "and" else Binding.OR
        sides = (self.write(operand).within(binding) for operand in operands)
        return Piece(rf"\quad {word}\quad ".join(sides), binding)

    def cases(self, *operands: Node) -> Piece:
        rows, rest = [], cast(Node, Apply("if", operands))
        while isinstance(rest, Apply) and rest.operation == "if":
            condition, then = (self.write(operand).latex for operand in rest.operands[:2])
            rows.append(rf"{then} & {self.word(_WORDS['if'])}\; {condition}")
            rest = rest.operands[2]
        rows.append(f"{self.write(rest).latex} & {self.word(_WORDS['else'])}")
        return Piece(r"\begin{cases}" + r"\\ ".join(rows) + r"\end{cases}", Binding.SUM)

    def counted_angle(self, name: str, operand: Node, power: Node | None = None) -> Piece:
        """Show the 2π between a count of turns and radians, where the value needs converting."""
        exponent = constant_value(power) if power else 1
        if name == "rad" and isinstance(operand, Literal) and operand.unit.symbol() == "°":
            return self.write(Apply("/", (Apply("*", (Literal(operand.number), PI)), Literal(180))))
        if not exponent or counts_turns(operand, self.scope) != (name == "rad"):
            return self.write(operand)
        if isinstance(operand, Literal) and math.isclose(operand.unit.factor, math.tau / 60):
            speed = Apply("/", (Apply("*", (_TURN, Literal(operand.number))), Literal(60)))
            unit = as_text(parse_unit("rad/s").symbol(self.locale))
            return Piece(rf"{self.write(speed).latex}\,{unit}", Binding.PRODUCT)
        turn = _TURN if abs(exponent) == 1 else Apply("^", (_TURN, Literal(abs(exponent))))
        if (exponent > 0) == (name == "rad"):
            return self.write(Apply("*", (turn, operand)))
        return self.write(Apply("/", (operand, turn)))

    def function(self, name: str, operands: tuple[Node, ...]) -> Piece:
        if name in ("ceil", "floor") and len(operands) == 2:
            return self.write(Apply("*", (Apply(name, (Apply("/", operands),)), operands[1])))
        if name == "interpolate":
            return self.call(self.word(_WORDS["table"]), operands[:1])
        if name in _BRACKETS:
            opening, closing = _BRACKETS[name]
            return Piece(opening + self.listed(operands) + closing, Binding.POWER)
        return self.call(_FUNCTIONS.get(name, rf"\operatorname{{{name}}}"), operands)

    def call(self, function: str, operands: tuple[Node, ...]) -> Piece:
        listed = self.listed(operands)
        is_tall = any(command in listed for command in ("frac", "sqrt", "cases"))
        brackets = rf"\left({listed}\right)" if is_tall else f"({listed})"
        return Piece(function + brackets, Binding.POWER)

    def listed(self, operands: tuple[Node, ...]) -> str:
        separator = r"\,;\;" if "," in show_quantity(0.5, PI.unit, self.locale) else r",\;"
        return separator.join(self.write(operand).latex for operand in operands)

    def word(self, word: Message) -> str:
        return as_text(word.text(self.locale))
