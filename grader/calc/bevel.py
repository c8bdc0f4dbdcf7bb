"""Straight bevel gears."""

from typing import Annotated

from grader.calc.gears import PressureAngle
from grader.calc.law import law
from grader.calc.maths import Number, atan, atan2, below, cos, sin, tan
from grader.calc.measures import (
    AcuteAngle,
    Angle,
    Count,
    Force,
    Length,
    Load,
    Measure,
    Ratio,
    Size,
    TorqueLoad,
)
from grader.phrases import Phrase

ConeAngle = Annotated[Number, Measure("deg", above=0, at_most=90)]
ShaftAngle = Annotated[Number, Measure("deg", above=0, below=180)]

_ONE_APEX = "The pitch cones share their apex."
_MID_FACE = "Straight teeth. The whole load acts on the pitch cone, in mid-face, without friction."


@law(assumes=f"Shafts at right angles. {_ONE_APEX}")
def cone_angle(Z: Count, Z_mate: Count) -> Angle:
    """Half-angle of the pitch cone of a gear of `Z` teeth that meshes with one of `Z_mate`."""
    return atan(Z / Z_mate)


@law(assumes=_ONE_APEX)
def angular_cone_angle(Z: Count, Z_mate: Count, Sigma: ShaftAngle) -> Angle:
    """Half-angle of the pitch cone of `Z` teeth that mesh with `Z_mate`, on shafts at `Sigma`."""
    return atan2(sin(Sigma), Z_mate / Z + cos(Sigma))


@law(assumes=_ONE_APEX)
def cone_distance(d: Size, delta: ConeAngle) -> Length:
    """Slant length of a pitch cone of half-angle `delta`, from its apex to its diameter `d`."""
    return d / (2 * sin(delta))


@law(
    assumes="The pitch diameter is that of the large end.",
    needs={
        Phrase("a face that stops short of the apex"): lambda d, b, delta: below(
            b * sin(delta), d / 2
        )
    },
)
def mean_radius(d: Size, b: Size, delta: ConeAngle) -> Length:
    """Pitch radius in mid-face, for a pitch diameter `d`, face width `b` and cone angle `delta`."""
    return d / 2 - b / 2 * sin(delta)


@law(assumes="An addendum of one module at the large end, without profile shift.")
def tip_diameter(d: Size, m: Size, delta: ConeAngle) -> Length:
    """Outside diameter of a gear of pitch diameter `d`, module `m` and cone angle `delta`."""
    return d + 2 * m * cos(delta)


@law(assumes="Tredgold's approximation: the profile is drawn on the back cone.")
def virtual_teeth(Z: Count, delta: AcuteAngle) -> Ratio:
    """Teeth of the spur gear whose tooth is shaped like that of `Z` teeth on a cone of `delta`."""
    return Z / cos(delta)


@law(assumes=_MID_FACE)
def tangential_force(C: TorqueLoad, Rm: Size) -> Force:
    """Tangential force on a gear of mean pitch radius `Rm` that carries a torque `C`."""
    return C / Rm


@law(assumes=_MID_FACE)
def radial_force(Ft: Load, alpha: PressureAngle, delta: ConeAngle) -> Force:
    """Force towards the axis, from tangential force `Ft`, pressure angle `alpha`, cone `delta`."""
    return Ft * tan(alpha) * cos(delta)


@law(assumes=_MID_FACE)
def axial_force(Ft: Load, alpha: PressureAngle, delta: ConeAngle) -> Force:
    """Thrust from the apex, from tangential force `Ft`, pressure angle `alpha` and cone `delta`."""
    return Ft * tan(alpha) * sin(delta)
