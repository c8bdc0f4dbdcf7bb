"""Works Moodle's formulas and assignments out, not to numbers but to formulas of ours."""

import math
from dataclasses import replace
from functools import partial, reduce

from grader.exchange.moodle_import.formula_builder import (
    ATOM,
    Term,
    binary,
    call,
    choice,
    literal,
    selected,
    unary,
)
from grader.exchange.moodle_import.functions import applied, no_such_function
from grader.exchange.moodle_import.php_parser import Node, too_complex
from grader.exchange.moodle_import.question_draft import QuestionDraft
from grader.exchange.moodle_import.report import CannotConvert
from grader.language import Message

Value = Term | list["Value"]

LONGEST_LIST = 2_000
_MOST_WORK = 50_000
_OPERATORS = ("+", "-", "*", "/", "%", "**", "<", "<=", ">", ">=", "==", "!=", "&&", "||")


class Variables:
    def __init__(self, draft: QuestionDraft, *, is_plugin: bool) -> None:
        self.draft = draft
        self.is_plugin = is_plugin
        #: A variable that cannot be carried over holds the reason, to raise if it is used.
        self.values: dict[str, Value | CannotConvert] = {}
        self.work = 0

    def charge(self, work: int = 1) -> None:
        self.work += work
        if self.work > _MOST_WORK:
            raise too_complex()

    def run(self, statements: list[Node], *, inline: bool = False) -> None:
        """With `inline`, make no givens: the values may depend on what a student types."""
        for statement in statements:
            self.charge()
            if statement.kind == "for":
                for value in self.items(statement.parts[0]):
                    self.values[statement.word] = value
                    self.run(list(statement.parts[1:]), inline=inline)
            else:
                self.assign(statement.parts[0], statement.parts[1], inline)

    def assign(self, target: Node, formula: Node, inline: bool) -> None:
        name = (target.parts[0] if target.kind == "index" else target).word
        if not name.isidentifier():
            raise _misused_list()
        try:
            value = self.value(formula) if inline else self.named(name, self.value(formula))
            if target.kind == "index":
                items = list(self.items(target.parts[0]))
                items[_position(self.fixed(target.parts[1]), items)] = value
                value = items
            self.values[name] = value
        except CannotConvert as reason:
            self.values[name] = reason

    def named(self, name: str, value: Value) -> Value:
        """Make a given of a computed value, so that the formulas that use it stay short."""
        self.charge()
        if isinstance(value, list):
            return [self.named(f"{name}_{n}", each) for n, each in enumerate(value)]
        if value.kind == "truth" or value.known is not None or value.text.isidentifier():
            return value
        self.charge(10)
        if value.kind == "number" and (constant := value.constant) is not None:
            return literal(constant)
        return replace(value, text=self.draft.derive(name, value.text), binding=ATOM)

    def term(self, node: Node) -> Term:
        return single(self.value(node))

    def items(self, node: Node) -> list[Value]:
        return _listed(self.value(node))

    def fixed(self, node: Node) -> float:
        self.charge(10)
        if (constant := self.term(node).constant) is None:
            raise _misused_list()
        return constant

    def value(self, node: Node) -> Value:
        self.charge()
        match node:
            case Node("number", word):
                is_octal = not self.is_plugin and word[0] == "0" and set(word) <= set("01234567")
                return literal(int(word[:20], 8) if is_octal else float(word))
            case Node("text", word):
                return literal(word)
            case Node("name", word):
                return self.look_up(word)
            case Node("operator", sign, parts):
                return self.operation(sign, [self.value(each) for each in parts])
            case Node("call", name, parts):
                return self.function(name.lower(), [self.value(each) for each in parts])
            case Node("index", _, (items, index)):
                return self.entry(self.items(items), self.term(index))
            case Node("list", _, parts):
                return [value for each in parts for value in self.spread(each)]
        raise _misused_list()

    def look_up(self, name: str) -> Value:
        if name not in self.values and name in ("pi", "π"):
            return Term("pi")
        if name not in self.values:
            raise CannotConvert(Message("It uses {name}, which has no values.", name=name[:60]))
        if isinstance(value := self.values[name], CannotConvert):
            raise value
        return value

    def span(self, node: Node) -> tuple[float, float, int]:
        """Return the start, the stride and the length of a range, which stops before its end."""
        start, end, *rest = map(self.fixed, node.parts)
        stride = rest[0] if rest else 1.0
        if not stride or not 0 < (length := (end - start) / stride) < 1e9:
            raise _misused_list()
        return start, stride, math.ceil(length)

    def spread(self, node: Node) -> list[Value]:
        if node.kind != "range":
            return [self.value(node)]
        start, stride, count = self.span(node)
        self.charge(count)
        return [literal(round(start + n * stride, 12)) for n in range(count)]

    def operation(self, sign: str, operands: list[Value]) -> Value:
        if sign == "?":
            return self.either(single(operands[0]), *operands[1:])
        terms = [single(each) for each in operands]
        if sign == "+" and all(isinstance(each.known, str) for each in terms):
            self.charge(sum(len(each.text) for each in terms) // 10)
            return literal("".join(str(each.known) for each in terms))
        return binary(sign, *terms) if terms[1:] else unary(sign, terms[0])

    def either(self, test: Term, then: Value, otherwise: Value) -> Value:
        self.charge()
        if isinstance(then, list) and isinstance(otherwise, list) and len(then) == len(otherwise):
            return [self.either(test, *pair) for pair in zip(then, otherwise, strict=True)]
        return choice(test, single(then), single(otherwise))

    def entry(self, items: list[Value], index: Term) -> Value:
        self.charge(10 + len(items))
        if (position := index.constant) is not None:
            return items[_position(position, items)]
        if items and all(isinstance(each, list) for each in items):
            columns = zip(*map(_listed, items), strict=False)
            return [self.entry(list(column), index) for column in columns]
        if not index.is_natural:  # a negative index counts from the end
            index = Term(f"({call('floor', index).text} % {len(items)})")
        return selected(index, [single(each) for each in _listed(items)])

    def function(self, name: str, arguments: list[Value]) -> Value:
        self.charge(sum(len(each) for each in arguments if isinstance(each, list)))
        match name if self.is_plugin else "", arguments:
            case "len", [list(items)]:
                return literal(len(items))
            case "sum", [list(items)]:
                return reduce(partial(binary, "+"), map(single, items), literal(0))
            case "concat", _:
                return [item for each in arguments for item in _listed(each)]
            case "fill", [Term(known=float(count)), value] if count <= LONGEST_LIST:
                return [value] * int(count)
            case "sublist", [list(items), list(indices)]:
                return [self.entry(items, single(index)) for index in indices]
            case "pick", [Term() as index, *rest] if rest:
                return self.pick(index.number, _listed(rest if rest[1:] else rest[0]))
            case "map", [Term(known=str(inner)), *rest] if rest:
                return self.mapped(inner, rest)
            case "fmod", _:
                name = "floored_mod"
        if any(isinstance(each, list) for each in arguments):
            raise no_such_function(name)
        return applied(name, [single(each) for each in arguments])

    def pick(self, index: Term, items: list[Value]) -> Value:
        """Unlike an index, `pick` takes the first item for any number out of range."""
        result = items[0]
        whole = index if index.is_natural else call("floor", index)
        for position, item in enumerate(items[1:], start=1):
            result = self.either(binary("==", whole, literal(position)), item, result)
        return result

    def mapped(self, name: str, arguments: list[Value]) -> Value:
        length = max(len(each) if isinstance(each, list) else 1 for each in arguments)
        columns = [each if isinstance(each, list) else [each] * length for each in arguments]
        apply = self.operation if name in _OPERATORS else self.function
        return [apply(name, list(row)) for row in zip(*columns, strict=False)]


def single(value: Value) -> Term:
    if isinstance(value, list):
        raise _misused_list()
    return value


def _listed(value: Value) -> list[Value]:
    if not (isinstance(value, list) and 0 < len(value) <= LONGEST_LIST):
        raise _misused_list()
    return value


def _position(index: float, items: list[Value]) -> int:
    if not -len(items) <= index < len(items):
        raise _misused_list()
    return int(index)


def _misused_list() -> CannotConvert:
    return CannotConvert(Message("It uses a list or a range in a way that has no equivalent here."))
