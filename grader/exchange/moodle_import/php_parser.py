"""Parses Moodle's formulas, which are PHP, and the Formulas plug-in's, which extend them."""

import re
from typing import NamedTuple

from grader.exchange.moodle_import.report import CannotConvert
from grader.language import Message

_LONGEST, _DEEPEST = 20_000, 50
_TOKEN = re.compile(
    r"""\s+ | \#[^\n]*
      | (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
      | (?P<name>[^\W\d]\w*)
      | (?P<text>"(?:\\.|[^"\\])*+"|'(?:\\.|[^'\\])*+')
      | (?P<sign>\*\*|[=!]==?|[<>]=|<>|&&|\|\||\S)""",
    re.VERBOSE,
)
#: How tightly each operator binds in PHP.
_BINDING = {
    "||": 2, "&&": 3, "==": 4, "!=": 4, "<": 5, "<=": 5, ">": 5, ">=": 5,
    "+": 6, "-": 6, "*": 7, "/": 7, "%": 7, "**": 9,
}  # fmt: skip
_CHOICE, _UNARY = 1, 8
_SAME = {"===": "==", "!==": "!=", "<>": "!="}


class Node(NamedTuple):
    #: `number`, `text`, `name`, `call`, `operator`, `list`, `set`, `range`, `index`, or one of
    #: the statements `assign` and `for`.
    kind: str
    word: str = ""
    parts: tuple["Node", ...] = ()


def parse_formula(text: str, *, juxtaposes: bool = True) -> Node:
    """With `juxtaposes`, `2 x` is a product."""
    parser = _PhpParser(text, juxtaposes)
    node = parser.expression()
    parser.take(";")
    parser.expect("")
    return node


def parse_statements(text: str) -> list[Node]:
    return _PhpParser(text, juxtaposes=True).statements(until="")


class _PhpParser:
    def __init__(self, text: str, juxtaposes: bool) -> None:
        self.juxtaposes = juxtaposes
        self.depth = 0
        if len(text) > _LONGEST:
            raise too_complex()
        found = [token for token in _TOKEN.finditer(text) if token.lastgroup]
        self.tokens = [Node(t.lastgroup or "", _SAME.get(t[0], t[0])) for t in found]
        self.tokens = [Node("sign"), *reversed(self.tokens)]
        self.text = " ".join(text.split())[:80]

    def take(self, word: str) -> bool:
        is_next = self.tokens[-1].word == word
        if is_next and word:
            self.tokens.pop()
        return is_next

    def expect(self, word: str) -> None:
        if not self.take(word):
            raise self.unreadable()

    def unreadable(self) -> CannotConvert:
        if self.tokens[-1].word == "^":
            message = Message("In “{text}”, Moodle does not treat ^ as a power.", text=self.text)
            return CannotConvert(message)
        return CannotConvert(Message("The formula “{text}” cannot be read.", text=self.text))

    def statements(self, until: str) -> list[Node]:
        found = []
        while not self.take(until):
            if not self.take(";"):
                found.append(self.statement())
        return found

    def statement(self) -> Node:
        if not self.take("for"):
            target = self.expression()
            self.expect("=")
            return Node("assign", parts=(target, self.expression()))
        self.expect("(")
        name = self.atom().word
        self.expect(":")
        values = self.expression()
        self.expect(")")
        self.descend()
        body = self.statements(until="}") if self.take("{") else [self.statement()]
        self.depth -= 1
        return Node("for", name, (values, *body))

    def descend(self) -> None:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise too_complex()

    def expression(self, above: int = 0) -> Node:
        self.descend()
        left = self.operand()
        while True:
            kind, word, _ = self.tokens[-1]
            is_product = self.juxtaposes and (kind in ("name", "number") or word == "(")
            sign = "*" if is_product else word
            if sign == "?" and above < _CHOICE:
                self.take("?")
                then = self.expression()
                self.expect(":")
                left = Node("operator", "?", (left, then, self.expression()))
            elif _BINDING.get(sign, 0) > above:
                self.take(sign)
                right = self.expression(_BINDING[sign] - (sign == "**"))
                left = Node("operator", sign, (left, right))
            else:
                self.depth -= 1
                return left

    def operand(self) -> Node:
        for sign in "-+!":
            if self.take(sign):
                return Node("operator", sign, (self.expression(_UNARY),))
        node = self.atom()
        while self.take("["):
            node = Node("index", parts=(node, self.expression()))
            self.expect("]")
        return node

    def atom(self) -> Node:
        if self.take("("):
            node = self.expression()
            self.expect(")")
            return node
        for kind, opening, closing in (("list", "[", "]"), ("set", "{", "}")):
            if self.take(opening):
                return Node(kind, parts=self.items(closing))
        self.take("\\")  # the plug-in's way to call a function that a variable hides
        if self.tokens[-1].kind == "sign":
            raise self.unreadable()
        token = self.tokens.pop()
        if token.kind == "name" and self.take("("):
            return Node("call", token.word, self.items(")"))
        if token.kind == "text":
            return Node("text", re.sub(r"""\\(["'])""", r"\1", token.word[1:-1]))
        return token

    def items(self, closing: str) -> tuple[Node, ...]:
        found: list[Node] = []
        while not self.take(closing):
            if found:
                self.expect(",")
            bounds = [self.expression()]
            while self.take(":"):
                bounds.append(self.expression())
            found.append(Node("range", parts=tuple(bounds)) if bounds[1:] else bounds[0])
        return tuple(found)


def too_complex() -> CannotConvert:
    return CannotConvert(Message("One of its formulas is too long or too deeply nested."))
