"""Turns a formula's text into a tree. Python's parser sees only operators and stand-in names."""

import ast
import difflib
import math
import re
from collections.abc import Iterable
from functools import reduce

from grader.calc import LAWS
from grader.formulas.tree import (
    PI,
    Apply,
    Boolean,
    FormulaError,
    Literal,
    Name,
    Node,
    Words,
    names_in,
)
from grader.phrases import Phrase
from grader.quantities.author_values import parse_quantity, starts_with_number
from grader.quantities.unit_parser import UnitError

LONGEST_FORMULA = 1000
DEEPEST_FORMULA = 60

#: Each function, with the least and the most arguments that it takes.
FUNCTIONS = {
    **dict.fromkeys(["sin", "cos", "tan", "asin", "acos", "atan"], (1, 1)),
    **dict.fromkeys(["sqrt", "exp", "log", "log10", "abs", "rad", "turns"], (1, 1)),
    **dict.fromkeys(["round", "ceil", "floor"], (1, 2)),
    **dict.fromkeys(["min", "max", "hypot"], (2, 99)),
    "atan2": (2, 2),
    "interpolate": (3, 3),
    "sum": (1, 1),
    "first": (2, 2),
    "lookup": (3, 3),
    "diff": (2, 2),
    "integral": (4, 4),
    "solve": (2, 4),
}
#: Names from handbooks and spreadsheets, for which the nearest spelling would be bad advice.
_ALSO_CALLED = {"racine": "sqrt", "tg": "tan", "arctg": "atan", "arrondi": "round", "somme": "sum"}
_KEYWORDS = ("and", "or", "not", "if", "else", "in")
_CONSTANTS: dict[str, Node] = {"pi": PI, "True": Boolean(True), "False": Boolean(False)}
#: The words that cannot name a given or a step.
RESERVED = frozenset([*_KEYWORDS, *_CONSTANTS])

NAME = re.compile(r"[^\W\d_²³¹⁰-⁹]\w*(?<![²³¹⁰-⁹])")
_TOKEN = re.compile(
    rf"""(?P<number>(?:[0-9][0-9_]*\.?[0-9_]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
       | (?P<name>{NAME.pattern}(?:\.{NAME.pattern}){{0,2}})
       | (?P<quoted>"[^"]*"|'[^']*')
       | (?P<operator>\*\*|//|[<>=!]=|[-+*/%^<>()\[\],])
       | (?P<other>\S)""",
    re.VERBOSE,
)
_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.FloorDiv: "//", ast.Mod: "%",
    ast.Pow: "^", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==",
    ast.NotEq: "!=", ast.And: "and", ast.Or: "or", ast.Not: "not", ast.USub: "negative",
}  # fmt: skip
_SPELLED_OTHERWISE = {
    "=": Phrase("Write == to compare, and leave out the name of the result."),
    "×": Phrase("Write * to multiply."),
    "·": Phrase("Write * to multiply."),
    "−": Phrase("Write - to subtract."),
    "²": Phrase("Write ^2 for a square."),
    "³": Phrase("Write ^3 for a cube."),
    '"': Phrase("Close the quotes."),
    "'": Phrase("Close the quotes. A name cannot contain a prime."),
}


def parse(text: str) -> Node:
    if len(text) > LONGEST_FORMULA:
        problem = Phrase(
            "The formula has more than {longest_formula} characters.",
            longest_formula=LONGEST_FORMULA,
        )
        raise FormulaError(problem, Phrase("Move parts of it into derived givens or steps."))
    atoms: list[Node] = []
    source = " ".join(_python_token(token, atoms) for token in _TOKEN.finditer(text))
    try:
        return _TreeBuilder(atoms).build(ast.parse(source, mode="eval").body, depth=0)
    except (SyntaxError, RecursionError, MemoryError):
        remedy = Phrase(
            "Check its brackets, write * between factors, use a decimal point, and put a "
            'quantity in quotes: "35 mm".'
        )
        raise FormulaError(
            Phrase("The formula {text!r} cannot be read.", text=text.strip()), remedy
        ) from None


def with_stand_ins(text: str) -> tuple[ast.expr, list[str]]:
    """Return Python's tree of a formula that `parse` reads. Its name `_3` is the list's text 3."""
    tokens, atoms = list(_TOKEN.finditer(text)), list[Node]()
    source = [_python_token(token, atoms) for token in tokens]
    texts = [token[0] for token, each in zip(tokens, source, strict=True) if each.startswith("_")]
    return ast.parse(" ".join(source), mode="eval").body, texts


def names_written(text: str) -> tuple[str, ...]:
    """List the names in a formula. One that cannot be read has none: compiling it says why."""
    try:
        return names_in(parse(text))
    except FormulaError:
        return ()


def calls_calculus(text: str) -> bool:
    """Whether a formula may name variables, which need no value."""
    return bool(re.search(r"\b(?:diff|integral|solve)\s*\(", text))


def nearest_name(name: str, known: Iterable[str]) -> str:
    """Suggest what a mistyped name stands for, as a sentence; or return an empty text."""
    by_fold = {each.casefold(): each for each in known}
    close = difflib.get_close_matches(name.casefold(), by_fold, n=1)
    return Phrase("Did you mean {name}?", name=by_fold[close[0]]) if close else ""


def _python_token(token: re.Match[str], atoms: list[Node]) -> str:
    text = token[0]
    if token.lastgroup == "other":
        remedy = _SPELLED_OTHERWISE.get(text, Phrase("Remove it."))
        raise FormulaError(
            Phrase("A formula cannot contain the character {text!r}.", text=text), remedy
        )
    if token.lastgroup == "operator" or text in _KEYWORDS:
        return "**" if text == "^" else text
    atoms.append(_atom(text, token.lastgroup))
    return f"_{len(atoms) - 1}"


def _atom(text: str, kind: str | None) -> Node:
    if kind == "name":
        return _CONSTANTS.get(text) or Name(text)
    if kind == "number":
        number = float(text.replace("_", ""))
        if not math.isfinite(number):
            raise FormulaError(
                Phrase("The number {text} is too large.", text=text), Phrase("Check its exponent.")
            )
        return Literal(number)
    if not starts_with_number(text[1:-1]):
        return Words(text[1:-1])
    try:
        return Literal(*parse_quantity(text[1:-1]), quoted=text[1:-1])
    except UnitError:  # it may yet be wanted as a text, as "42CrMo4" is
        return Literal(math.nan, quoted=text[1:-1])


def quantity_in(quoted: str) -> Literal:
    try:
        return Literal(*parse_quantity(quoted))
    except UnitError as error:
        remedy = Phrase(
            "A quoted text that starts with a number is a quantity, unless a text is wanted."
        )
        raise FormulaError(
            Phrase('In "{quoted}", {error}.', quoted=quoted, error=error), remedy
        ) from None


class _TreeBuilder:
    """Keeps the nodes of Python's tree that are on the whitelist, and refuses the others."""

    def __init__(self, atoms: list[Node]) -> None:
        self.atoms = atoms

    def build(self, node: ast.expr, depth: int) -> Node:
        if depth > DEEPEST_FORMULA:
            problem = Phrase(
                "The formula nests more than {deepest_formula} operations.",
                deepest_formula=DEEPEST_FORMULA,
            )
            raise FormulaError(problem, Phrase("Move parts of it into derived givens or steps."))

        def each(*nodes: ast.expr) -> tuple[Node, ...]:
            return tuple(self.build(below, depth + len(nodes) // 8 + 1) for below in nodes)

        match node:
            case ast.Name(id=stand_in):
                return self.atoms[int(stand_in[1:])]
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return each(operand)[0]
            case ast.UnaryOp(op=op, operand=operand):
                return Apply(_OPERATORS[type(op)], each(operand))
            case ast.BinOp(left=left, op=op, right=right):
                return Apply(_OPERATORS[type(op)], each(left, right))
            case ast.BoolOp(op=op, values=values):
                return _joined(_OPERATORS[type(op)], each(*values))
            case ast.Compare(left=left, ops=ops, comparators=rest):
                sides = each(left, *rest)
                return _joined("and", map(_comparison, ops, sides, sides[1:]))
            case ast.IfExp(test=test, body=then, orelse=otherwise):
                return Apply("if", each(test, then, otherwise))
            case ast.List(elts=[_, *_] as items) | ast.Tuple(elts=[_, *_] as items) if depth:
                return Apply("list", each(*items))
            case ast.Call(func=ast.Name() as called, args=arguments, keywords=[]):
                return _call(each(called)[0], each(*arguments))
        raise SyntaxError


def _joined(operation: str, operands: Iterable[Node]) -> Node:
    return reduce(lambda left, right: Apply(operation, (left, right)), operands)


def _comparison(operator: ast.cmpop, left: Node, right: Node) -> Node:
    if not isinstance(operator, ast.In | ast.NotIn):
        return Apply(_OPERATORS[type(operator)], (left, right))
    if not (isinstance(right, Apply) and right.operation == "list"):
        raise FormulaError(
            Phrase("`in` is not followed by a list."), Phrase("Write x in [1, 2, 3].")
        )
    found = _joined("or", (Apply("==", (left, item)) for item in right.operands))
    return found if isinstance(operator, ast.In) else Apply("not", (found,))


def _call(called: Node, arguments: tuple[Node, ...]) -> Node:
    if not isinstance(called, Name):
        raise FormulaError(
            Phrase("A value is followed by a bracket."), Phrase("Write * between factors.")
        )
    name = called.name
    if law := LAWS.get(name):
        if len(arguments) != len(law.parameters):
            problem = Phrase(
                "{name} takes {wanted} arguments, not {count}.",
                name=name,
                wanted=len(law.parameters),
                count=len(arguments),
            )
            raise FormulaError(
                problem,
                Phrase("Write {name}({names}).", name=name, names=", ".join(law.parameters)),
            )
        return Apply(law, arguments)
    if name not in FUNCTIONS:
        remedy = Phrase("The natural logarithm is log.") if name == "ln" else ""
        if known := _ALSO_CALLED.get(name.casefold()):
            remedy = Phrase("Did you mean {name}?", name=known)
        remedy = (
            remedy or nearest_name(name, [*FUNCTIONS, *LAWS]) or Phrase("Write * between factors.")
        )
        raise FormulaError(Phrase("{name} is neither a function nor a law.", name=name), remedy)
    match arguments:
        case (Apply(operation="list", operands=items),) if name in ("min", "max"):
            arguments = items
    least, most = FUNCTIONS[name]
    if not least <= len(arguments) <= most:
        upper = most if most < 9 else Phrase("more")
        wanted = (
            least if least == most else Phrase("{first} or {second}", first=least, second=upper)
        )
        problem = Phrase(
            "{name} takes {wanted} arguments, not {count}.",
            name=name,
            wanted=wanted,
            count=len(arguments),
        )
        if most == 1:
            problem = Phrase(
                "{name} takes 1 argument, not {count}.", name=name, count=len(arguments)
            )
        raise FormulaError(
            problem, Phrase("Separate arguments with commas, and write decimals with a point.")
        )
    return Apply(name, arguments)
