"""Formulas that pass the dimension check and are still likely to be wrong."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from grader.formulas.tree import PI, Apply, Literal, Name, Node, factors, walk
from grader.formulas.value_types import ValueType
from grader.phrases import Phrase
from grader.quantities.dimension import ANGLE, ROTATION_SPEED


class FormulaWarning(NamedTuple):
    code: str
    problem: str
    remedy: str


def doubts_about(node: Node, scope: Mapping[str, ValueType]) -> list[FormulaWarning]:
    products = (each for each in walk(node) if isinstance(each, Apply))
    found = [
        doubt
        for product in products
        if product.operation in ("*", "/")
        for doubt in _doubts(list(factors(product)), scope)
    ]
    return list(dict.fromkeys(found))


def _doubts(
    terms: list[tuple[Node, int]], scope: Mapping[str, ValueType]
) -> Iterator[FormulaWarning]:
    numbers = [(f.number, power) for f, power in terms if isinstance(f, Literal) and f != PI]
    size = math.prod(abs(number) ** power for number, power in numbers if 1e-9 < number < 1e9)
    pi_power = sum(power for factor, power in terms if factor == PI)
    by_hand = {ROTATION_SPEED: (1 / 30, 2), ANGLE: (1 / 180,)}
    for name in (factor.name for factor, _ in terms if isinstance(factor, Name)):
        value_type = scope[name]
        conversions = by_hand.get(value_type.dimension, ()) if value_type.dimension else ()
        if abs(pi_power) == 1 and any(math.isclose(size**pi_power, c) for c in conversions):
            problem = Phrase(
                "The formula converts {name} by hand, but {name} already has a unit.", name=name
            )
            remedy = Phrase(
                "Remove the factor. Write rad({name}) for radians, turns({name}) for turns.",
                name=name,
            )
            yield FormulaWarning("converted-by-hand", problem, remedy)
        if value_type.temperatures == 1:
            problem = Phrase(
                "{name} is a temperature, so this product counts it from absolute zero.", name=name
            )
            remedy = Phrase("If it is a difference, give it the unit delta_degC.")
            yield FormulaWarning("absolute-temperature", problem, remedy)
