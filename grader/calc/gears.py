"""Spur gears, standard modules and gear trains."""

import tomllib
from collections.abc import Sequence
from importlib.resources import files
from typing import Annotated

import numpy as np

from grader.calc.law import law
from grader.calc.maths import (
    Number,
    above,
    at_least,
    cos,
    equal,
    pi,
    rad,
    sin,
    sqrt,
    tan,
    unequal,
    where,
)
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
    TorqueLoad,
    Truth,
)
from grader.language import Message
from grader.phrases import Phrase
from grader.quantities.rounding import SLACK

PressureAngle = Annotated[Number, Measure("deg", at_least=10, at_most=35)]
#: The pressure angle in the plane of rotation, which a helix or a profile shift makes steeper.
TransverseAngle = Annotated[Number, Measure("deg", above=0, at_most=60)]
WantedModule = Annotated[Number, Measure("mm", above=0, at_most=50)]

_MODULES = tomllib.loads(files(__package__).joinpath("gears.toml").read_text("utf-8"))["modules"]

_RING_AROUND_SUN = {"Z_ring > Z_sun": lambda Z_ring, Z_sun: above(Z_ring, Z_sun)}
_RING_AROUND_PINION = {"Z_ring > Z": lambda Z_ring, Z: above(Z_ring, Z)}
_SIMPLE_TRAIN = "A sun, single planets and a ring, of one module and without profile shift."
_STANDARD_TEETH = "External teeth without profile shift: addendum m, dedendum 1.25 m (ISO 53)."
_AT_PITCH_POINT = "The whole load acts at the pitch point, without friction."
_INVOLUTE = "Involute teeth."


@law(assumes="A spur gear, or the large end of a straight bevel gear.")
def pitch_diameter(m: Size, Z: Count) -> Length:
    """Pitch diameter of a gear of module `m` with `Z` teeth."""
    return m * Z


@law(assumes="A spur gear or a rack.")
def pitch(m: Size) -> Length:
    """Distance from one tooth of module `m` to the next, along the pitch circle."""
    return pi * m


@law(assumes=_STANDARD_TEETH)
def tip_diameter(d: Size, m: Size) -> Length:
    """Tip diameter of a gear of pitch diameter `d` and (normal) module `m`."""
    return d + 2 * m


@law(assumes=_STANDARD_TEETH, needs={"d > 2.5 m": lambda d, m: above(d, 2.5 * m)})
def root_diameter(d: Size, m: Size) -> Length:
    """Root diameter of a gear of pitch diameter `d` and (normal) module `m`."""
    return d - 2.5 * m


@law(assumes=_INVOLUTE)
def base_diameter(d: Size, alpha: TransverseAngle) -> Length:
    """Base diameter of a gear of pitch diameter `d` and transverse pressure angle `alpha`."""
    return d * cos(alpha)


@law(assumes="External spur gears without profile shift.")
def centre_distance(m: Size, Z1: Count, Z2: Count) -> Length:
    """Distance between the axes of two gears of module `m`, with `Z1` and `Z2` teeth."""
    return m * (Z1 + Z2) / 2


@law(assumes="Spur gears without profile shift.", needs=_RING_AROUND_PINION)
def internal_centre_distance(m: Size, Z: Count, Z_ring: Count) -> Length:
    """Distance between the axes of a pinion of `Z` teeth and a ring of `Z_ring`, of module `m`."""
    return m * (Z_ring - Z) / 2


@law(assumes="A spur gear without profile shift, cut by a rack whose addendum is one module.")
def undercut_teeth(alpha: PressureAngle) -> Ratio:
    """Tooth count, not rounded, below which teeth of pressure angle `alpha` are undercut."""
    return 2 / sin(alpha) ** 2


def _clears(Z1: Number, Z2: Number, alpha: Number) -> Number:
    """Whether the tips of gear 2 keep to the involute part of the flanks of gear 1."""
    return at_least(Z1 * (Z1 + 2 * Z2) * sin(alpha) ** 2, 4 * (Z2 + 1))


@law(
    assumes="External spur gears without profile shift, whose addendum is one module.",
    needs={
        Phrase("enough teeth Z1 to avoid interference"): _clears,
        Phrase("enough teeth Z2 to avoid interference"): lambda Z1, Z2, alpha: _clears(
            Z2, Z1, alpha
        ),
    },
)
def contact_ratio(Z1: Count, Z2: Count, alpha: PressureAngle) -> Ratio:
    """Mean number of tooth pairs in mesh, for `Z1` and `Z2` teeth of pressure angle `alpha`."""
    first = sqrt((Z1 + 2) ** 2 - (Z1 * cos(alpha)) ** 2)
    second = sqrt((Z2 + 2) ** 2 - (Z2 * cos(alpha)) ** 2)
    return (first + second - (Z1 + Z2) * sin(alpha)) / (2 * pi * cos(alpha))


@law(assumes=_INVOLUTE)
def involute(alpha: TransverseAngle) -> Ratio:
    """Involute function of a pressure angle `alpha`, in radians."""
    return tan(alpha) - rad(alpha)


@law(assumes=_INVOLUTE, closed_form=False)
def inverse_involute(inv: Annotated[Number, Measure(at_least=1e-6, at_most=0.68)]) -> Angle:
    """Pressure angle whose involute function is `inv`."""
    inv = np.where(inv > 0, inv, np.nan)
    # Both guesses lie above the root, from where Newton's method descends without overshooting.
    angle = np.minimum(np.cbrt(3 * inv), np.arctan(inv + pi / 2))
    for _ in range(8):
        angle = angle - (np.tan(angle) - angle - inv) / np.tan(angle) ** 2
    return angle


def _next_of(series: Sequence[float], m_min: Number) -> Number:
    sizes = np.array([*sorted(series), np.nan]) / 1000
    found = sizes[np.searchsorted(sizes[:-1], m_min * (1 - SLACK))]
    return np.where(m_min > 0, found, np.nan)[()]


@law(
    assumes="ISO 54, series I, from 1 mm to 50 mm.",
    label=Message("next standard module"),
    closed_form=False,
)
def next_module(m_min: WantedModule) -> Length:
    """Smallest preferred module that is at least `m_min`."""
    return _next_of(_MODULES["series_I"], m_min)


@law(
    assumes="ISO 54, series I and II, from 1 mm to 50 mm.",
    label=Message("next standard module"),
    closed_form=False,
)
def next_module_any_series(m_min: WantedModule) -> Length:
    """Smallest standard module, preferred or not, that is at least `m_min`."""
    return _next_of(_MODULES["series_I"] + _MODULES["series_II"], m_min)


@law(assumes="The pitch circles roll on each other without slipping.")
def pitch_line_speed(d: Size, N: RotationSpeed) -> Speed:
    """Speed of the pitch circle, of diameter `d`, of a gear that turns at `N`; or of its rack."""
    return rad(N) * d / 2


@law(assumes=_AT_PITCH_POINT)
def tangential_force(C: TorqueLoad, d: Size) -> Force:
    """Tangential force on a gear of pitch diameter `d` that carries a torque `C`."""
    return 2 * C / d


@law(assumes=f"Spur gears. {_AT_PITCH_POINT}")
def radial_force(Ft: Load, alpha: PressureAngle) -> Force:
    """Force that parts two gears, from the tangential force `Ft` and pressure angle `alpha`."""
    return Ft * tan(alpha)


@law(assumes=f"Spur gears. {_AT_PITCH_POINT}")
def tooth_force(C: TorqueLoad, d: Size, alpha: PressureAngle) -> Force:
    """Whole force on a tooth of pressure angle `alpha`, for a torque `C` and pitch diameter `d`."""
    return 2 * C / (d * cos(alpha))


@law(assumes="Fixed axes. Multiply the ratios of meshes in series.")
def ratio(Z_driving: Count, Z_driven: Count) -> Ratio:
    """Speed of a gear of `Z_driven` teeth over that of its driver of `Z_driving`, without sign."""
    return Z_driving / Z_driven


@law(assumes="Fixed, parallel axes. An idler counts among both the driving and the driven gears.")
def train_ratio(
    driving: Count, driven: Count, external: Annotated[Number, Measure(at_least=0, whole=True)]
) -> Ratio:
    """Output speed over input speed, with its sign, of a train with `external` external meshes.

    `driving` and `driven` are the products of the tooth counts of the driving and driven gears.
    """
    return where(equal(external % 2, 0), driving / driven, -driving / driven)


@law(assumes=_SIMPLE_TRAIN, needs=_RING_AROUND_SUN)
def planet_teeth(Z_sun: Count, Z_ring: Count) -> Ratio:
    """Teeth of the planet that fills the space between a sun of `Z_sun` and a ring of `Z_ring`."""
    return (Z_ring - Z_sun) / 2


@law(assumes=_SIMPLE_TRAIN, needs=_RING_AROUND_SUN)
def planets_fit(Z_sun: Count, Z_ring: Count, planets: Count) -> Truth:
    """Whether `planets` evenly spaced planets can all mesh with `Z_sun` and `Z_ring` teeth."""
    return equal((Z_sun + Z_ring) % planets, 0)


@law(assumes=_SIMPLE_TRAIN, needs=_RING_AROUND_SUN)
def basic_ratio(Z_sun: Count, Z_ring: Count) -> Ratio:
    """Speed of a ring of `Z_ring` teeth over that of its sun of `Z_sun`, seen from the carrier."""
    return -Z_sun / Z_ring


@law(
    assumes="The ring is fixed, the sun drives and the carrier is driven.",
    needs={"basic != 1": lambda basic: unequal(basic, 1)},
)
def carrier_ratio(basic: Ratio) -> Ratio:
    """Speed of the carrier over that of the sun, from the train's `basic` ratio (Willis)."""
    return basic / (basic - 1)
