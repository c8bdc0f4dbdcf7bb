"""`"6205"` is a number, unless it stands where a text is wanted."""

from collections.abc import Mapping

from grader.calc.law import Law
from grader.formulas.tree import Apply, Literal, Name, Node, Words
from grader.formulas.value_types import ValueType


def gives_text(node: Node, scope: Mapping[str, ValueType]) -> bool:
    """Whether a tree can only be meant as a text, or as a list of texts."""
    match node:
        case Name(name):
            return name in scope and scope[name].kind == "text"
        case Apply(Law(result=result)):
            return result.kind == "text"
        case Apply(operands=operands):
            return any(gives_text(operands[index], scope) for index in _results(node))
    return isinstance(node, Words)


def as_texts(node: Node) -> Node:
    """Take the quoted values that a tree can give as texts."""
    match node:
        case Literal(quoted=str(text)):
            return Words(text)
        case Apply(operands=operands):
            results = _results(node)
            return node.with_operands(
                as_texts(each) if index in results else each for index, each in enumerate(operands)
            )
    return node


def _results(node: Apply) -> range:
    """Tell which operands a node may give as its own value."""
    match node.operation:
        case "list":
            return range(len(node.operands))
        case "if":
            return range(1, 3)
        case "first":
            return range(1)
        case "lookup":
            return range(2, 3)
    return range(0)
