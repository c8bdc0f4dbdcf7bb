"""The keys of a `dimension-chain` step, and their fields in the editor."""

from typing import Annotated

import pydantic

from grader.language import Message
from grader.questions.kinds.dimension_chain.stack import MOST_FACES, MOST_PARTS
from grader.questions.model.editor_fields import Field, Group, Widget
from grader.questions.model.schema import Short, Spec, StepSpec, Translations

_Faces = Annotated[list[Short], pydantic.Field(min_length=2, max_length=MOST_FACES)]
_TwoFaces = Annotated[list[Short], pydantic.Field(min_length=2, max_length=2)]


class LinkSizeSpec(Spec):
    part: Short
    between: _TwoFaces
    min: str
    max: str


class DimensionChainSpec(StepSpec):
    faces: _Faces
    parts: Annotated[dict[Short, _Faces], pydantic.Field(min_length=2, max_length=MOST_PARTS)]
    condition: _TwoFaces
    names: dict[Short, Translations] = pydantic.Field({})
    sizes: list[LinkSizeSpec] = pydantic.Field([], max_length=3 * MOST_PARTS)
    unit: str = "mm"


# fmt: off
_PART = Message("Name of the part")
_TWO_FACES = Message("Two faces, such as c; d.")
EDITOR_FIELDS = (
    Field(
        "faces", Message("Faces"), Widget.LIST,
        Message("In order along the axis, such as a; b; c; d."),
    ),
    Group(
        "parts", Message("Parts of the assembly"), Message("Assembly part {number}"),
        Message("Add a part to the assembly"),
        [Field("", _PART, Widget.NAME), Field("", Message("Its faces"), Widget.LIST)],
        Message("Parts that touch share a face."), blank=[],
    ),
    Field("condition", Message("Condition"), Widget.LIST, _TWO_FACES),
    Group(
        "names", Message("Names that students see"), Message("Name {number}"),
        Message("Add a name"),
        [Field("", _PART, Widget.NAME), Field("", Message("Text"), Widget.TEXT)], is_extra=True,
    ),
    Group(
        "sizes", Message("Sizes of the parts"), Message("Size {number}"), Message("Add a size"),
        [
            Field("part", _PART),
            Field("between", Message("Between"), Widget.LIST, _TWO_FACES),
            Field("min", Message("Lower limit"), Widget.FORMULA),
            Field("max", Message("Upper limit"), Widget.FORMULA),
        ],
        Message("With sizes, later steps can use the limits of the condition."),
        blank={"part": None},
    ),
    Field("unit", Message("Unit"), is_extra=True, default="mm"),
)
# fmt: on
