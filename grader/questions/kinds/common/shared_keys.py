"""The keys that several kinds have: their types in a file, and their fields in the editor."""

from typing import Annotated, Any, Literal

import pydantic
from pydantic import BeforeValidator

from grader.language import Message
from grader.phrases import Phrase
from grader.questions.model.editor_fields import ALT, Field, Group, Widget
from grader.questions.model.findings import InvalidValue
from grader.questions.model.schema import MistakeSpec, Short, Translations, Words, WrittenFigure


def _options(value: Any) -> Any:
    if not (isinstance(value, list) and all(isinstance(each, str) for each in value)):
        return value
    if len(set(value)) < len(value):
        raise InvalidValue(Phrase("lists an option twice"), Phrase("Remove one."))
    return {each: each for each in value}


def _right(value: Any) -> Any:
    """Let a list of ids stand for a mapping in which each has no condition."""
    ids = [value] if isinstance(value, str) else value
    is_list = isinstance(ids, list) and all(isinstance(each, str) for each in ids)
    return dict.fromkeys(ids, "") if is_list else value


_TextsById = Annotated[
    dict[Short, Translations], BeforeValidator(_options, list[Short] | dict[Short, Translations])
]
Options = Annotated[_TextsById, pydantic.Field(min_length=2, max_length=50)]
Items = Annotated[_TextsById, pydantic.Field(min_length=2, max_length=30)]
Right = Annotated[dict[Short, str], BeforeValidator(_right, Words | dict[Short, str])]
#: The figures of options or of items, by their ids.
Figures = dict[Short, WrittenFigure]
Mistakes = Annotated[list[MistakeSpec], pydantic.Field(max_length=50)]
Sign = Literal["exact", "either"]

_WORDED = [Field("", Message("Name"), Widget.NAME), Field("", Message("Text"), Widget.TEXT)]

# fmt: off
FORMULA = Field("formula", Message("Formula"), Widget.FORMULA)
UNIT = Field("unit", Message("Unit"))
BALANCE = Field(
    "balance", Message("Make each answer correct equally often"), Widget.TICK, default="false"
)
SHUFFLE = Field(
    "shuffle", Message("Shuffle for each student"), Widget.TICK, is_extra=True, default="false"
)
ITEMS = Group("items", Message("Items"), Message("Item {number}"), Message("Add an item"), _WORDED)
OPTIONS = Group(
    "options", Message("Options"), Message("Option {number}"), Message("Add an option"),
    [_WORDED[0], Field("", Message("Text"), Widget.TEXT, holds_spellings=True)],
)
OPTION_FIGURES = Group(
    "option_figures", Message("Figures of options"), Message("Figure {number}"),
    Message("Add a figure"), [Field("", Message("Name of the option"), Widget.NAME), ALT],
    is_extra=True, short="file", blank={"file": None}, holds_figures=True,
)
ITEM_FIGURES = Group(
    "item_figures", Message("Figures of items"), Message("Figure {number}"),
    Message("Add a figure"), [Field("", Message("Name of the item"), Widget.NAME), ALT],
    is_extra=True, short="file", blank={"file": None}, holds_figures=True,
)
RIGHT = Field(
    "right", Message("Correct answers"), Widget.PAIRS,
    Message("One per line: “option: yes”, “option: condition” or “item: option”."),
)
SYMBOLS = Field("symbols", Message("Names that students may use"), Widget.LIST, is_extra=True)
TOLERANCE = Field(
    "tolerance", Message("Tolerance"), Widget.NUMBER, Message("Such as 2 % or 0.5 mm."),
    is_extra=True,
)
SIGN = Field(
    "sign", Message("Sign of the answer"), Widget.MENU, is_extra=True, default="exact",
    choices={"exact": Message("Must be right"), "either": Message("Either sign is accepted")},
)
PERIOD = Field(
    "period", Message("Period"), Widget.NUMBER,
    Message("With 360 deg, 315° is the same answer as −45°."), is_extra=True,
)
ACCEPT = Field(
    "accept", Message("Condition for accepting an answer"), Widget.FORMULA,
    Message("For a free design choice, such as d >= d_min."), is_extra=True,
)
MISTAKES = Group(
    "mistakes", Message("Expected mistakes"), Message("Mistake {number}"), Message("Add a mistake"),
    [
        Field("formula", Message("Wrong formula"), Widget.FORMULA),
        Field("credit", Message("Credit, 0 to 1"), Widget.NUMBER, default="0"),
        Field("say", Message("Feedback for the student"), Widget.TEXT),
    ],
    is_extra=True, blank={"formula": None},
)
# fmt: on
