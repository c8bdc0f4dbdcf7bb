"""The keys of a curve in a question file, and their fields in the editor."""

import pydantic

from grader.language import Message
from grader.questions.kinds.common import shared_keys
from grader.questions.model.editor_fields import Field, Group, Widget
from grader.questions.model.schema import Name, Short, Spec, StepSpec

MOST_PIECES = 8


class CurvePieceSpec(Spec):
    to: str
    formula: str


class CurveSpec(StepSpec):
    unit: str = ""
    variable: dict[Name, Short] = pydantic.Field(min_length=1, max_length=1)
    pieces: list[CurvePieceSpec] = pydantic.Field([], max_length=MOST_PIECES)
    integral_of: Short | None = None
    start: str | None = None
    sign: shared_keys.Sign = "exact"
    tolerance: str | None = None


# fmt: off
CURVE_FIELDS = (
    shared_keys.UNIT,
    Field(
        "variable", Message("Variable of the curve"), Widget.PAIRS,
        Message("Its name and its unit, such as “x: m” or “t: s”."),
    ),
    Group(
        "pieces", Message("Pieces"), Message("Piece {number}"), Message("Add a piece"),
        [Field("to", Message("Ends at"), Widget.FORMULA), shared_keys.FORMULA],
        Message("The first piece starts at 0."), blank={"to": None, "formula": None},
    ),
    Field(
        "integral_of", Message("Integral of the curve"),
        help=Message("Instead of pieces: the name of an earlier curve."),
    ),
    Field("start", Message("Value of the integral at 0"), Widget.FORMULA, is_extra=True),
    shared_keys.SIGN,
    shared_keys.TOLERANCE,
)
# fmt: on
