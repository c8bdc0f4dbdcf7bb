"""Rewrites a handbook's formula, such as `pi*d*n/60`, for values that carry their units.

The author meant what a calculator gives for the bare numbers. So we try the formula without some
of its factors, and offer a version only if it gives those same results.
"""

import ast
import math
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import partial
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.formulas.author_parser import parse, with_stand_ins
from grader.formulas.definitions import Definitions
from grader.formulas.evaluation import compile_tree, constant_value, quietly
from grader.formulas.formula import compile_formula
from grader.formulas.function_check import FunctionChecker
from grader.formulas.tree import Apply, FormulaError, Literal, Name, Node, names_in, rewrite, walk
from grader.formulas.value_types import NUMBER, ValueType
from grader.quantities.dimension import TIME, TORQUE
from grader.quantities.units import Unit

#: The numbers that convert, either way up.
_FACTORS = (
    *(2, math.pi, 30, 60, 180, 360, 57.3, 3600, 3.6, 30e3, 60e3, 25.4, 12),
    *(9549, 9550, 9.55, 9.549, 9.55e6, 5252, 63000, 63025, 33000, 1e3, 1e6, 1e9, 1e12),
)
#: These also occur in laws. So does the million of turns in which a bearing's life is counted.
_MAY_STAY = (2, math.pi, 12)
#: These bound the work: each factor doubles the versions to try.
_MOST_FACTORS, _LONGEST, _MOST_TRIED = 5, 200, 2000
_POINTS = 200
#: Handbooks round their constants: 63000 stands for 63025.
_CLOSE = 5e-4
_ANGLE_COUNTS = {"rad": 1.0, "turns": 2 * math.pi}


class Mend(NamedTuple):
    """A formula as it is written, and what it should become."""

    old: str
    new: str


class _Version(NamedTuple):
    text: str
    drops_factors: bool
    #: In SI, at each of the points.
    results: Number


class Mender:
    """Mends the formulas of one question, until that has cost too much."""

    def __init__(self) -> None:
        self.tried = 0

    def mend(self, text: str, unit_of: Callable[[str], Unit | None], unit: Unit) -> Mend | None:
        if not 0 < len(text) <= _LONGEST or self.tried > _MOST_TRIED or unit.offset:
            return None
        try:
            tree = parse(text)
        except FormulaError:
            return None
        units = {name: own for name in names_in(tree) if (own := unit_of(name)) and not own.offset}
        if len(units) != len(names_in(tree)) or not _is_plain(tree):
            return None
        chance = np.random.default_rng(0)
        values = {n: own.factor * 10 ** chance.uniform(-2, 5, _POINTS) for n, own in units.items()}
        with quietly():
            versions = sorted(self._versions(text, units, values, unit), key=lambda v: len(v.text))
            for index, meant in enumerate(_meanings(tree, units, values, unit)):
                for version in versions:
                    if (version.drops_factors or not index) and _agree(version.results, meant):
                        return None if parse(version.text) == tree else Mend(text, version.text)
        return None

    def _versions(
        self, text: str, units: Mapping[str, Unit], values: Mapping[str, Number], unit: Unit
    ) -> Iterator[_Version]:
        scope = {name: ValueType.of(own) for name, own in units.items()}
        turning = {name for name, own in units.items() if own.in_turns}
        for written, drops_factors in _rewritings(text, turning, unit.in_turns):
            self.tried += 1
            try:
                formula = compile_formula(written, scope, ValueType.of(unit))
            except FormulaError:
                continue
            if not formula.doubts:
                yield _Version(written, drops_factors, formula.follow(values))


def _is_plain(tree: Node) -> bool:
    """Whether a calculator could work it out: it has numbers, but no quantity in quotes."""
    if any(isinstance(each, Literal) and each.quoted for each in walk(tree)):
        return False
    try:
        bare = rewrite(tree, _uncounted)
        FunctionChecker(dict.fromkeys(names_in(tree), NUMBER), Definitions()).whole(
            bare, NUMBER, ""
        )
    except FormulaError:
        return False
    return True


def _uncounted(node: Node) -> Node:
    is_count = isinstance(node, Apply) and node.operation in _ANGLE_COUNTS
    return node.operands[0] if isinstance(node, Apply) and is_count else node


def _meanings(
    tree: Node, units: Mapping[str, Unit], values: Mapping[str, Number], unit: Unit
) -> Iterator[Number]:
    """Yield the results, in SI, under each habit of keying numbers in. The likeliest is first."""
    for size_of, trusts_counts in product((_as_given, _unprefixed, _in_kilowatts), (False, True)):
        numbers = {name: values[name] / size_of(own) for name, own in units.items()}

        keyed = rewrite(tree, partial(_keyed, units=units, trusts_counts=trusts_counts))
        compute = compile_tree(keyed, within_range=False)
        yield compute(numbers | {f"{n}'": each for n, each in values.items()}) * size_of(unit)


def _keyed(node: Node, units: Mapping[str, Unit], trusts_counts: bool) -> Node:
    """Let `sin(a)`, and perhaps `rad(n)`, take the value in SI, whose name has a prime."""
    match node:
        case Apply("sin" | "cos" | "tan" as function, (Name(name),)):
            return Apply(function, (Name(f"{name}'"),))
        case Apply("rad" | "turns" as count, (Name(name),)) if trusts_counts and name in units:
            size = _ANGLE_COUNTS[count] ** float(units[name].dimension.angle)
            return Apply("/", (Name(f"{name}'"), Literal(size)))
    return _uncounted(node)


def _as_given(unit: Unit) -> float:
    return unit.factor


def _unprefixed(unit: Unit) -> float:
    """Take mm as m and kW as W, but leave rpm and hours."""
    power = math.log10(unit.factor)
    return 1.0 if math.isclose(power, round(power), abs_tol=1e-9) else unit.factor


def _in_kilowatts(unit: Unit) -> float:
    return 1e3 if unit.dimension == TORQUE / TIME else _unprefixed(unit)


def _agree(found: Number, meant: Number) -> bool:
    is_telling = np.isfinite(meant) & (meant != 0)
    same = np.isclose(found, meant, rtol=_CLOSE, atol=0, equal_nan=True)
    return bool(np.all(same) and np.mean(is_telling) > 0.05)


def _rewritings(text: str, turning: Collection[str], in_turns: bool) -> Iterator[tuple[str, bool]]:
    """Leave out each set of factors, and say in each way what the angles count."""
    tree, atoms = with_stand_ins(text)
    products = (each for each in ast.walk(tree) if _is_product(each))
    sides = (side for each in products for side in ast.iter_child_nodes(each))
    numbers = {each: _number(each, atoms) for each in sides if isinstance(each, ast.expr)}
    factors = [each for each, number in numbers.items() if _is_among(number, _FACTORS)]
    may_stay = (*_MAY_STAY, 1e6) if turning else _MAY_STAY
    must_go = {each for each in factors if not _is_among(numbers[each], may_stay)}
    if len(factors) > _MOST_FACTORS:
        return
    for count in range(len(factors) + 1):
        for dropped, function in product(combinations(factors, count), ("", *_ANGLE_COUNTS)):
            if (function and not turning) or not must_go.issubset(dropped):
                continue
            counted = [f"{function}({a})" if function and a in turning else a for a in atoms]
            written = _written(_without(tree, dropped), counted)
            written = re.sub(r"\b(?:rad|turns)\(((?:rad|turns)\([\w.]+\))\)", r"\1", written)
            yield written, bool(dropped)
            if in_turns and not function:
                whole = written if _is_product(tree) else f"({written})"
                yield f'{whole} * "1 rev"', bool(dropped)


def _is_product(node: ast.AST) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div)


def _number(node: ast.expr, atoms: list[str]) -> float:
    """Return the value of a factor such as 60 or 10^-3, or zero for any other."""
    is_power = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow)
    if not (is_power or isinstance(node, ast.Name)):
        return 0
    factor = parse(_written(node, atoms))
    return (_is_plain(factor) and constant_value(rewrite(factor, _uncounted))) or 0


def _is_among(number: float, known: Collection[float]) -> bool:
    return any(math.isclose(number, each) or math.isclose(number * each, 1) for each in known)


def _written(node: ast.expr, atoms: list[str]) -> str:
    source = ast.unparse(node).replace(" ** ", "^")
    return re.sub(r"_(\d+)", lambda stand_in: atoms[int(stand_in[1])], source)


_ONE = ast.Constant(1)


def _without(node: ast.expr, dropped: Collection[ast.expr]) -> ast.expr:
    match node:
        case _ if node in dropped:
            return _ONE
        case ast.BinOp(left, operator, right):
            left, right = _without(left, dropped), _without(right, dropped)
            if _is_product(node) and right is _ONE:
                return left
            if isinstance(operator, ast.Mult) and left is _ONE:
                return right
            return ast.BinOp(left, operator, right)
        case ast.UnaryOp(sign, operand):
            return ast.UnaryOp(sign, _without(operand, dropped))
        case ast.Call(function, arguments):
            return ast.Call(function, [_without(each, dropped) for each in arguments], [])
    return node
