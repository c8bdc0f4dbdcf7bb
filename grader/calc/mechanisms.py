"""Mechanisms: the freedoms of joints, mobility and overconstraint."""

from typing import Annotated

import numpy as np

from grader.calc.law import law
from grader.calc.maths import Number, at_least
from grader.calc.measures import Count, Measure, Ratio, Text
from grader.phrases import Phrase

Tally = Annotated[Number, Measure(at_least=0, whole=True)]

_FREEDOMS = {
    "fixed": 0,
    "revolute": 1,
    "prismatic": 1,
    "helical": 1,
    "cylindrical": 2,
    "pinned-spherical": 2,
    "spherical-slot": 2,
    "spherical": 3,
    "planar": 3,
    "sphere-cylinder": 4,
    "cylinder-plane": 4,
    "sphere-plane": 5,
}

_IDEAL = "Rigid bodies in space, and joints without play or friction."
_COUNTED = f"{_IDEAL} The frame is one of the bodies; internal mobilities count."
_KNOWN = {
    Phrase("a joint among {names}", names=", ".join(_FREEDOMS)): lambda joint: np.isin(
        joint, [*_FREEDOMS]
    )
}


@law(assumes=_IDEAL, needs=_KNOWN, closed_form=False)
def freedoms(joint: Text) -> Ratio:
    """Independent motions that the kind of `joint` allows: its kinematic unknowns."""
    return np.select([joint == name for name in _FREEDOMS], list(_FREEDOMS.values()), np.nan)[()]


@law(assumes=_IDEAL, needs=_KNOWN, closed_form=False)
def static_unknowns(joint: Text) -> Ratio:
    """Independent components of the wrench that the kind of `joint` can carry."""
    return 6 - freedoms.compute(joint)


@law(
    assumes="All the bodies are linked, and the frame is one of them.",
    needs={"joints >= bodies - 1": lambda joints, bodies: at_least(joints, bodies - 1)},
)
def loops(joints: Tally, bodies: Count) -> Ratio:
    """Independent loops that `joints` joints close between `bodies` bodies."""
    return joints - bodies + 1


@law(
    assumes=_COUNTED,
    needs={
        "Ns + m >= 6 (bodies - 1)": lambda Ns, m, bodies: at_least(Ns + m, 6 * (bodies - 1)),
        "m <= 6 (bodies - 1)": lambda m, bodies: at_least(6 * (bodies - 1), m),
    },
)
def overconstraint(Ns: Tally, m: Tally, bodies: Count) -> Ratio:
    """Degree of overconstraint of `bodies` bodies with `Ns` static unknowns and `m` mobilities."""
    return Ns + m - 6 * (bodies - 1)


@law(
    assumes=_COUNTED,
    needs={
        "m + 6 loops >= Nc": lambda Nc, m, loops: at_least(m + 6 * loops, Nc),
        "m <= Nc": lambda m, Nc: at_least(Nc, m),
    },
)
def overconstraint_from_loops(Nc: Tally, m: Tally, loops: Tally) -> Ratio:
    """Degree of overconstraint of `loops` loops with `Nc` kinematic unknowns and `m` mobilities."""
    return m + 6 * loops - Nc


@law(assumes=f"{_COUNTED} It is the mobility less the degree of overconstraint (Kutzbach).")
def mobility_index(Ns: Tally, bodies: Count) -> Ratio:
    """Mobility of `bodies` bodies whose joints have `Ns` static unknowns, if none is redundant."""
    return 6 * (bodies - 1) - Ns


@law(assumes="A plane mechanism with no redundant joint; the frame is one of the bodies (Grübler).")
def planar_mobility(bodies: Count, lower: Tally, higher: Tally) -> Ratio:
    """Mobility of `bodies` bodies with `lower` pins or slides and `higher` cam or gear contacts."""
    return 3 * (bodies - 1) - 2 * lower - higher
