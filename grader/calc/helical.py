"""Helical gears on parallel shafts, and profile shift. A helix angle of zero gives spur gears."""

from typing import Annotated

from grader.calc import gears
from grader.calc.gears import PressureAngle, TransverseAngle
from grader.calc.law import law
from grader.calc.maths import Number, above, acos, at_least, at_most, atan, cos, pi, sin, tan
from grader.calc.measures import Angle, Count, Force, Length, Load, Measure, Ratio, Size
from grader.phrases import Phrase

HelixAngle = Annotated[Number, Measure("deg", at_least=0, at_most=45)]
ShiftSum = Annotated[Number, Measure(at_least=-1, at_most=2)]

_NORMAL = "The cutter's module and pressure angle are those of the plane normal to the teeth."
_UNSHIFTED = "External gears on parallel shafts, without profile shift."
_SHIFTED = "External involute gears that mesh without backlash."
_AT_PITCH_POINT = "The whole load acts at the pitch point, in mid-face, without friction."


@law(assumes=_NORMAL)
def transverse_module(mn: Size, beta: HelixAngle) -> Length:
    """Module in the plane of rotation, for a normal module `mn` and a helix angle `beta`."""
    return mn / cos(beta)


@law(assumes=_NORMAL)
def transverse_pressure_angle(alpha_n: PressureAngle, beta: HelixAngle) -> Angle:
    """Pressure angle in the plane of rotation, from the normal one `alpha_n` and helix `beta`."""
    return atan(tan(alpha_n) / cos(beta))


@law(assumes=_NORMAL)
def pitch_diameter(mn: Size, Z: Count, beta: HelixAngle) -> Length:
    """Pitch diameter of a gear of `Z` teeth, normal module `mn` and helix angle `beta`."""
    return mn * Z / cos(beta)


@law(assumes=_UNSHIFTED)
def centre_distance(mn: Size, Z1: Count, Z2: Count, beta: HelixAngle) -> Length:
    """Centre distance of gears of `Z1` and `Z2` teeth, normal module `mn` and helix `beta`."""
    return mn * (Z1 + Z2) / (2 * cos(beta))


@law(
    assumes=_UNSHIFTED,
    needs={
        "a >= mn (Z1 + Z2) / 2": lambda mn, Z1, Z2, a: at_least(a, mn * (Z1 + Z2) / 2),
        Phrase("a helix of 45° at most"): lambda mn, Z1, Z2, a: at_most(a, mn * (Z1 + Z2) / 2**0.5),
    },
)
def helix_angle(mn: Size, Z1: Count, Z2: Count, a: Size) -> Angle:
    """Helix angle that sets gears of `Z1` and `Z2` teeth and normal module `mn` at distance `a`."""
    return acos(mn * (Z1 + Z2) / (2 * a))


@law(assumes="The pitch ellipse of the normal section is replaced by its osculating circle.")
def virtual_teeth(Z: Count, beta: HelixAngle) -> Ratio:
    """Teeth of the spur gear whose tooth is shaped like that of `Z` teeth at a helix `beta`."""
    return Z / cos(beta) ** 3


@law(assumes="The teeth are in contact over the whole face.")
def overlap_ratio(b: Size, mn: Size, beta: HelixAngle) -> Ratio:
    """Axial pitches in a face of width `b`, for a normal module `mn` and a helix angle `beta`."""
    return b * sin(beta) / (pi * mn)


def _working_involute(
    alpha_n: Number, beta: Number, Z1: Number, Z2: Number, x_sum: Number
) -> Number:
    unshifted = gears.involute.compute(transverse_pressure_angle.compute(alpha_n, beta))
    return unshifted + 2 * tan(alpha_n) * x_sum / (Z1 + Z2)


@law(
    assumes=_SHIFTED,
    needs={
        Phrase("teeth thick enough to touch"): lambda alpha_n, beta, Z1, Z2, x_sum: above(
            _working_involute(alpha_n, beta, Z1, Z2, x_sum), 0
        )
    },
    closed_form=False,
)
def working_pressure_angle(
    alpha_n: PressureAngle, beta: HelixAngle, Z1: Count, Z2: Count, x_sum: ShiftSum
) -> Angle:
    """Transverse pressure angle at which gears of `Z1` and `Z2` teeth work, once shifted.

    Their normal shift coefficients add up to `x_sum`. `alpha_n` is the cutter's pressure angle,
    and `beta` the helix angle.
    """
    return gears.inverse_involute.compute(_working_involute(alpha_n, beta, Z1, Z2, x_sum))


@law(assumes=_SHIFTED)
def working_centre_distance(
    d1: Size, d2: Size, alpha_t: TransverseAngle, alpha_w: TransverseAngle
) -> Length:
    """Centre distance of shifted gears of reference diameters `d1` and `d2`.

    `alpha_t` is their transverse pressure angle, and `alpha_w` the one at which they work.
    """
    return (d1 + d2) * cos(alpha_t) / (2 * cos(alpha_w))


@law(
    assumes=f"{_SHIFTED} The tips are shortened to keep the standard clearance.",
    needs={"a > d_mate / 2": lambda a, d_mate: above(a, d_mate / 2)},
)
def shortened_tip_diameter(
    a: Size, d_mate: Size, mn: Size, x_mate: Annotated[Number, Measure(at_least=-1, at_most=1)]
) -> Length:
    """Tip diameter of a gear of normal module `mn`, at a working centre distance `a`.

    Its mate has the reference diameter `d_mate` and the shift coefficient `x_mate`.
    """
    return 2 * a - d_mate + 2 * mn * (1 - x_mate)


@law(assumes=_AT_PITCH_POINT)
def radial_force(Ft: Load, alpha_n: PressureAngle, beta: HelixAngle) -> Force:
    """Radial force, from the tangential force `Ft`, pressure angle `alpha_n` and helix `beta`."""
    return Ft * tan(alpha_n) / cos(beta)


@law(assumes=_AT_PITCH_POINT)
def axial_force(Ft: Load, beta: HelixAngle) -> Force:
    """Axial force, from the tangential force `Ft` and the helix angle `beta`."""
    return Ft * tan(beta)


@law(assumes=_AT_PITCH_POINT)
def tooth_force(Ft: Load, alpha_n: PressureAngle, beta: HelixAngle) -> Force:
    """Whole force, from the tangential force `Ft`, pressure angle `alpha_n` and helix `beta`."""
    return Ft / (cos(alpha_n) * cos(beta))
