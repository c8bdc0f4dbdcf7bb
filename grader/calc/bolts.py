"""Bolts: metric threads, property classes, tightening and preloaded joints."""

import tomllib
from pathlib import Path
from typing import Annotated

import numpy as np

from grader.calc.law import law
from grader.calc.maths import Number, above, at_least, at_most, both, equal, pi
from grader.calc.measures import (
    Area,
    Count,
    Force,
    Friction,
    Length,
    Load,
    Measure,
    Ratio,
    Size,
    Stiffness,
    Stress,
    Text,
    Torque,
    TorqueLoad,
)
from grader.language import Message
from grader.phrases import Phrase

LoadFactor = Annotated[Number, Measure(above=0, below=1)]
NutFactor = Annotated[Number, Measure(at_least=0.05, at_most=0.5)]
NeededArea = Annotated[Number, Measure("mm^2", above=0, at_most=2676)]

_TABLES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_DIAMETERS, _PITCHES, _AREAS = (np.array(_TABLES["threads"]) / [1e3, 1e3, 1e6]).T
_CLASSES = [(name, largest / 1e3) for name, largest, *_ in _TABLES["classes"]]
_TENSILE, _YIELD, _PROOF = np.array([row[2:] for row in _TABLES["classes"]]).T * 1e6


def _for_thread(d: Number, column: Number) -> Number:
    return np.select([equal(d, size) == 1 for size in _DIAMETERS], list(column), np.nan)[()]


def _for_class(grade: Number, d: Number, column: Number) -> Number:
    rows = [
        (grade == name) & (both(at_least(d, _DIAMETERS[0]), at_most(d, largest)) == 1)
        for name, largest in _CLASSES
    ]
    return np.select(rows, list(column), np.nan)[()]


_COARSE = "A coarse metric thread of ISO 261."
_PROFILE = "The ISO metric profile, coarse or fine."
_STEEL = "A steel bolt of ISO 898-1, at room temperature."
_JOINT = "The bolt and the parts are elastic, and the load acts along the bolt."
_LISTED = {
    Phrase("a listed size from M1.6 to M64"): lambda d: np.isfinite(_for_thread(d, _PITCHES))
}
_CLASSED = {
    Phrase(
        "a class from 4.6 to 12.9 and a size from M1.6 to M39 (M16 in class 9.8)"
    ): lambda grade, d: np.isfinite(_for_class(grade, d, _PROOF))
}
_HAS_CORE = {"d > 2 P": lambda d, P: above(d, 2 * P)}
_CLOSED = {Phrase("a joint that stays closed"): lambda F0, Phi, F: at_least(F0, (1 - Phi) * F)}


@law(assumes=_COARSE, needs=_LISTED, closed_form=False)
def coarse_pitch(d: Size) -> Length:
    """Pitch of the coarse thread of nominal diameter `d`."""
    return _for_thread(d, _PITCHES)


@law(assumes=_COARSE, needs=_LISTED, closed_form=False)
def coarse_stress_area(d: Size) -> Area:
    """Tabled stress area of the coarse thread of nominal diameter `d`."""
    return _for_thread(d, _AREAS)


@law(
    assumes=f"{_COARSE} Sizes of second choice, such as M14, count too.",
    label=Message("next standard size"),
    closed_form=False,
)
def next_size(As: NeededArea) -> Length:
    """Nominal diameter of the smallest listed thread whose stress area is at least `As`."""
    enough = [both(above(As, 0), at_most(As, area)) == 1 for area in _AREAS]
    return np.select(enough, list(_DIAMETERS), np.nan)[()]


@law(assumes=_PROFILE, needs=_HAS_CORE)
def pitch_diameter(d: Size, P: Size) -> Length:
    """Pitch diameter of a thread of nominal diameter `d` and pitch `P`."""
    return d - 0.6495 * P


@law(assumes=_PROFILE, needs=_HAS_CORE)
def root_diameter(d: Size, P: Size) -> Length:
    """Root diameter of a bolt of nominal diameter `d` and pitch `P`."""
    return d - 1.2269 * P


@law(assumes=_PROFILE, needs=_HAS_CORE)
def stress_area(d: Size, P: Size) -> Area:
    """Stress area of a bolt of nominal diameter `d` and pitch `P`."""
    return pi / 4 * (d - 0.9382 * P) ** 2


@law(assumes=_STEEL, needs=_CLASSED, closed_form=False)
def tensile_strength(grade: Text, d: Size) -> Stress:
    """Least tensile strength of a bolt of diameter `d` in the property class `grade`, a text."""
    return _for_class(grade, d, _TENSILE)


@law(assumes=_STEEL, needs=_CLASSED, closed_form=False)
def yield_strength(grade: Text, d: Size) -> Stress:
    """Least yield strength of a bolt of diameter `d` in the property class `grade`, a text."""
    return _for_class(grade, d, _YIELD)


@law(assumes=_STEEL, needs=_CLASSED, closed_form=False)
def proof_stress(grade: Text, d: Size) -> Stress:
    """Proof stress of a bolt of diameter `d` in the property class `grade`, a text."""
    return _for_class(grade, d, _PROOF)


@law(assumes="One factor stands for the pitch and all friction: about 0.2 for dry steel.")
def tightening_torque(K: NutFactor, F0: Load, d: Size) -> Torque:
    """Torque that gives a preload `F0` to a bolt of diameter `d`, for a nut factor `K`."""
    return K * F0 * d


@law(assumes="One factor stands for the pitch and all friction: about 0.2 for dry steel.")
def preload(C: TorqueLoad, K: NutFactor, d: Size) -> Force:
    """Preload that a torque `C` gives to a bolt of diameter `d`, for a nut factor `K`."""
    return C / (K * d)


@law(assumes=f"{_PROFILE} The lead and friction angles are small (Kellermann and Klein).")
def friction_torque(
    F0: Load, P: Size, d2: Size, f: Friction, D_head: Size, f_head: Friction
) -> Torque:
    """Torque that gives a preload `F0`, from the friction in the thread and under the head.

    The thread has a pitch `P`, a pitch diameter `d2` and a friction `f`. The head or nut that turns
    rubs with a friction `f_head` on a mean diameter `D_head`.
    """
    return F0 * (0.16 * P + 0.58 * f * d2 + f_head * D_head / 2)


@law(assumes=f"{_JOINT} It comes in under the head and the nut.")
def load_factor(k_bolt: Stiffness, k_parts: Stiffness) -> Ratio:
    """Share of an outer load taken by a bolt of stiffness `k_bolt` on parts of `k_parts`."""
    return k_bolt / (k_bolt + k_parts)


@law(assumes=_JOINT, needs=_CLOSED)
def bolt_force(F0: Load, Phi: LoadFactor, F: Load) -> Force:
    """Tension of a bolt of preload `F0` and load factor `Phi`, under an outer load `F`."""
    return F0 + Phi * F


@law(assumes=_JOINT, needs=_CLOSED)
def clamping_force(F0: Load, Phi: LoadFactor, F: Load) -> Force:
    """Force left between the parts of a preload `F0`, for a load factor `Phi` and a load `F`."""
    return F0 - (1 - Phi) * F


@law(assumes=_JOINT)
def opening_load(F0: Load, Phi: LoadFactor) -> Force:
    """Outer load that opens a joint of preload `F0` and load factor `Phi`."""
    return F0 / (1 - Phi)


@law(assumes=f"{_JOINT} The joint stays closed.")
def stress_amplitude(Phi: LoadFactor, F: Load, As: Area) -> Stress:
    """Amplitude in a stress area `As` as a load swings from 0 to `F`, for a load factor `Phi`."""
    return Phi * F / (2 * As)


@law(assumes="The bolts share the load equally, and their shanks touch nothing.")
def slip_load(F0: Load, f: Friction, bolts: Count, faces: Count) -> Force:
    """Shear at which `faces` faces of friction `f` slip, clamped by `bolts` bolts at `F0` each."""
    return bolts * faces * f * F0
