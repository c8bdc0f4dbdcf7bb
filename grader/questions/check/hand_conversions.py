"""Finds a factor such as 60 or 1000 that converts a value which already has its unit."""

import math
from collections.abc import Callable, Iterator

from grader.formulas.dimension_check import check
from grader.formulas.formula import Formula
from grader.formulas.tree import (
    Apply,
    FormulaError,
    Literal,
    Name,
    Node,
    factors,
    names_in,
    products,
    walk,
)
from grader.phrases import Phrase
from grader.quantities.dimension import ANGLE, Dimension
from grader.quantities.units import Unit
from grader.questions.kinds.check_data import StepWarning
from grader.questions.model.definition import QuestionDefinition


def _is_timed(dimension: Dimension) -> bool:
    """The seconds in a force or a stress are never converted."""
    mass, _, time, *_ = dimension.exponents
    return bool(time % 2 if mass else time)


def _is_prefixed(dimension: Dimension) -> bool:
    return any(dimension.exponents[:2]) or dimension == ANGLE


#: The numbers that convert, with the dimensions that they are used on. 9550 and the rest are the
#: handbooks' constants between a power, a torque and a speed in rpm.
_FACTORS: list[tuple[tuple[float, ...], Callable[[Dimension], bool]]] = [
    ((60, 3600, 3.6, 60e3, 9549, 9550, 9.55, 5252, 63000, 63025, 33000), _is_timed),
    ((1e3, 1e6, 1e9, 1e12, 25.4), _is_prefixed),
]
_COMPARISONS = ("<", "<=", ">", ">=")


def hand_conversions(
    formula: Formula, unit: Unit, model: QuestionDefinition
) -> Iterator[StepWarning]:
    if any(doubt.code == "converted-by-hand" for doubt in formula.doubts):
        return
    for product in products(formula.tree):
        parts = [each for each, _ in factors(product)]
        numbers = [n for each in parts if (n := _bare_number(each))]
        if not numbers or _is_a_share(product, formula.tree, unit, model):
            continue
        if unit.dimension.angle and _makes_degrees(product):
            problem = Phrase(
                "The formula converts radians to degrees by hand, "
                "but units are converted automatically."
            )
            yield StepWarning("converted-by-hand", problem, Phrase("Remove the factor"))
            return
        measured = [(each, _dimension(each, model)) for each in parts if names_in(each)]
        for known, applies in _FACTORS:
            found = [n for n in numbers if any(_is_either_way(n, factor) for factor in known)]
            converted = [each for each, dimension in measured if dimension and applies(dimension)]
            if found and converted:
                names = ", ".join(dict.fromkeys(n for each in converted for n in names_in(each)))
                problem = Phrase(
                    "The factor {found:g} seems to convert {names} by hand, but units are "
                    "converted automatically.",
                    found=found[0],
                    names=names,
                )
                yield StepWarning("converted-by-hand", problem, Phrase("Remove the factor"))
                return


def _makes_degrees(product: Node) -> bool:
    """Spot 180 / pi. Its radians often have no unit, as in T * L / (G * J)."""
    numbers = {(_bare_number(each), power) for each, power in factors(product)}
    return (57.3, 1) in numbers or {(180, 1), (math.pi, -1)} <= numbers


def _bare_number(node: Node) -> float | None:
    match node:
        case Literal(number=number, unit=unit) if not unit.terms:
            return abs(number)
        case Apply("^", (Literal(number=10), Literal(number=power))) if abs(power) < 20:
            return float(10**power)
        case Apply("^", (Literal(number=10), Apply("negative", (Literal(number=power),)))):
            return float(10**-power) if abs(power) < 20 else None
    return None


def _is_either_way(number: float, factor: float) -> bool:
    return math.isclose(number, factor) or math.isclose(number * factor, 1)


def _dimension(node: Node, model: QuestionDefinition) -> Dimension | None:
    try:
        return check(node, model.scope, None, "").value_type.dimension
    except FormulaError:  # it names symbols, which have no unit to convert from
        return None


def _is_a_share(product: Node, whole: Node, unit: Unit, model: QuestionDefinition) -> bool:
    """Spot a limit such as L / 1000, unless the result is asked in a larger unit than L."""
    parts = list(factors(product))
    names = [each.name for each, _ in parts if isinstance(each, Name)]
    if len(parts) != 2 or len(names) != 1:
        return False
    size = math.prod(n**power for each, power in parts if (n := _bare_number(each)))
    own = model.unit_of(names[0])
    if not own or size > 1 or _is_timed(own.dimension):
        return False
    if product == whole:
        return own.factor >= unit.factor
    compared = (n for n in walk(whole) if isinstance(n, Apply) and n.operation in _COMPARISONS)
    return any(product in node.operands for node in compared)
