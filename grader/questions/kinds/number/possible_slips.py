"""The small slips that can be made in a step's formula, one thing at a time."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import combinations, islice

from grader.calc.maths import OPERATIONS
from grader.formulas.evaluation import Function, compile_tree
from grader.formulas.tree import Apply, Literal, Name, Node, factors, products, rewrite, walk
from grader.marking.results import Reason
from grader.marking.steps import Step
from grader.quantities.dimension import (
    ACCELERATION,
    FORCE,
    FREQUENCY,
    LENGTH,
    MASS,
    PURE,
    ROTATION_SPEED,
)
from grader.quantities.units import Unit

#: The most inputs, ratios or calls of one formula that are altered in turn.
_MOST_PLACES = 12
_G = 9.81
_DEGREE = math.pi / 180
_EXCHANGED = {"sin": "cos", "cos": "sin", "asin": "acos", "acos": "asin"}

Slip = tuple[Reason, Function]
_divide = OPERATIONS["/"]


@lru_cache(maxsize=256)
def rescalings(unit: Unit) -> list[tuple[Reason, float]]:
    """List the factors by which a slip changes a value in `unit`, either way."""
    dimension = unit.dimension
    slips: list[tuple[Reason, float]] = []
    if dimension in (MASS, ACCELERATION):
        slips.append((Reason.WEIGHT_MASS, _G))
    if dimension == ROTATION_SPEED:
        slips.append((Reason.TWO_PI, 60 / math.tau))
    if dimension in (ROTATION_SPEED, FREQUENCY) or unit.in_turns:
        slips.append((Reason.TWO_PI, math.tau))
    elif dimension.angle:
        slips.append((Reason.DEGREES, _DEGREE))
    if dimension == LENGTH:
        slips.append((Reason.RADIUS_DIAMETER, 2.0))
    return [(reason, each) for reason, factor in slips for each in (factor, 1 / factor)]


def altered_formulas(step: Step, input_units: Mapping[str, Unit]) -> list[Slip]:
    """List the slips in a step's formula. Of two that give the same, the first is the likelier."""
    names = [name for name in step.formula.names if name in input_units][:_MOST_PLACES]
    slips = [*_input_slips(step, names, input_units), *_trigonometry_slips(step.formula.expanded)]
    if step.marker.is_rounded:
        slips += _inversions(step, names, input_units)
    return sorted(slips, key=lambda slip: slip[0] is Reason.POWER_OF_TEN)


def _changed(step: Step, names: Sequence[str], change: Callable[[float], float]) -> Function:
    follow = step.formula.follow
    return lambda values: follow({**values, **{name: change(values[name]) for name in names}})


def _input_slips(
    step: Step, names: Sequence[str], input_units: Mapping[str, Unit]
) -> Iterator[Slip]:
    for name in names:
        unit = input_units[name]
        for reason, factor in [*rescalings(unit), *_prefix_slips(unit)]:
            yield reason, _changed(step, [name], factor.__mul__)
        if unit.dimension == ACCELERATION:
            yield Reason.WEIGHT_MASS, _changed(step, [name], lambda _: 1.0)
        if unit.dimension == FORCE:  # a weight taken for a mass
            yield Reason.WEIGHT_MASS, _changed(step, [name], _G.__mul__)


def _prefix_slips(unit: Unit) -> list[tuple[Reason, float]]:
    """An input is left in its own unit, or is not brought to the millimetres of the others."""
    if unit.dimension.without_angle == PURE or unit.offset:
        return []
    if unit.factor == 1:
        return [(Reason.POWER_OF_TEN, 1e-3)] if unit.dimension.exponents[1] else []
    is_decimal = math.isclose(unit.factor, 10 ** round(math.log10(unit.factor)))
    return [(Reason.POWER_OF_TEN, 1 / unit.factor)] if is_decimal else []


def _inversions(
    step: Step, names: Sequence[str], input_units: Mapping[str, Unit]
) -> Iterator[Slip]:
    """Turn over one ratio that is a factor: a pure input, or a quotient of like inputs."""
    follow = step.formula.follow

    def reciprocal(ratio: float) -> float:
        return float(_divide(1.0, ratio))

    def swapped(a: str, b: str) -> Function:
        return lambda values: follow({**values, a: values[b], b: values[a]})

    for product in islice(products(step.formula.expanded), _MOST_PLACES):
        powers = {f.name: n for f, n in factors(product) if isinstance(f, Name) and f.name in names}
        dimensions = {name: input_units[name].dimension for name in powers}
        pure = [name for name in powers if dimensions[name] == PURE]
        for group in [*([name] for name in pure), *([pure] if len(pure) > 2 else [])]:
            yield Reason.INVERTED, _changed(step, group, reciprocal)
        for a, b in combinations(powers, 2):
            if dimensions[a] == dimensions[b] and powers[a] != powers[b]:
                yield Reason.INVERTED, swapped(a, b)


def _trigonometry_slips(tree: Node) -> Iterator[Slip]:
    def altered(change: Callable[[Apply], Node], calls: list[Apply]) -> Function:
        slipped = rewrite(tree, lambda n: change(n) if isinstance(n, Apply) and n in calls else n)
        return compile_tree(slipped, within_range=False)

    def scaled(factor: float) -> Callable[[Apply], Node]:
        return lambda call: Apply(call.operation, (Apply("*", (Literal(factor), *call.operands)),))

    def exchanged(call: Apply) -> Node:
        return Apply(_EXCHANGED[str(call.operation)], call.operands)

    applied = list(dict.fromkeys(node for node in walk(tree) if isinstance(node, Apply)))
    if calls := [node for node in applied if node.operation in ("sin", "cos", "tan")]:
        yield Reason.DEGREES, altered(scaled(_DEGREE), calls)
        yield Reason.DEGREES, altered(scaled(1 / _DEGREE), calls)
    waves = [node for node in applied if node.operation in _EXCHANGED][:_MOST_PLACES]
    for call in waves:
        yield Reason.SIN_COS, altered(exchanged, [call])
    if len(waves) > 1:
        yield Reason.SIN_COS, altered(exchanged, waves)
