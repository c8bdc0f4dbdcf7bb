"""Parallel keys: standard sizes, bearing pressure and shear."""

import tomllib
from pathlib import Path
from typing import Annotated

import numpy as np

from grader.calc.law import law
from grader.calc.maths import Number, above, at_most, both
from grader.calc.measures import Force, Length, Load, Measure, Size, Strength, Stress, TorqueLoad
from grader.language import Message

KeyedDiameter = Annotated[Number, Measure("mm", above=6, at_most=200)]
KeyLength = Annotated[Number, Measure("mm", above=0, at_most=400)]

_TABLE = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_LENGTHS = np.array(_TABLE["lengths"]) / 1000
_OVER, _UP_TO, _WIDTHS, _HEIGHTS, _SHAFT_DEPTHS, _HUB_DEPTHS = np.array(_TABLE["sections"]).T / 1000

_STANDARD = "DIN 6885-1. A diameter belongs to the band that it ends."
_UNIFORM = "The load is uniform along the key. Rounded ends carry none of it."


def _in_band(value: Number, over: Number, up_to: Number, column: Number) -> Number:
    """Read a table at the first band that holds a value. All bands are tested at once."""
    value = np.expand_dims(value, -1)
    holds = both(above(value, over), at_most(value, up_to)) == 1
    return np.where(holds.any(axis=-1), column[holds.argmax(axis=-1)], np.nan)[()]


def _for_shaft(d: Number, column: Number) -> Number:
    return _in_band(d, _OVER, _UP_TO, column)


@law(assumes=_STANDARD, closed_form=False)
def width(d: KeyedDiameter) -> Length:
    """Width of the standard key for a shaft of diameter `d`."""
    return _for_shaft(d, _WIDTHS)


@law(assumes=_STANDARD, closed_form=False)
def height(d: KeyedDiameter) -> Length:
    """Height of the standard key for a shaft of diameter `d`."""
    return _for_shaft(d, _HEIGHTS)


@law(assumes=_STANDARD, closed_form=False)
def shaft_depth(d: KeyedDiameter) -> Length:
    """Depth of the keyway in a shaft of diameter `d`."""
    return _for_shaft(d, _SHAFT_DEPTHS)


@law(assumes=_STANDARD, closed_form=False)
def hub_depth(d: KeyedDiameter) -> Length:
    """Depth of the keyway in a hub of bore `d`."""
    return _for_shaft(d, _HUB_DEPTHS)


@law(
    assumes="The series of DIN 6885-1. Not every section is made in every length.",
    label=Message("next standard length"),
    closed_form=False,
)
def next_length(L: KeyLength) -> Length:
    """Shortest standard length that is at least `L`."""
    return _in_band(L, 0.0, _LENGTHS, _LENGTHS)


@law(assumes="One key carries the whole torque, at the surface of the shaft.")
def force(C: TorqueLoad, d: Size) -> Force:
    """Force on the key of a shaft of diameter `d` that carries a torque `C`."""
    return 2 * C / d


@law(assumes=_UNIFORM)
def bearing_pressure(F: Load, L: Size, h_contact: Size) -> Stress:
    """Pressure of a force `F` on a flank that bears over a length `L` and a height `h_contact`."""
    return F / (L * h_contact)


@law(assumes=_UNIFORM)
def shear_stress(F: Load, L: Size, b: Size) -> Stress:
    """Mean shear stress from a force `F` in a key of working length `L` and width `b`."""
    return F / (L * b)


@law(assumes=_UNIFORM)
def length_for_pressure(F: Load, h_contact: Size, p_max: Strength) -> Length:
    """Working length at which a force `F`, borne on a height `h_contact`, presses at `p_max`."""
    return F / (h_contact * p_max)


@law(assumes=_UNIFORM)
def length_for_shear(F: Load, b: Size, tau_max: Strength) -> Length:
    """Working length at which a force `F` shears a key of width `b` at `tau_max`."""
    return F / (b * tau_max)
