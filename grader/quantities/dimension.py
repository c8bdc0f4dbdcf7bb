"""Physical dimensions, with the angle counted as one."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

from grader.phrases import Phrase

Exponent = int | Fraction

#: The base units, in the order of a dimension's exponents.
BASE_SYMBOLS = ("kg", "m", "s", "K", "A", "mol", "rad")


@dataclass(frozen=True, slots=True)
class Dimension:
    """The exponents of the base units. Counting the angle is what tells rpm from Hz."""

    exponents: tuple[Exponent, ...]

    @classmethod
    def of(cls, **exponents: Exponent) -> Dimension:
        """Build a dimension from base symbols: `Dimension.of(m=1, s=-1)` is a speed."""
        return cls(tuple(exponents.get(symbol, 0) for symbol in BASE_SYMBOLS))

    @property
    def angle(self) -> Exponent:
        return self.exponents[-1]

    @property
    def without_angle(self) -> Dimension:
        return Dimension((*self.exponents[:-1], 0))

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: Exponent) -> Dimension:
        return Dimension(tuple(exponent * power for exponent in self.exponents))

    def __str__(self) -> str:
        """Describe the dimension to an author: `a force (N)`, `a quantity in kg*m`."""
        if self in _NAMES:
            return _NAMES[self]
        powers = [
            symbol if power == 1 else f"{symbol}^{power if power % 1 == 0 else f'({power})'}"
            for symbol, power in zip(BASE_SYMBOLS, self.exponents, strict=True)
            if power
        ]
        return Phrase("a quantity in {names}", names="*".join(powers))


PURE = Dimension.of()
ANGLE = Dimension.of(rad=1)
LENGTH = Dimension.of(m=1)
MASS = Dimension.of(kg=1)
TIME = Dimension.of(s=1)
TEMPERATURE = Dimension.of(K=1)
FREQUENCY = TIME**-1
ROTATION_SPEED = ANGLE / TIME
ACCELERATION = LENGTH / TIME**2
FORCE = MASS * ACCELERATION
TORQUE = FORCE * LENGTH

_NAMES = {
    PURE: Phrase("a pure number"),
    ANGLE: Phrase("an angle (rad)"),
    LENGTH: Phrase("a length (m)"),
    LENGTH**2: Phrase("an area (m^2)"),
    LENGTH**3: Phrase("a volume (m^3)"),
    MASS: Phrase("a mass (kg)"),
    TIME: Phrase("a time (s)"),
    TEMPERATURE: Phrase("a temperature (K)"),
    FREQUENCY: Phrase("a frequency (1/s)"),
    ROTATION_SPEED: Phrase("a rotation speed (rad/s)"),
    LENGTH / TIME: Phrase("a speed (m/s)"),
    ACCELERATION: Phrase("an acceleration (m/s^2)"),
    FORCE: Phrase("a force (N)"),
    FORCE / LENGTH: Phrase("a force per length (N/m)"),
    FORCE / LENGTH**2: Phrase("a stress or pressure (Pa)"),
    TORQUE: Phrase("a torque or energy (N*m)"),
    TORQUE / TIME: Phrase("a power (W)"),
}
