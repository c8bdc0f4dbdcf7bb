"""The keys of a question file that the forms show. The others are edited in the file's text."""

from dataclasses import replace

from grader.language import Message
from grader.questions.kinds.registry import DEFAULT_KIND, ENTRY_KINDS, GROUP_KINDS, KINDS
from grader.questions.kinds.step_schema import LET, SECTION
from grader.questions.model.editor_fields import ALT, Field, Group, Widget

#: Each way to give a value, with the keys that it needs.
WAYS = {
    "range": ("from", "to"),
    "list": ("choose",),
    "constant": ("value",),
    "derived": ("formula",),
    "words": ("text",),
    "rows": ("columns", "rows"),
    "row": ("row_of",),
}
_WAYS = {
    "range": Message("From a range"),
    "list": Message("From a list"),
    "constant": Message("A constant"),
    "derived": Message("Computed"),
    "words": Message("A fixed text"),
    "rows": Message("Several values drawn together"),
    "row": Message("A row of a table"),
}
_ONE_VALUE = ["range", "list", "constant", "derived", "words"]
_KINDS = {name: kind.label for name, kind in ENTRY_KINDS.items()}
_KINDS[LET] = Message("No answer: a value for later formulas")
_KINDS[SECTION] = Message("No answer: the start of a section")
#: The entries of `steps` that ask something.
_ASKING = list(ENTRY_KINDS)
_WITH_POINTS = [name for name, kind in KINDS.items() if kind.takes_points]
_MARKED_AT_ONCE = [*_WITH_POINTS, *GROUP_KINDS]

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
_IN_A_DRAWING = [
    Group(
        "labels", Message("Labels"), Message("Label {number}"), Message("Add a label"),
        [_NAME, Field("", Message("Text"), Widget.TEXT)],
        Message("In an SVG drawing, {example} is replaced by the text of the label with that name.",
                example="{{ A }}"),
        is_extra=True, blank="",
    ),
    Group(
        "let", Message("Computed positions"), Message("Position {number}"),
        Message("Add a position"), [_NAME, Field("", Message("Formula"), Widget.FORMULA)],
        is_extra=True, blank="",
    ),
]
_FIGURE = Group(
    "figure", Message("Figure"), Message("Figure"), None, [ALT, *_IN_A_DRAWING], short="file",
    holds_figures=True,
)
_OF_KINDS = [
    replace(part, only=[name], parts=[*part.parts, *_IN_A_DRAWING])
    if isinstance(part, Group) and part.holds_figures
    else replace(part, only=[name])
    for name, kind in ENTRY_KINDS.items()
    for part in kind.editor_fields
]
_SOLUTION_FIGURE = replace(
    _FIGURE, key="solution_figure", label=Message("Figure in the solution"), only=_ASKING,
    is_extra=True,
)

_DOCUMENTS = Group(
    "documents", Message("Documents"), Message("Document {number}"), Message("Add a document"),
    [_NAME, Field("title", Message("Title"), Widget.TEXT)],
    Message("PDFs or images that open beside the work. In a text, […](#document-NAME) links to "
            "one."),
    short="file", blank={"file": None},
)

_SHOW = Field(
    "show", Message("Show in the list of data"), Widget.TICK, is_extra=True, default="true"
)
_COLUMNS = Group(
    "columns", Message("Columns"), Message("Column {number}"), Message("Add a column"),
    [
        _NAME, Field("unit", Message("Unit")),
        Field("text", Message("Holds designations or words, not numbers"), Widget.TICK,
              is_extra=True, default="false"),
        Field("label", Message("Label"), Widget.TEXT, is_extra=True), _SYMBOL, _SHOW,
    ],
    short="unit",
)
_ROWS = Field("rows", Message("Rows"), Widget.GRID)

_TABLES = Group(
    "tables", Message("Tables of data"), Message("Table {number}"), Message("Add a table"),
    [
        _NAME, Field("title", Message("Title"), Widget.TEXT), _COLUMNS, _ROWS,
        Field("show", Message("Show the table to students"), Widget.TICK, default="true"),
    ],
    Message("Such as a catalogue. In a formula, {column} is the column C of the table catalogue, "
            "and {value} is its value in the row where the column d equals D.",
            column="catalogue.C", value="lookup(D, catalogue.d, catalogue.C)"),
    blank={"columns": None, "rows": None},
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
        replace(_COLUMNS, only=["rows"]),
        replace(_ROWS, only=["rows"],
                help=Message("Each student gets one row. Each column becomes a given.")),
        Field("row_of", Message("Name of the table"), only=["row"],
              help=Message("Each student gets one row. Each column becomes a given.")),
        Field("label", Message("Label in the list of data"), Widget.TEXT, only=_ONE_VALUE,
              is_extra=True),
        replace(_SYMBOL, only=_ONE_VALUE),
        Field("digits", Message("Significant figures"), only=["derived"], is_extra=True,
              default="4"),
        replace(_SHOW, only=_ONE_VALUE),
    ],
    Message("Each student gets their own values."),
    short="value", blank={"from": None, "to": None},
)

_SYMBOLS = Group(
    "symbols", Message("Symbols"), Message("Symbol {number}"), Message("Add a symbol"),
    [
        _NAME, Field("unit", Message("Unit")), Field("label", Message("Label"), Widget.TEXT),
        Field("varies", Message("Varies with time"), Widget.TICK, default="false"),
        Field("sign", Message("Sign"), Widget.MENU, is_extra=True, choices={
            "": Message("Not stated"), "positive": Message("Positive"),
            "negative": Message("Negative"), "any": Message("Positive or negative"),
        }),
        Field("from", Message("Minimum"), Widget.NUMBER, is_extra=True),
        Field("to", Message("Maximum"), Widget.NUMBER, is_extra=True),
        _SYMBOL, _SHOW,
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
    Message("The points of a free body, or those at which a wrench can be given."),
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
        Field("points", Message("Points"), Widget.NUMBER, only=list(GROUP_KINDS),
              help=Message("For the whole table. If empty, each answer has its own points.")),
        Field("let", Message("Formula"), Widget.FORMULA, only=[LET]),
        Field("unit", Message("Unit"), only=[LET]),
        *(part for part in _OF_KINDS if isinstance(part, Field) or not part.is_extra),
        replace(_HINT, only=_ASKING),
        *(part for part in _OF_KINDS if isinstance(part, Group) and part.is_extra),
        Field("say_right", Message("Feedback after a correct answer"), Widget.TEXT,
              only=_MARKED_AT_ONCE, is_extra=True),
        Field("say_partial", Message("Feedback after a partly right answer"), Widget.TEXT,
              only=_MARKED_AT_ONCE, is_extra=True),
        Field("say_wrong", Message("Feedback after a wrong answer"), Widget.TEXT,
              only=_MARKED_AT_ONCE, is_extra=True),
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
    _FIGURE, _DOCUMENTS, _TABLES, _GIVENS, _STEPS, _REQUIREMENTS,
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
