"""What a name or a formula stands for: a quantity of some dimension, a truth, or a text."""

from dataclasses import dataclass
from typing import Literal

from grader.calc.measures import Measure
from grader.phrases import Phrase
from grader.quantities.dimension import PURE, Dimension
from grader.quantities.units import Unit


@dataclass(frozen=True, slots=True)
class ValueType:
    kind: Literal["number", "truth", "text"] = "number"
    #: None for a literal zero, which has whatever dimension is needed.
    dimension: Dimension | None = PURE
    in_turns: bool = False
    #: 1 for a temperature in °C or °F, 0 for a difference or any other quantity. None where only
    #: the author knows, as for a value in kelvins.
    temperatures: int | None = 0
    #: The length of a list, or None for a single value.
    items: int | None = None

    @classmethod
    def of(cls, unit: Unit) -> "ValueType":
        temperatures = (1 if unit.offset else None) if unit.is_temperature else 0
        return cls("number", unit.dimension, unit.in_turns, temperatures)

    @classmethod
    def measured(cls, measure: Measure) -> "ValueType":
        return cls.of(measure.unit) if measure.kind == "number" else cls(measure.kind)

    def __str__(self) -> str:
        if self.items is not None:
            return Phrase("a list")
        if self.kind == "number":
            return str(self.dimension or PURE)
        return Phrase("a condition") if self.kind == "truth" else Phrase("a text")


NUMBER = ValueType()
TRUTH = ValueType("truth")
TEXT = ValueType("text")
