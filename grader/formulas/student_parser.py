"""Reads a formula as a student writes it on paper. What has two readings is refused."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import reduce
from typing import NamedTuple

from grader.formulas.evaluation import constant_value
from grader.formulas.plain_text import write_plain
from grader.formulas.student_derivatives import with_derivatives_as_words
from grader.formulas.student_symbols import StudentSymbols, normalised
from grader.formulas.student_tokens import Token, not_a_formula, scan
from grader.formulas.tree import PI, Apply, Literal, Name, Node
from grader.language import Message, language_of
from grader.quantities.exponents import refuse_miswritten_power
from grader.quantities.left_side import RightSide, read_left_side
from grader.quantities.notations.bounds import refuse_bound
from grader.quantities.notations.mixed_numbers import scan_mixed_number
from grader.quantities.reading import refuse_if_too_long
from grader.quantities.refusals import (
    Refusal,
    RefusalText,
    UnreadableAnswer,
    too_large,
    two_readings,
)
from grader.quantities.symbol_names import UNNAMED, Naming, key_of
from grader.quantities.unit_parser import parse_unit

_SEVERAL_FORMULAS = RefusalText(
    "several-formulas",
    Refusal.NOT_A_FORMULA,
    Message("Type one formula. You may put the name of the result and “=” before it."),
)
_FORMULA_TOO_LONG = RefusalText(
    "formula-too-long", Refusal.TOO_LONG, Message("This formula is too long. Simplify it.")
)


_MOST_TERMS = 60
_DEEPEST = 20
_LARGEST_EXPONENT = 100
_VALUES = ("number", "symbol", "pi", "euler", "function")
_AFTER_A_PRODUCT = ("+", "-", ")", "end")
_INVERTIBLE = ("sin", "cos", "tan")
_TRIGONOMETRIC = (*_INVERTIBLE, "cot")
#: Before `/3`, these exponents are most likely the numerator of a fraction.
_NUMERATORS = (1, 10)
_EQUALS = re.compile(r":?=|≈")
_DASHED_FRACTION = re.compile(r"(?:^|(?<==))-? ?\b(?=\d+-\d+/\d)")
#: A decimal point to some, and a product to others: 1·25 F, 1. 25 F.
_LOOSE_POINT = re.compile(r"(?<![\w.,^/])(\d+)(?:·|\. )(?!10 ?[-^])(\d+)")
_EXCEL_PI = re.compile(r"(PI|[Pp]i)\(\)")


class Equation(NamedTuple):
    formula: Node
    #: Whether the result is given without its sign, as in |N| = a Y.
    is_size: bool


def read_formula(text: str, alphabet: StudentSymbols, locale: str) -> Node:
    """Return the tree of a typed formula, or raise `UnreadableAnswer`."""
    return read_equation(text, alphabet, locale, UNNAMED).formula


def read_equation(text: str, alphabet: StudentSymbols, locale: str, naming: Naming) -> Equation:
    """Read a formula, with the name of the result on the other side of an equals sign if any."""
    refuse_if_too_long(text)
    text = normalised(text)
    refuse_bound(text)
    *names, formula = (side.strip() for side in _EQUALS.split(text))
    if len(names := [name for name in names if name]) > 1:
        raise _SEVERAL_FORMULAS.error()
    if names and key_of(formula) in naming.own and not alphabet.readings(formula):
        names, formula = [formula], names[0]
    is_size = bool(names) and read_left_side(names, naming, RightSide.FORMULA).is_size
    return Equation(_read_side(formula, alphabet, locale), is_size)


def _read_side(text: str, alphabet: StudentSymbols, locale: str) -> Node:
    text = prepared(text, alphabet)
    return parse_tokens(text, scan(text, alphabet, language_of(locale)), alphabet)


def prepared(text: str, alphabet: StudentSymbols) -> str:
    """Make a normalised text ready to be cut into tokens."""
    text = with_derivatives_as_words(_EXCEL_PI.sub(r"\1 ", text), alphabet)
    if loose := _LOOSE_POINT.search(text):
        raise two_readings(loose[0], f"{loose[1]}.{loose[2]}", f"{loose[1]}*{loose[2]}")
    if "/" in text and (dashed := _DASHED_FRACTION.search(text)):
        scan_mixed_number(text, dashed.end())  # refuses 1-1/2, which may be one and a half
    if "10" in text and alphabet.parts.keys().isdisjoint("eE"):
        refuse_miswritten_power(text)
    return text


def parse_tokens(text: str, tokens: list[Token], alphabet: StudentSymbols) -> Node:
    if len(tokens) > _MOST_TERMS and sum(t.kind in _VALUES for t in tokens) > _MOST_TERMS:
        raise _too_long()
    parser = _FormulaParser(text, tokens, alphabet)
    return parser.closed_by("end")


def _too_long() -> UnreadableAnswer:
    return _FORMULA_TOO_LONG.error()


def _apply(operation: str, *operands: Node) -> Node:
    return Apply(operation, operands)


def _times(*factors: Node) -> Node:
    return reduce(lambda left, right: Apply("*", (left, right)), factors)


def _call(function: str, argument: Node) -> Node:
    if function == "cot":
        return _apply("/", _apply("cos", argument), _apply("sin", argument))
    if function == "cbrt":
        return _apply("^", argument, _apply("/", Literal(1), Literal(3)))
    return _apply(function, argument)


class _FormulaParser:
    def __init__(self, text: str, tokens: list[Token], alphabet: StudentSymbols) -> None:
        self.text = text
        self.tokens = tokens
        self.alphabet = alphabet
        self.at = 0
        self.depth = 0
        #: What closes each bracket that is open.
        self.closers: list[str] = []

    def kind(self, ahead: int = 0) -> str:
        at = self.at + ahead
        return self.tokens[at].kind if at < len(self.tokens) else "end"

    def take(self, *kinds: str) -> Token | None:
        if self.at == len(self.tokens) or self.tokens[self.at].kind not in kinds:
            return None
        self.at += 1
        return self.tokens[self.at - 1]

    def starts_factor(self) -> bool:
        return self.kind() in (*_VALUES, "(") or (self.kind() == "|" != self.closers[-1])

    @contextmanager
    def nested(self) -> Iterator[None]:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise _too_long()
        yield
        self.depth -= 1

    def either(self, start: int, first: Node, second: Node) -> UnreadableAnswer:
        """Refuse what was read since the token at `start`, saying how to type each reading."""
        typed = self.text[self.tokens[start].start : self.tokens[self.at - 1].end]
        return two_readings(
            typed, *(write_plain(n, self.alphabet.spellings) for n in (first, second))
        )

    def closed_by(self, closer: str) -> Node:
        self.closers.append(closer)
        node = self.product()
        while sign := self.take("+", "-"):
            node = _apply(sign.kind, node, self.product())
        if not self.take(self.closers.pop()):
            raise not_a_formula()
        return node

    def product(self) -> Node:
        start = self.at
        if sign := self.take("+", "-"):
            with self.nested():
                node = self.product()
            return _apply("negative", node) if sign.kind == "-" else node
        node = self.factor()
        while self.kind() not in _AFTER_A_PRODUCT:
            if self.take("*", "·"):
                node = _times(node, self.factor())
            elif self.take("/"):
                node = self.quotient(start, node)
            elif number := self.take("number"):  # an exponent may have lost its raising
                value = Literal(number.value)
                raise self.either(start, _times(node, value), _last_raised(node, value))
            elif self.starts_factor():
                node = _times(node, self.factor())
            else:
                break
        return node

    def quotient(self, start: int, dividend: Node) -> Node:
        """Read a divisor. In `a/bc` it may reach over the product; in `1/2 m` it does not."""
        divisor = self.factor()
        node = _apply("/", dividend, divisor)
        if self.kind() in _AFTER_A_PRODUCT:
            return node
        is_apart = self.kind() == "·" or self.tokens[self.at].start > self.tokens[self.at - 1].end
        is_fraction = self.at == start + 3 and self.kind(-3) == self.kind(-1) == "number"
        if is_fraction and is_apart and self.kind(self.kind() == "·") != "pi":
            return node
        if rest := self.further_factors():
            reaching = _apply("/", dividend, _times(divisor, *rest))
            raise self.either(start, reaching, _times(node, *rest))
        return node

    def further_factors(self) -> list[Node]:
        factors = []
        while self.take("·") or self.starts_factor():
            factors.append(self.factor())
        return factors

    def factor(self) -> Node:
        if self.kind(1) not in ("^", "°") and (leaf := self.take("symbol", "number")):  # most are
            return Name(leaf.name) if leaf.name else Literal(leaf.value, leaf.unit)
        with self.nested():
            if self.take("-"):
                return _apply("negative", self.factor())
            start = self.at
            is_euler = bool(self.take("euler"))
            base = None if is_euler else self.atom()
            if self.take("^"):
                return self.power(start, base)
            if base is None:
                raise not_a_formula()
            return base

    def power(self, start: int, base: Node | None) -> Node:
        """Read the exponent of a base, or of e."""
        exponent = self.factor()
        if abs(constant_value(exponent) or 0) > _LARGEST_EXPONENT:
            raise too_large()

        def raised(to: Node) -> Node:
            return _apply("exp", to) if base is None else _apply("^", base, to)

        is_number = self.kind(-1) == "number"
        is_numerator = is_number and self.tokens[self.at - 1].value in _NUMERATORS
        if is_numerator and self.kind(1) == "number" and self.take("/"):
            below = self.atom()
            whole = _apply("/", raised(exponent), below)
            raise self.either(start, raised(_apply("/", exponent, below)), whole)
        is_open = self.kind(-1) != ")" and (base is None or not is_number)
        if is_open and self.starts_factor():
            rest = self.further_factors()
            reaching = raised(_times(exponent, *rest))
            raise self.either(start, reaching, _times(raised(exponent), *rest))
        return raised(exponent)

    def atom(self) -> Node:
        if self.take("("):
            return self.closed_by(")")
        if self.take("|"):
            return _apply("abs", self.closed_by("|"))
        if number := self.take("number"):
            return Literal(number.value, parse_unit("deg") if self.take("°") else number.unit)
        if symbol := self.take("symbol"):
            return Name(symbol.name)
        if function := self.take("function"):
            return self.function(function.name)
        if self.take("pi"):
            return PI
        raise not_a_formula()

    def function(self, name: str) -> Node:
        start = self.at - 1
        if name == "any-log":
            raise two_readings("log", "ln", "log10")
        if name in _INVERTIBLE and self.takes_minus_one():
            return self.applied(start, f"a{name}")
        if not self.take("^"):
            return self.applied(start, name)
        with self.nested():
            power = None if self.kind() == "-" else constant_value(self.atom())
        if power is None or not 0 < power <= _LARGEST_EXPONENT:
            if name not in _INVERTIBLE:
                raise not_a_formula()
            raise two_readings(f"{name}^…", f"arc{name}(…)", f"1/{name}(…)")
        return _apply("^", self.applied(start, name), Literal(power))

    def takes_minus_one(self) -> bool:
        """Take the exponent of tan⁻¹. Where its raising is lost, a bracket must follow."""
        for shape in (("^", "(", "-", "number", ")"), ("^", "-", "number"), ("-", "number", "(")):
            if tuple(map(self.kind, range(len(shape)))) == shape:
                if self.tokens[self.at + shape.index("number")].value != 1:
                    return False
                self.at += len(shape) - (shape[-1] == "(")
                return True
        return False

    def applied(self, start: int, name: str) -> Node:
        """Read an argument. Without brackets it is one value, or a multiple as in `sin 2α`."""
        with self.nested():
            argument = self.atom()
        if self.kind(-1) in (")", "|"):
            return _call(name, argument)
        is_angle, is_number = name in _TRIGONOMETRIC, self.kind(-1) == "number"
        if is_angle and is_number and self.kind() in ("symbol", "pi"):
            argument = _times(argument, self.atom())
        node = _call(name, argument)
        may_divide = self.kind(1) == "number" if is_angle else not is_number
        if sign := self.take("^") or (may_divide and self.take("/")):
            operation, other = sign.kind, self.factor()
        elif self.starts_factor() and self.kind() != "function":
            operation, other = "*", _times(*self.further_factors())
        else:
            return node
        inside = _call(name, _apply(operation, argument, other))
        raise self.either(start, inside, _apply(operation, node, other))


def _last_raised(product: Node, exponent: Node) -> Node:
    if isinstance(product, Apply) and product.operation in ("*", "/"):
        first, last = product.operands
        return Apply(product.operation, (first, _apply("^", last, exponent)))
    return _apply("^", product, exponent)
