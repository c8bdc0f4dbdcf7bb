"""The keys of a `joint-graph` step, and their fields in the editor."""

from typing import Annotated, Literal

import pydantic

from grader.language import Message
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.joint_graph.joints import TYPES
from grader.questions.kinds.joint_graph.mechanism import MOST_BODIES, MOST_JOINTS
from grader.questions.model.editor_fields import Field, Group, Widget
from grader.questions.model.schema import Name, Short, Spec, StepSpec

#: In an outline, this ends one line and starts the next.
BREAK = "/"


class JointSpec(Spec):
    between: Annotated[list[Short], pydantic.Field(min_length=2, max_length=2)]
    type: str
    axis: str | None = None
    at: Short | None = None
    given: bool = False


class WheelSpec(Spec):
    type: Literal["gear", "ring-gear", "bevel-gear", "pulley"] = "gear"
    body: Short
    at: Short
    radius: str
    axis: Short


class JointGraphSpec(StepSpec):
    bodies: Annotated[shared_keys.Items, pydantic.Field(max_length=MOST_BODIES)]
    joints: Annotated[list[JointSpec], pydantic.Field(max_length=MOST_JOINTS)]
    outlines: dict[Short, Annotated[list[Short], pydantic.Field(max_length=80)]] = pydantic.Field(
        {}
    )
    wheels: list[WheelSpec] = pydantic.Field([], max_length=MOST_JOINTS)
    axes: dict[Name, str] = pydantic.Field({}, max_length=4)
    plane: Literal["xy", "xz", "yx", "yz", "zx", "zy"] = "xy"


# fmt: off
_AXIS = Field("axis", Message("Axis"), help=Message("x, y or z."))
_WHEELS = {
    "gear": Message("Gear"), "ring-gear": Message("Ring gear"),
    "bevel-gear": Message("Bevel gear"), "pulley": Message("Pulley"),
}
EDITOR_FIELDS = (
    Group(
        "bodies", Message("Bodies"), Message("Body {number}"), Message("Add a body"),
        [Field("", Message("Name"), Widget.NAME), Field("", Message("Text"), Widget.TEXT)],
        Message("The first body is the frame."),
    ),
    Group(
        "joints", Message("Joints"), Message("Joint {number}"), Message("Add a joint"),
        [
            Field("between", Message("Between"), Widget.LIST, Message("Such as frame; screw.")),
            Field(
                "type", Message("Type of joint"), Widget.MENU,
                choices={name: each.name for name, each in TYPES.items()},
            ),
            _AXIS,
            Field("at", Message("Place"), help=Message("Only for a kinematic diagram.")),
            Field("given", Message("Already drawn"), Widget.TICK, default="false"),
        ],
        blank={"between": None, "type": "revolute"},
    ),
    Group(
        "outlines", Message("Outlines"), Message("Outline {number}"), Message("Add an outline"),
        [
            Field("", Message("Name of the body"), Widget.NAME),
            Field(
                "", Message("Places"), Widget.LIST,
                Message("Such as A; B; /; C; D. A slash starts a new line."),
            ),
        ],
        Message("With an outline for each body, the step is a kinematic diagram."), blank=[],
    ),
    Group(
        "wheels", Message("Gears and pulleys"), Message("Wheel {number}"), Message("Add a wheel"),
        [
            Field("type", Message("Type of wheel"), Widget.MENU, choices=_WHEELS, default="gear"),
            Field("body", Message("Name of the body")),
            Field("at", Message("Place")),
            Field("radius", Message("Radius"), Widget.FORMULA),
            _AXIS,
        ],
        is_extra=True, blank={"body": None},
    ),
    Field(
        "axes", Message("Other axes"), Widget.PAIRS,
        Message("One per line, with its angle in degrees: “u: 30”."),
        is_extra=True, pairs_are_formulas=True,
    ),
    Field(
        "plane", Message("Plane of the diagram"), is_extra=True, default="xy",
        help=Message("The axes that point right and up, such as yz."),
    ),
)
# fmt: on
