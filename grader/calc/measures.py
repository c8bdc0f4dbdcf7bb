"""What a law's arguments and result are: a unit, and the range in which the law holds."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from grader.calc import maths
from grader.calc.maths import Number
from grader.phrases import Phrase
from grader.quantities.unit_parser import parse_unit
from grader.quantities.units import Unit


@dataclass(frozen=True)
class Measure:
    """The annotation of an argument or a result. Its bounds are in its unit."""

    spelling: str = ""
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None
    whole: bool = False
    kind: Literal["number", "truth", "text"] = "number"

    @property
    def unit(self) -> Unit:
        return parse_unit(self.spelling)

    def bounds(self) -> Iterator[tuple[str, float]]:
        """Yield each bound as a comparison and a limit."""
        limits = {">": self.above, ">=": self.at_least, "<": self.below, "<=": self.at_most}
        return ((sign, limit) for sign, limit in limits.items() if limit is not None)

    def conditions(self, name: str, value: Number) -> Iterator[tuple[str, Number]]:
        """Yield each bound in words, with where the SI `value` keeps to it."""
        for sign, limit in self.bounds():
            holds = maths.OPERATIONS[sign](value, self.unit.to_si(limit))
            yield f"{name} {sign} {limit:g} {self.spelling if limit else ''}".strip(), holds
        if self.whole:
            yield (
                Phrase("a whole number for {name}", name=name),
                maths.equal(value, np.round(value)),
            )


Ratio = Annotated[Number, Measure()]
Count = Annotated[Number, Measure(at_least=1, whole=True)]
Truth = Annotated[Number, Measure(kind="truth")]
Text = Annotated[Number, Measure(kind="text")]

Length = Annotated[Number, Measure("mm")]
#: A length that a part cannot do without, such as its diameter.
Size = Annotated[Number, Measure("mm", above=0)]
Force = Annotated[Number, Measure("N")]
#: The magnitude of a force.
Load = Annotated[Number, Measure("N", at_least=0)]
Torque = Annotated[Number, Measure("N*m")]
#: The magnitude of a torque.
TorqueLoad = Annotated[Number, Measure("N*m", at_least=0)]
Stress = Annotated[Number, Measure("MPa")]
#: A strength, an allowable stress or a modulus.
Strength = Annotated[Number, Measure("MPa", above=0)]
Power = Annotated[Number, Measure("W")]
RotationSpeed = Annotated[Number, Measure("rpm")]
Friction = Annotated[Number, Measure(above=0, at_most=2)]
Efficiency = Annotated[Number, Measure(above=0, at_most=1)]
Angle = Annotated[Number, Measure("deg")]
AcuteAngle = Annotated[Number, Measure("deg", above=0, below=90)]
Area = Annotated[Number, Measure("mm^2", above=0)]
Mass = Annotated[Number, Measure("kg", above=0)]
Speed = Annotated[Number, Measure("m/s")]
Duration = Annotated[Number, Measure("s", at_least=0)]
Poisson = Annotated[Number, Measure(at_least=0, at_most=0.5)]
Density = Annotated[Number, Measure("kg/m^3", above=0)]
Energy = Annotated[Number, Measure("J")]
Stiffness = Annotated[Number, Measure("N/mm", above=0)]
Bore = Annotated[Number, Measure("mm", at_least=0)]
Lead = Annotated[Number, Measure("mm/rev", above=0)]
Positive = Annotated[Number, Measure(above=0)]
Running = Annotated[Number, Measure("rpm", above=0)]
Pressure = Annotated[Number, Measure("MPa", at_least=0)]
