"""The random variables of a Formulas question: sets, ranges and shuffled lists."""

from collections.abc import Sequence
from itertools import permutations

from grader.exchange.moodle_import.formula_builder import Term, are_natural
from grader.exchange.moodle_import.php_parser import Node
from grader.exchange.moodle_import.question_draft import Spec
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.variables import Value, Variables, single
from grader.exchange.moodle_import.xml_reader import numeral
from grader.language import Message

_LONGEST_SHUFFLE = 6


def draw(variables: Variables, statements: Sequence[Node]) -> None:
    for statement in statements:
        match statement:
            case Node("assign", _, (Node("name", name), Node("set", _, (Node("range") as span,)))):
                variables.values[name] = _from_range(variables, name, span)
            case Node("assign", _, (Node("name", name), Node("set" | "list", _, parts))) if parts:
                values = [value for part in parts for value in variables.spread(part)]
                if statement.parts[1].kind == "list":
                    values = _orders(name, values)
                variables.values[name] = _from_values(variables, name, values)
            case Node("assign", _, (Node("name", name), Node("call", "shuffle", (items,)))):
                orders = _orders(name, variables.items(items))
                variables.values[name] = _from_values(variables, name, orders)
            case _:
                raise _undrawable(statement.parts[0].word)


def _undrawable(name: str) -> CannotConvert:
    return CannotConvert(
        Message("The random variable {name} cannot be generated here.", name=name[:60])
    )


def _orders(name: str, items: list[Value]) -> list[Value]:
    if len(items) > _LONGEST_SHUFFLE:
        raise _undrawable(name)
    return [list(order) for order in permutations(items)]


def _from_range(variables: Variables, wanted: str, span: Node) -> Term:
    start, stride, count = variables.span(span)
    low, high = sorted([start, float(f"{start + (count - 1) * stride:.13g}")])
    name = variables.draft.new_name(wanted)
    bounds = {"from": numeral(low), "to": numeral(high), "by": numeral(abs(stride))}
    variables.draft.given[name] = {**bounds, "show": False}
    return Term(name, is_natural=are_natural([low, abs(stride)]))


def _from_values(variables: Variables, wanted: str, values: list[Value]) -> Value:
    """Make a row of each value, with a column for each number or text in it."""
    columns: dict[str, Spec] = {}
    entries: list[list[str]] = []

    def column(name: str, cells: list[Value]) -> Value:
        variables.charge(len(cells))
        if lists := [each for each in cells if isinstance(each, list)]:
            if len(lists) < len(cells) or len(set(map(len, lists))) > 1:
                raise _undrawable(wanted)
            parts = enumerate(zip(*lists, strict=True))
            return [column(f"{name}_{n}", list(each)) for n, each in parts]
        known = [_known(single(each), wanted) for each in cells]
        is_text = any(isinstance(each, str) for each in known)
        name = variables.draft.new_name(name)
        columns[name] = {"text": is_text or None, "show": False}
        entries.append([each if isinstance(each, str) else numeral(each) for each in known])
        if is_text and any(sign in each for each in entries[-1] for sign in ("</", "\\", "$$")):
            variables.draft.lose(Message("The markup in {name} is shown as text.", name=wanted))
        return Term(name, kind="text" if is_text else "number", is_natural=are_natural(known))

    drawn, draft = column(wanted, values), variables.draft
    if isinstance(drawn, Term) and drawn.kind == "number":
        draft.given[drawn.text] = {"choose": entries[0], "show": False}
    else:
        rows = [list(row) for row in zip(*entries, strict=True)]
        draft.given[draft.new_name(f"{wanted}_row")] = {"columns": columns, "rows": rows}
    return drawn


def _known(term: Term, name: str) -> float | str:
    if (value := term.constant if term.known is None else term.known) is None:
        raise _undrawable(name)
    return value
