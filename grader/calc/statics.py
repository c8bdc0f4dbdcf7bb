"""Statics in three dimensions: moments, wrenches and the reactions of supports."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np
import pint

from grader.calc.law import LawError, law
from grader.calc.maths import Number, above, sqrt, unequal
from grader.calc.measures import Force, Length, Mass, Measure, Torque
from grader.phrases import Phrase

Gravity = Annotated[Number, Measure("m/s^2", above=0)]

_AXES = "Right-handed orthonormal axes."
_TWO_SUPPORTS = (
    "A rigid shaft along x, on a ball joint at the origin and a support that slides along x. "
    "Reactions act on the shaft."
)
_APART = {"span != 0": lambda span: unequal(span, 0)}


@law(assumes="Uniform gravity.")
def weight(m: Mass, g: Gravity) -> Force:
    """Weight of a mass `m` where the acceleration of gravity is `g`."""
    return m * g


@law(assumes=_AXES)
def moment_x(y: Length, z: Length, Fy: Force, Fz: Force) -> Torque:
    """Moment about the x axis of a force with components `Fy` and `Fz`, applied at `y` and `z`."""
    return y * Fz - z * Fy


@law(assumes=_AXES)
def moment_y(z: Length, x: Length, Fz: Force, Fx: Force) -> Torque:
    """Moment about the y axis of a force with components `Fz` and `Fx`, applied at `z` and `x`."""
    return z * Fx - x * Fz


@law(assumes=_AXES)
def moment_z(x: Length, y: Length, Fx: Force, Fy: Force) -> Torque:
    """Moment about the z axis of a force with components `Fx` and `Fy`, applied at `x` and `y`."""
    return x * Fy - y * Fx


@law(assumes=_AXES)
def moved_moment_x(Mx: Torque, y: Length, z: Length, Fy: Force, Fz: Force) -> Torque:
    """Moment along x, at a new point, of a wrench with a moment `Mx` and forces `Fy` and `Fz`. Its
    old point lies at `y` and `z` from the new one."""
    return Mx + y * Fz - z * Fy


@law(assumes=_AXES)
def moved_moment_y(My: Torque, z: Length, x: Length, Fz: Force, Fx: Force) -> Torque:
    """Moment along y, at a new point, of a wrench with a moment `My` and forces `Fz` and `Fx`. Its
    old point lies at `z` and `x` from the new one."""
    return My + z * Fx - x * Fz


@law(assumes=_AXES)
def moved_moment_z(Mz: Torque, x: Length, y: Length, Fx: Force, Fy: Force) -> Torque:
    """Moment along z, at a new point, of a wrench with a moment `Mz` and forces `Fx` and `Fy`. Its
    old point lies at `x` and `y` from the new one."""
    return Mz + x * Fy - y * Fx


@law(assumes=_AXES)
def resultant_force(Fx: Force, Fy: Force, Fz: Force) -> Force:
    """Magnitude of a force with components `Fx`, `Fy` and `Fz`."""
    return sqrt(Fx**2 + Fy**2 + Fz**2)


@law(assumes=_AXES)
def resultant_moment(Mx: Torque, My: Torque, Mz: Torque) -> Torque:
    """Magnitude of a moment with components `Mx`, `My` and `Mz`."""
    return sqrt(Mx**2 + My**2 + Mz**2)


@law(assumes=_AXES, needs={Phrase("a force"): lambda Fx, Fy, Fz: above(Fx**2 + Fy**2 + Fz**2, 0)})
def pitch(Fx: Force, Fy: Force, Fz: Force, Mx: Torque, My: Torque, Mz: Torque) -> Length:
    """Moment on the central axis per unit of force, for a wrench of forces `Fx`, `Fy`, `Fz` and
    moments `Mx`, `My`, `Mz` at any point. It is zero where one force can replace the wrench."""
    return (Fx * Mx + Fy * My + Fz * Mz) / (Fx**2 + Fy**2 + Fz**2)


@law(assumes=_TWO_SUPPORTS, needs=_APART)
def sliding_reaction(F: Force, x: Length, span: Length) -> Force:
    """Reaction of the sliding support, at the abscissa `span`, to a transverse force `F` at the
    abscissa `x`. It is counted along the same axis as `F`."""
    return -(x * F / span)


@law(assumes=_TWO_SUPPORTS, needs=_APART)
def sliding_reaction_with_thrust(F: Force, x: Length, Fx: Force, r: Length, span: Length) -> Force:
    """Reaction of the sliding support, at the abscissa `span`, to a transverse force `F` and an
    axial force `Fx` at the abscissa `x`. The reaction, `F` and the forces' offset `r` from the
    shaft's axis are counted along one axis."""
    return (r * Fx - x * F) / span


@law(assumes=_TWO_SUPPORTS)
def locating_reaction(F: Force, other: Force) -> Force:
    """Reaction of the ball joint along one axis, from the load `F` and the `other` support's
    reaction along that axis."""
    return -F - other


def _quantity(values: Any, unit: str) -> Any:
    return pint.get_application_registry().Quantity(values, unit)  # type: ignore[no-untyped-call]


def _vector(name: str, value: Any, unit: str) -> Any:
    """Read a quantity of three values, or three quantities. Nothing, or a bare 0, is zero."""
    try:
        parts = [
            part.m_as(unit) if isinstance(part, pint.Quantity) else {0: 0.0}[part]
            for part in ((0, 0, 0) if value is None else value)
        ]
        vector = np.array(parts, dtype=float)
    except (KeyError, TypeError, ValueError) as error:
        raise LawError(f"{name} needs three components that convert to {unit}") from error
    if vector.shape != (3,) or not np.isfinite(vector).all():
        raise LawError(f"{name} needs three finite components")
    return _quantity(vector, unit)


@dataclass(frozen=True, eq=False)
class Wrench:
    """A force and its moment at a point, for Python callers. Each is a vector quantity, zero by
    default. Wrenches add at the point of the first, and their components are in N, N·m and m."""

    force: Any = None
    moment: Any = None
    point: Any = None

    def __post_init__(self) -> None:
        for name, unit in (("force", "N"), ("moment", "N*m"), ("point", "m")):
            object.__setattr__(self, name, _vector(name, getattr(self, name), unit))

    def at(self, point: Any = None) -> "Wrench":
        """Return the same action with its moment taken at `point`, by default the origin."""
        arm = self.point - _vector("point", point, "m")
        added = _quantity(np.cross(arm.magnitude, self.force.magnitude), "N*m")
        return Wrench(self.force, self.moment + added, point)

    def __add__(self, other: "Wrench") -> "Wrench":
        if not isinstance(other, Wrench):
            return NotImplemented
        moved = other.at(self.point)
        return Wrench(self.force + moved.force, self.moment + moved.moment, self.point)

    def __radd__(self, other: int) -> "Wrench":
        return self if other == 0 else NotImplemented  # `sum` starts from 0

    def __neg__(self) -> "Wrench":
        return Wrench(-self.force, -self.moment, self.point)

    def __sub__(self, other: "Wrench") -> "Wrench":
        return self + -other


_COMPONENTS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")


def _wrench_of(components: Any, point: Any) -> Wrench:
    return Wrench(_quantity(components[:3], "N"), _quantity(components[3:], "N*m"), point)


def _components_at(wrench: Wrench, point: Any) -> Any:
    return np.concatenate([wrench.force.magnitude, wrench.at(point).moment.magnitude])


def reactions(load: Wrench, supports: Sequence[tuple[Any, str]]) -> list[Wrench]:
    """Solve the equilibrium of a rigid body under `load`: one wrench on it for each support.

    A support is its point and the components that it can transmit: "Fx Fy Fz" for a ball joint.
    Supports that let the load move the body, or whose reactions statics leaves open, are refused.
    """
    points = [point for point, _ in supports]
    unknowns = [(i, name) for i, (_, names) in enumerate(supports) for name in names.split()]
    if not unknowns or any(name not in _COMPONENTS for _, name in unknowns):
        raise LawError(f"statics.reactions needs components among {', '.join(_COMPONENTS)}")
    places = [(i, _COMPONENTS.index(name)) for i, name in unknowns]
    matrix = np.column_stack(
        [_components_at(_wrench_of(np.eye(6)[k], points[i]), points[0]) for i, k in places]
    )
    wanted = _components_at(-load, points[0])
    solution, _, rank, _ = np.linalg.lstsq(matrix, wanted, rcond=1e-12)
    if rank < len(unknowns):
        raise LawError("statics.reactions needs supports that do not overconstrain the body")
    if np.linalg.norm(matrix @ solution - wanted) > 1e-9 * np.linalg.norm(wanted):
        raise LawError("statics.reactions needs supports that can hold this load")
    found = np.zeros((len(supports), 6))
    for place, value in zip(places, solution, strict=True):
        found[place] = value
    return [_wrench_of(row, point) for row, point in zip(found, points, strict=True)]
