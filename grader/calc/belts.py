"""Flat, V and toothed belts on two pulleys."""

from typing import Annotated

from grader.calc.law import law
from grader.calc.maths import Number, above, asin, at_least, cos, exp, maximum, pi, rad, sin, sqrt
from grader.calc.measures import (
    Angle,
    Count,
    Force,
    Friction,
    Length,
    Load,
    Measure,
    Power,
    Ratio,
    RotationSpeed,
    Size,
    Speed,
)
from grader.phrases import Phrase

Wrap = Annotated[Number, Measure("deg", above=0, below=360)]
GrooveAngle = Annotated[Number, Measure("deg", at_least=30, at_most=60)]
BeltSpeed = Annotated[Number, Measure("m/s", above=0)]
LinearMass = Annotated[Number, Measure("kg/m", above=0)]
TensionRatio = Annotated[Number, Measure(above=1)]
Slip = Annotated[Number, Measure(at_least=0, at_most=0.05)]

_THIN = "A thin belt with straight strands. Diameters are taken at its pitch line."
_SERIES = f"{_THIN} The usual approximation, within 0.2 % in its range."
_SLIPPING = "The belt is about to slip. At speed, tensions are net of the centrifugal tension."
_APART = {"a > (d1 + d2) / 2": lambda d1, d2, a: above(a, (d1 + d2) / 2)}
_TIGHT_AND_SLACK = {"T1 >= T2": lambda T1, T2: at_least(T1, T2)}


@law(assumes=_THIN)
def ratio(d_driving: Size, d_driven: Size, slip: Slip) -> Ratio:
    """Speed of a pulley of diameter `d_driven` over that of `d_driving`, less a share `slip`."""
    return (1 - slip) * d_driving / d_driven


@law(assumes=f"{_THIN} No slip.")
def speed(d: Size, N: RotationSpeed) -> Speed:
    """Speed of a belt on a pulley of diameter `d` that turns at `N`."""
    return rad(N) * d / 2


@law(assumes="A toothed belt.")
def pulley_diameter(p: Size, Z: Count) -> Length:
    """Pitch diameter of a pulley of `Z` teeth, for a belt of pitch `p`."""
    return p * Z / pi


@law(
    assumes=_SERIES, needs={**_APART, "a >= |d2 - d1|": lambda d1, d2, a: at_least(a, abs(d2 - d1))}
)
def open_length(d1: Size, d2: Size, a: Size) -> Length:
    """Length of an open belt on pulleys of diameters `d1` and `d2`, at a centre distance `a`."""
    return 2 * a + pi * (d1 + d2) / 2 + (d2 - d1) ** 2 / (4 * a)


@law(assumes=_SERIES, needs={"a >= d1 + d2": lambda d1, d2, a: at_least(a, d1 + d2)})
def crossed_length(d1: Size, d2: Size, a: Size) -> Length:
    """Length of a crossed belt on pulleys of diameters `d1` and `d2`, at a centre distance `a`."""
    return 2 * a + pi * (d1 + d2) / 2 + (d1 + d2) ** 2 / (4 * a)


def _long_enough(d1: Number, d2: Number, L: Number) -> Number:
    closest = maximum((d1 + d2) / 2, abs(d2 - d1))
    return above(L, open_length.compute(d1, d2, closest))


@law(
    assumes=_SERIES,
    needs={Phrase("a length L that gives a > (d1 + d2) / 2 and |d2 - d1|"): _long_enough},
)
def centre_distance(d1: Size, d2: Size, L: Size) -> Length:
    """Centre distance at which an open belt of length `L` fits pulleys of diameters `d1`, `d2`."""
    straight = L - pi * (d1 + d2) / 2
    return (straight + sqrt(straight**2 - 2 * (d2 - d1) ** 2)) / 4


@law(assumes=_THIN, needs=_APART)
def open_wrap(d1: Size, d2: Size, a: Size) -> Angle:
    """Wrap of an open belt on the pulley of diameter `d1`, at a distance `a` from that of `d2`."""
    return pi - 2 * asin((d2 - d1) / (2 * a))


@law(assumes=_THIN, needs=_APART)
def crossed_wrap(d1: Size, d2: Size, a: Size) -> Angle:
    """Wrap of a crossed belt on either pulley, of diameters `d1` and `d2` at a distance `a`."""
    return pi + 2 * asin((d1 + d2) / (2 * a))


@law(assumes="The belt bears on the flanks of the groove only. No radial friction.")
def wedge_friction(f: Friction, groove: GrooveAngle) -> Ratio:
    """Apparent friction of a V-belt of coefficient `f`, in a groove of full angle `groove`."""
    return f / sin(groove / 2)


@law(assumes=_SLIPPING)
def tension_ratio(f: Friction, theta: Wrap) -> Ratio:
    """Tight tension over slack tension, for an (apparent) friction `f` over a wrap `theta`."""
    return exp(f * rad(theta))


@law(assumes="Steady speed.")
def effective_pull(P: Power, v: BeltSpeed) -> Force:
    """Tight tension less slack tension, in a belt that carries a power `P` at a speed `v`."""
    return P / v


@law(assumes=_SLIPPING)
def tight_tension(F: Load, k: TensionRatio) -> Force:
    """Tension of the tight strand, for an effective pull `F` and a tension ratio `k`."""
    return F * k / (k - 1)


@law(assumes=_SLIPPING)
def slack_tension(F: Load, k: TensionRatio) -> Force:
    """Tension of the slack strand, for an effective pull `F` and a tension ratio `k`."""
    return F / (k - 1)


@law(assumes=_SLIPPING)
def largest_power(T1: Load, k: TensionRatio, v: BeltSpeed) -> Power:
    """Power that a belt carries at a speed `v`, with a tight tension `T1` and tension ratio `k`."""
    return T1 * (1 - 1 / k) * v


@law(assumes="Steady speed. It adds to both strands, and does not load the shafts.")
def centrifugal_tension(mu: LinearMass, v: BeltSpeed) -> Force:
    """Tension due to the speed `v` of a belt whose mass per unit length is `mu`."""
    return mu * v**2


@law(assumes="A linear elastic belt at a fixed centre distance.", needs=_TIGHT_AND_SLACK)
def initial_tension(T1: Load, T2: Load) -> Force:
    """Tension at rest of a belt whose strands run at `T1` (tight) and `T2` (slack)."""
    return (T1 + T2) / 2


@law(assumes="The tensions are net of the centrifugal tension.", needs=_TIGHT_AND_SLACK)
def shaft_load(T1: Load, T2: Load, theta: Wrap) -> Force:
    """Resultant of the tensions `T1` and `T2` on a pulley that the belt wraps by `theta`."""
    return sqrt(T1**2 + T2**2 - 2 * T1 * T2 * cos(theta))
