"""The keys of a `free-body` step, and their fields in the editor."""

from typing import Annotated, Any, Literal

import pydantic

from grader.language import Message
from grader.questions.kinds.free_body.model import SupportType
from grader.questions.model.editor_fields import Field, Group, Widget
from grader.questions.model.schema import Name, Spec, StepSpec, Words

MOST_LOADS = 8


class SupportSpec(Spec):
    type: SupportType
    along: str | None = None


class LoadSpec(Spec):
    at: str | None = None
    along: str | None = None
    turn: Literal["1", "+1", "-1"] | None = None
    start: str | None = pydantic.Field(None, alias="from")
    to: str | None = None
    shape: Literal["uniform", "rising", "falling"] = "uniform"


def _support(value: Any) -> Any:
    return {"type": value} if isinstance(value, str) else value


class FreeBodySpec(StepSpec):
    outline: Words
    supports: dict[
        Name, Annotated[SupportSpec, pydantic.BeforeValidator(_support, SupportSpec | SupportType)]
    ]
    loads: Annotated[dict[Name, LoadSpec], pydantic.Field(max_length=MOST_LOADS)]


SUPPORT_NAMES = {
    SupportType.PIN: Message("Pin"),
    SupportType.ROLLER: Message("Roller or rod"),
    SupportType.CABLE: Message("Cable"),
    SupportType.FIXED: Message("Fixed support"),
    SupportType.SLIDER: Message("Slider"),
    SupportType.ROUGH: Message("Contact with friction"),
}

# fmt: off
_ALONG = Field(
    "along", Message("Direction of the force"), Widget.FORMULA,
    Message("In degrees from x, anticlockwise, or a formula. 90 is upwards."),
)
BODY_FIELDS = (
    Field(
        "outline", Message("Outline"), Widget.LIST,
        Message("The places that the body joins, in order, such as A; C; B."),
    ),
    Group(
        "supports", Message("Supports"), Message("Support {number}"), Message("Add a support"),
        [
            Field("", Message("Place"), Widget.NAME),
            Field(
                "type", Message("Type of support"), Widget.MENU,
                choices={each.value: words for each, words in SUPPORT_NAMES.items()},
            ),
            _ALONG,
        ],
        short="type", blank={"type": "pin"},
    ),
    Group(
        "loads", Message("Loads"), Message("Load {number}"), Message("Add a load"),
        [
            Field("", Message("Name of its given"), Widget.NAME),
            Field("at", Message("Place")),
            _ALONG,
            Field(
                "turn", Message("Force or couple"), Widget.MENU,
                choices={
                    "": Message("Force"),
                    "1": Message("Anticlockwise couple"),
                    "-1": Message("Clockwise couple"),
                },
            ),
            Field("from", Message("Spread from the place"), is_extra=True),
            Field("to", Message("Spread to the place"), is_extra=True),
            Field(
                "shape", Message("Shape of the spread load"), Widget.MENU, is_extra=True,
                default="uniform",
                choices={
                    "uniform": Message("Uniform"),
                    "rising": Message("Rising from zero"),
                    "falling": Message("Falling to zero"),
                },
            ),
        ],
        blank={"at": None, "along": "-90"},
    ),
)
OF = Field(
    "of", Message("Free body"), Widget.WORD,
    Message("The name of the earlier step in which the student draws it."),
)
# fmt: on
