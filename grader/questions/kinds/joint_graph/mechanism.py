"""What a step states of a mechanism: its bodies, its joints and, for a diagram, its skeleton."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from grader.formulas.formula import Formula
from grader.questions.kinds.joint_graph.joints import TYPES, Joint
from grader.questions.model.texts import Text

MOST_BODIES = 12
MOST_JOINTS = 24
#: Stands in a reference for an axis that the author does not state.
NO_AXIS = "-"


class Wheel(NamedTuple):
    """A gear or a pulley, which a diagram shows from the start."""

    type: str
    body: str
    at: str
    radius: Formula
    axis: str


@dataclass(frozen=True)
class Skeleton:
    #: The axes that point right and up.
    plane: str
    #: How far right and up each place is.
    places: Mapping[str, tuple[Formula, Formula]]
    #: The lines of each body, each through some places.
    outlines: Mapping[str, Sequence[Sequence[str]]]
    #: The angle of each of the author's own axes.
    angles: Mapping[str, Formula]
    wheels: Sequence[Wheel]


@dataclass(frozen=True)
class Mechanism:
    #: The first is the frame.
    bodies: Mapping[str, Text]
    #: Where the joints are. The step's reference has their types and axes.
    sites: Sequence[Joint]
    #: The indices of those that are drawn already.
    given: frozenset[int]
    #: Those that the student can choose. There are none if no joint states one.
    axes: Sequence[str]
    skeleton: Skeleton | None

    def can_be(self, reference: str) -> bool:
        """Whether the formulas of the joints have given types and axes that exist."""
        words = reference.split(",")
        are_axes = not self.axes or {NO_AXIS, *self.axes}.issuperset(words[1::2])
        return len(words) == 2 * len(self.sites) and TYPES.keys() >= {*words[::2]} and are_axes

    def joints(self, reference: str) -> tuple[list[Joint], list[Joint]]:
        """Return the joints that are asked, and those that are given."""
        words = reference.split(",")
        stated = zip(self.sites, words[::2], words[1::2], strict=True)
        joints = [site.of_type(name, axis.strip(NO_AXIS)) for site, name, axis in stated]
        asked = [each for index, each in enumerate(joints) if index not in self.given]
        return asked, [joints[index] for index in sorted(self.given)]

    @cached_property
    def open_places(self) -> dict[str, Joint]:
        """The places of a diagram at which the student sets a symbol."""
        asked = (site for index, site in enumerate(self.sites) if index not in self.given)
        return {site.at: site for site in sorted(asked, key=lambda each: each.at) if site.at}

    @property
    def row_count(self) -> int:
        """The rows of a graph's form. There are always spare ones, so they do not tell how many."""
        needed = max(len(self.sites) - len(self.given), len(self.bodies)) + 2
        return next(count for count in (8, 16, MOST_JOINTS + 4) if count >= needed)

    def in_order(self, joint: Joint) -> Joint:
        """Name a joint's bodies in the order of the file."""
        first, second = sorted((joint.first, joint.second), key=list(self.bodies).index)
        return joint._replace(first=first, second=second)
