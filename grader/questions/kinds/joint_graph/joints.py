"""The eleven standard joints, and one joint between two bodies."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from grader.calc import mechanisms
from grader.language import Message

_AXIS, _NORMAL = Message("Axis"), Message("Normal")


class JointType(NamedTuple):
    name: Message
    #: What its direction is called, if it has one.
    direction: Message | None = None


TYPES = {
    "fixed": JointType(Message("Fixed joint")),
    "revolute": JointType(Message("Revolute"), _AXIS),
    "prismatic": JointType(Message("Prismatic"), _AXIS),
    "helical": JointType(Message("Helical"), _AXIS),
    "cylindrical": JointType(Message("Cylindrical"), _AXIS),
    "spherical": JointType(Message("Spherical")),
    "spherical-slot": JointType(Message("Spherical with pin"), Message("Blocked rotation")),
    "planar": JointType(Message("Planar"), _NORMAL),
    "sphere-cylinder": JointType(Message("Sphere in cylinder"), _AXIS),
    "cylinder-plane": JointType(Message("Cylinder on plane"), Message("Line of contact")),
    "sphere-plane": JointType(Message("Sphere on plane"), _NORMAL),
}
FREEDOMS = {name: int(mechanisms.freedoms.compute(name)) for name in TYPES}


class Joint(NamedTuple):
    first: str
    second: str
    type: str = ""
    #: Empty if its type has none, or if it is not asked.
    axis: str = ""
    #: Its place, in a kinematic diagram.
    at: str = ""

    @property
    def site(self) -> tuple[str, ...]:
        """Two joints are compared if this is the same."""
        return (self.at, *sorted((self.first, self.second)))

    def of_type(self, name: str, axis: str) -> "Joint":
        """A joint whose type has no direction drops the axis."""
        has_axis = name in TYPES and TYPES[name].direction
        return self._replace(type=name, axis=axis if has_axis else "")

    def as_data(self) -> dict[str, object]:
        """Write it as a question file does."""
        keys = {"between": [self.first, self.second], "type": self.type}
        return {
            key: each for key, each in {**keys, "axis": self.axis, "at": self.at}.items() if each
        }


def linked_groups(bodies: Iterable[str], joints: Iterable[Joint]) -> list[set[str]]:
    """Split the bodies into groups that no joint links to each other."""
    groups = [{body} for body in bodies]
    for joint in joints:
        ends = {joint.first, joint.second}
        linked = ends.union(*(group for group in groups if group & ends))
        groups = [group for group in groups if not group & ends] + [linked]
    return groups


def counts_of(bodies: Sequence[str], joints: Sequence[Joint]) -> dict[str, int]:
    """Count what later formulas can use."""
    freedoms = sum(FREEDOMS[joint.type] for joint in joints)
    return {
        "bodies": len(bodies),
        "joints": len(joints),
        "loops": len(joints) - len(bodies) + len(linked_groups(bodies, joints)),
        "freedoms": freedoms,
        "unknowns": 6 * len(joints) - freedoms,
    }
