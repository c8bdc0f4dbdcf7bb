"""The keys of a question file that the forms show. The others are edited in the file's text."""

from dataclasses import replace

from grader.language import Message
from grader.questions.kinds.editor_form import fields_of_all_kinds
from grader.questions.kinds.registry import DEFAULT_KIND, ENTRY_KINDS, KINDS
from grader.questions.kinds.step_schema import LET, SECTION
from grader.questions.model.editor_fields import ALT, Field, Group, Widget

#: Each way to give a value, with the keys that it needs.
WAYS = {
    "range": ("from", "to"),
    "list": ("choose",),
    "constant": ("value",),
    "derived": ("formula",),
    "words": ("text",),
}
_WAYS = {
    "range": Message("From a range"),
    "list": Message("From a list"),
    "constant": Message("A constant"),
    "derived": Message("Computed"),
    "words": Message("A fixed text"),
}
_KINDS = {name: kind.label for name, kind in ENTRY_KINDS.items()}
_KINDS[LET] = Message("No answer: a value for later formulas")
_KINDS[SECTION] = Message("No answer: the start of a section")
_OF_KINDS = [
    replace(part, only=[*part.only, LET]) if part.key == "unit" else part
    for part in fields_of_all_kinds()
]
#: The entries of `steps` that ask something.
_ASKING = list(ENTRY_KINDS)
_WITH_POINTS = [name for name in _ASKING if name not in KINDS or KINDS[name].takes_points]

_NAME = Field("", Message("Name"), Widget.NAME)
_SYMBOL = Field("symbol", Message("Symbol, in LaTeX"), Widget.TEXT, is_extra=True)
_HINT = Group(
    "hint",
    Message("Hints"),
    Message("Hint {number}"),
    Message("Add a hint"),
    [Field("", Message("Text"), Widget.PROSE)],
    Message("Students open them one after another."),
    is_extra=True,
    blank="",
)
_SOLUTION = Field("solution", Message("Explanation in the solution"), Widget.PROSE, is_extra=True)
_INTENDED = Field(
    "intended",
    Message("Warnings to ignore"),
    Widget.LIST,
    Message("Warning codes, such as few-variants."),
    is_extra=True,
)

# fmt: off
_FIGURE = Group(
    "figure", Message("Figure"), Message("Figure"), None, [ALT], short="file", holds_figures=True
)
_SOLUTION_FIGURE = replace(
    _FIGURE, key="solution_figure", label=Message("Figure in the solution"), only=_ASKING,
    is_extra=True,
)

_DOCUMENTS = Group(
    "documents", Message("Documents"), Message("Document {number}"), Message("Add a document"),
    [_NAME, Field("title", Message("Title"), Widget.TEXT)],
    Message("PDFs or images that open beside the work. In a text, {example} links to one.",
            example="[…](#document-NAME)"),
    short="file", blank={"file": None},
)

_GIVENS = Group(
    "given", Message("Givens"), Message("Given {number}"), Message("Add a given"),
    [
        _NAME,
        Field("", Message("Type of value"), Widget.WAY, choices=_WAYS),
        Field("from", Message("Minimum"), Widget.NUMBER, only=["range"]),
        Field("to", Message("Maximum"), Widget.NUMBER, only=["range"]),
        Field("by", Message("Increment"), Widget.NUMBER, only=["range"]),
        Field("choose", Message("Values"), Widget.LIST, Message("Such as 12; 14; 16."), ["list"]),
        Field("value", Message("Value"), Widget.NUMBER, only=["constant"]),
        Field("formula", Message("Formula"), Widget.FORMULA, only=["derived"]),
        Field("text", Message("Text"), Widget.TEXT, only=["words"]),
        Field("unit", Message("Unit"), only=["range", "list", "constant", "derived"]),
        Field("label", Message("Label in the list of data"), Widget.TEXT, is_extra=True),
        _SYMBOL,
        Field("digits", Message("Significant figures"), only=["derived"], is_extra=True,
              default="4"),
        Field("show", Message("Show in the list of data"), Widget.TICK, is_extra=True,
              default="true"),
    ],
    Message("Each student gets their own values."),
    short="value", blank={"from": None, "to": None},
)

_SYMBOLS = Group(
    "symbols", Message("Symbols"), Message("Symbol {number}"), Message("Add a symbol"),
    [
        _NAME, Field("unit", Message("Unit")), Field("label", Message("Label"), Widget.TEXT),
        Field("varies", Message("Varies with time"), Widget.TICK, default="false"),
    ],
    Message("Quantities without a value, for steps in which students type a formula."),
    is_extra=True, short="unit",
)

_FRAMES = Group(
    "frames", Message("Frames"), Message("Frame {number}"), Message("Add a frame"),
    [
        Field("name", Message("Name")),
        Field("from", Message("Turned from frame"), default="0"),
        Field("about", Message("About the axis (x, y or z)")),
        Field("by", Message("By the angle"), Widget.FORMULA),
    ],
    Message("For vectors and wrenches. Frame 0 is the base frame. Frame 1 has the unit vectors x1, "
            "y1 and z1."),
    is_extra=True, blank={"name": None, "about": "z", "by": None},
)

_PLACES = Group(
    "places", Message("Points of the figure"), Message("Point {number}"), Message("Add a point"),
    [_NAME, Field("", Message("Coordinates"), Widget.LIST, Message("Such as L; 0; h."))],
    Message("The points at which a wrench can be given."),
    is_extra=True, blank=["0", "0", "0"],
)

_REQUIREMENTS = Group(
    "require", Message("Requirements"), Message("Requirement {number}"),
    Message("Add a requirement"),
    [Field("", Message("Condition"), Widget.FORMULA)],
    Message('Values are drawn again until they meet every condition, such as F / A < "300 MPa".'),
    blank="",
)

_STEPS = Group(
    "steps", Message("Steps"), Message("Step {number}"), Message("Add a step"),
    [
        Field("ask", Message("Text of the step"), Widget.TEXT, only=_ASKING),
        Field("section", Message("Title"), Widget.TEXT, only=[SECTION]),
        Field("text", Message("Text of the section"), Widget.PROSE,
              Message("{example} shows a given, or the result of an earlier step.",
                      example="{{ T }}"), only=[SECTION]),
        Field("id", Message("Name"), only=[*_ASKING, LET]),
        Field("kind", Message("Kind of answer"), Widget.MENU, choices=_KINDS, default=DEFAULT_KIND),
        Field("points", Message("Points"), Widget.NUMBER, only=_WITH_POINTS, default="1"),
        Field("let", Message("Formula"), Widget.FORMULA, only=[LET]),
        *(part for part in _OF_KINDS if isinstance(part, Field) or not part.is_extra),
        replace(_HINT, only=_ASKING),
        *(part for part in _OF_KINDS if isinstance(part, Group) and part.is_extra),
        replace(_FIGURE, only=[*_ASKING, SECTION], is_extra=True),
        replace(_SOLUTION, only=_ASKING), _SOLUTION_FIGURE,
        replace(_SYMBOL, only=[*_ASKING, LET]), _INTENDED,
    ],
    Message("Use the results of earlier steps in each formula. A student then loses points only "
            "once for a mistake."),
    blank={"id": None, "ask": None, "formula": None},
)

_EXAMPLES = Group(
    "examples", Message("Examples calculated by hand"), Message("Example {number}"),
    Message("Add an example"),
    [
        Field("given", Message("Givens"), Widget.PAIRS, Message("One per line, such as F: 30 kN.")),
        Field("answers", Message("Answers"), Widget.PAIRS),
    ],
    Message("These answers are marked when the question is checked, to confirm that your formulas "
            "are correct."),
    is_extra=True, blank={"given": None, "answers": None},
)

QUESTION: list[Field | Group] = [
    Field("title", Message("Title"), Widget.TEXT),
    Field("text", Message("Statement"), Widget.PROSE,
          Message("{example} shows a given with its unit. Write LaTeX as $…$.",
                  example="{{ F }}")),
    _FIGURE, _DOCUMENTS, _GIVENS, _STEPS, _REQUIREMENTS,
    Field("id", Message("Identifier"), is_extra=True,
          help=Message("If you change it, saving creates a separate question.")),
    Field("topics", Message("Topics"), Widget.LIST, is_extra=True),
    _HINT, _SOLUTION, _SYMBOLS, _FRAMES, _PLACES, _EXAMPLES, _INTENDED,
]
# fmt: on

#: The fields of a step that stands in a table. It cannot be a table itself.
INNER_STEP: list[Field | Group] = [
    replace(part, choices={name: _KINDS[name] for name in KINDS})
    if isinstance(part, Field) and part.tells_kind
    else part
    for part in _STEPS.parts
    if not part.only or not KINDS.keys().isdisjoint(part.only)
]
