"""Cylindrical worms and their wheels, on shafts at right angles."""

from typing import Annotated

from grader.calc.gears import PressureAngle
from grader.calc.law import law
from grader.calc.maths import Number, above, at_least, at_most, atan, cos, pi, rad, sin, tan
from grader.calc.measures import (
    Angle,
    Count,
    Force,
    Length,
    Load,
    Measure,
    Ratio,
    RotationSpeed,
    Size,
    Speed,
    Truth,
)
from grader.phrases import Phrase

LeadAngle = Annotated[Number, Measure("deg", above=0, at_most=45)]
MeshFriction = Annotated[Number, Measure(at_least=0, at_most=0.3)]

_GEOMETRY = "The worm's axial module is the wheel's transverse module. No profile shift."
_MESH = "The whole load acts at the pitch point, with constant friction. Bearings lose nothing."
_WORM_DRIVES = f"The worm drives. {_MESH}"


@law(assumes="Fixed axes.")
def ratio(starts: Count, Z: Count) -> Ratio:
    """Speed of a wheel of `Z` teeth over that of its worm of `starts` threads."""
    return starts / Z


@law(assumes=_GEOMETRY)
def lead(mx: Size, starts: Count) -> Length:
    """Axial length of one turn of a thread, on a worm of axial module `mx` and `starts` threads."""
    return pi * mx * starts


@law(
    assumes=_GEOMETRY,
    needs={Phrase("a lead angle of 45° at most"): lambda mx, starts, d1: at_most(mx * starts, d1)},
)
def lead_angle(mx: Size, starts: Count, d1: Size) -> Angle:
    """Lead angle of a worm of axial module `mx`, `starts` threads and pitch diameter `d1`.

    It is measured from the plane of rotation, and equals the helix angle of the wheel.
    """
    return atan(mx * starts / d1)


@law(assumes=_GEOMETRY)
def centre_distance(mx: Size, d1: Size, Z: Count) -> Length:
    """Centre distance of a worm of pitch diameter `d1` and module `mx` and a wheel of `Z` teeth."""
    return (d1 + mx * Z) / 2


@law(assumes="At the pitch point.")
def sliding_speed(d1: Size, N: RotationSpeed, gamma: LeadAngle) -> Speed:
    """Sliding speed of a worm of pitch diameter `d1` and lead angle `gamma` that turns at `N`."""
    return rad(N) * d1 / (2 * cos(gamma))


@law(assumes=_MESH)
def friction_angle(f: MeshFriction, alpha_n: PressureAngle) -> Angle:
    """Apparent friction angle, for a coefficient `f` on flanks of pressure angle `alpha_n`."""
    return atan(f / cos(alpha_n))


@law(assumes=_WORM_DRIVES)
def efficiency(gamma: LeadAngle, f: MeshFriction, alpha_n: PressureAngle) -> Ratio:
    """Efficiency for a lead angle `gamma`, friction `f` and normal pressure angle `alpha_n`."""
    return tan(gamma) / tan(gamma + friction_angle.compute(f, alpha_n))


@law(
    assumes=f"The wheel drives. {_MESH}",
    needs={
        Phrase("a lead angle of at least the friction angle"): lambda gamma, f, alpha_n: at_least(
            gamma, friction_angle.compute(f, alpha_n)
        )
    },
)
def reverse_efficiency(gamma: LeadAngle, f: MeshFriction, alpha_n: PressureAngle) -> Ratio:
    """Efficiency backwards, for a lead angle `gamma`, friction `f` and pressure angle `alpha_n`."""
    return tan(gamma - friction_angle.compute(f, alpha_n)) / tan(gamma)


@law(assumes="At rest and without vibration, which can release a worm that friction would hold.")
def self_locking(gamma: LeadAngle, f: MeshFriction, alpha_n: PressureAngle) -> Truth:
    """Whether friction `f` stops the wheel from driving, for angles `gamma` and `alpha_n`."""
    return above(friction_angle.compute(f, alpha_n), gamma)


@law(assumes=_WORM_DRIVES)
def axial_force(Ft: Load, gamma: LeadAngle, f: MeshFriction, alpha_n: PressureAngle) -> Force:
    """Thrust on a worm whose tangential force is `Ft`; it is the wheel's tangential force.

    `gamma` is the lead angle, `f` the friction and `alpha_n` the normal pressure angle.
    """
    return Ft / tan(gamma + friction_angle.compute(f, alpha_n))


@law(assumes=_WORM_DRIVES)
def radial_force(Ft: Load, gamma: LeadAngle, f: MeshFriction, alpha_n: PressureAngle) -> Force:
    """Force that parts the wheel from a worm whose tangential force is `Ft`.

    `gamma` is the lead angle, `f` the friction and `alpha_n` the normal pressure angle.
    """
    return Ft * sin(alpha_n) / (cos(alpha_n) * sin(gamma) + f * cos(gamma))
