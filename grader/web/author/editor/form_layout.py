"""The keys of a question file that the forms show. The others are edited in the file's text."""

from grader.language import Message
from grader.marking.steps import Kind, Units
from grader.questions.kinds.building_kinds import kinds_taking
from grader.questions.model.editor_fields import Field, Group, Widget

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
_KINDS: dict[str, Message] = {
    Kind.NUMBER: Message("A number"),
    Kind.INTEGER: Message("A whole number"),
    Kind.YES_NO: Message("Yes or no"),
    Kind.CHOICE: Message("One option"),
    Kind.FORMULA: Message("A formula"),
    Kind.CHOICES: Message("Several options"),
    Kind.MATCHING: Message("Pairs to match"),
    Kind.ORDERING: Message("An order"),
}
_UNITS: dict[str, Message] = {
    Units.ANY: Message("Any that fits"),
    Units.EXACT: Message("This very unit"),
    Units.SHOWN: Message("None: it is shown"),
}

_NAME = Field("", Message("Name"), Widget.NAME)
_SYMBOL = Field("symbol", Message("Symbol, in LaTeX"), Widget.TEXT, is_extra=True)
_HINT = Field("hint", Message("Hint"), Widget.PROSE, is_extra=True)
_SOLUTION = Field("solution", Message("Words for the solution"), Widget.PROSE, is_extra=True)
_INTENDED = Field(
    "intended",
    Message("Warnings to ignore"),
    Widget.LIST,
    Message("Their codes, such as few-variants."),
    is_extra=True,
)

# fmt: off
_FIGURE = Group(
    "figure", Message("Figure"), Message("Figure"), None,
    [Field("alt", Message("Description, for those who cannot see it"), Widget.TEXT)],
    short="file",
)

_GIVENS = Group(
    "given", Message("Givens"), Message("Given {number}"), Message("Add a given"),
    [
        _NAME,
        Field("", Message("Its value"), Widget.WAY, choices=_WAYS),
        Field("from", Message("Least"), Widget.NUMBER, only=["range"]),
        Field("to", Message("Greatest"), Widget.NUMBER, only=["range"]),
        Field("by", Message("Spacing"), Widget.NUMBER, only=["range"]),
        Field("choose", Message("Values"), Widget.LIST, Message("Such as 12; 14; 16."), ["list"]),
        Field("value", Message("Value"), Widget.NUMBER, only=["constant"]),
        Field("formula", Message("Formula"), Widget.FORMULA, only=["derived"]),
        Field("text", Message("Text"), Widget.TEXT, only=["words"]),
        Field("unit", Message("Unit"), only=["range", "list", "constant", "derived"]),
        Field("label", Message("Label in the list of data"), Widget.TEXT, is_extra=True),
        _SYMBOL,
        Field("digits", Message("Figures kept"), only=["derived"], is_extra=True, default="4"),
        Field("show", Message("List it in the data"), Widget.TICK, is_extra=True, default="true"),
    ],
    Message("Each student gets their own values."),
    short="value", blank={"from": None, "to": None},
)

_SYMBOLS = Group(
    "symbols", Message("Symbols"), Message("Symbol {number}"), Message("Add a symbol"),
    [_NAME, Field("unit", Message("Unit")), Field("label", Message("Label"), Widget.TEXT)],
    Message("Quantities without a value, for steps in which students type a formula."),
    is_extra=True, short="unit",
)

_REQUIREMENTS = Group(
    "require", Message("Requirements"), Message("Requirement {number}"),
    Message("Add a requirement"),
    [Field("", Message("Condition"), Widget.FORMULA)],
    Message('Values are drawn again until they meet every condition, such as F / A < "300 MPa".'),
    blank="",
)

_MISTAKES = Group(
    "mistakes", Message("Expected mistakes"), Message("Mistake {number}"), Message("Add a mistake"),
    [
        Field("formula", Message("Mistaken formula"), Widget.FORMULA),
        Field("credit", Message("Credit, 0 to 1"), Widget.NUMBER, default="0"),
        Field("say", Message("What to tell the student"), Widget.TEXT),
    ],
    only=kinds_taking("mistakes"), is_extra=True, blank={"formula": None},
)

_WORDED = [_NAME, Field("", Message("Text"), Widget.TEXT)]

_STEPS = Group(
    "steps", Message("Steps"), Message("Step {number}"), Message("Add a step"),
    [
        Field("ask", Message("What is asked"), Widget.TEXT),
        Field("id", Message("Name")),
        Field("kind", Message("Kind of answer"), Widget.MENU, choices=_KINDS, default=Kind.NUMBER),
        Field("points", Message("Points"), Widget.NUMBER, default="1"),
        Field("formula", Message("Formula"), Widget.FORMULA, only=kinds_taking("formula")),
        Field("unit", Message("Unit"), only=kinds_taking("unit")),
        Field("balance", Message("Make each answer right equally often"), Widget.TICK,
              only=kinds_taking("balance"), default="false"),
        Group("items", Message("Items"), Message("Item {number}"), Message("Add an item"),
              _WORDED, only=kinds_taking("items")),
        Group("options", Message("Options"), Message("Option {number}"), Message("Add an option"),
              _WORDED, only=kinds_taking("options")),
        Field("right", Message("What is right"), Widget.PAIRS,
              Message("One a line: “option: yes”, “option: condition” or “item: option”."),
              kinds_taking("right")),
        Field("tolerance", Message("Tolerance"), Widget.NUMBER, Message("Such as 2 % or 0.5 mm."),
              kinds_taking("tolerance"), is_extra=True),
        Field("units", Message("Unit to type"), Widget.MENU, only=[Kind.NUMBER, Kind.INTEGER],
              is_extra=True, choices=_UNITS, default=Units.ANY),
        Field("accept", Message("Accept any answer that meets"), Widget.FORMULA,
              Message("For a free design choice, such as d >= d_min."),
              kinds_taking("accept"), is_extra=True),
        Field("symbols", Message("Names that students may use"), Widget.LIST,
              only=kinds_taking("symbols"), is_extra=True),
        _HINT, _MISTAKES, _SOLUTION, _SYMBOL, _INTENDED,
    ],
    Message("Build each formula on the steps before it: a slip then costs points only once."),
    blank={"id": None, "ask": None, "formula": None},
)

_EXAMPLES = Group(
    "examples", Message("Cases worked by hand"), Message("Case {number}"), Message("Add a case"),
    [
        Field("given", Message("Givens"), Widget.PAIRS, Message("One a line, such as F: 30 kN.")),
        Field("answers", Message("Answers"), Widget.PAIRS),
    ],
    Message("The check marks them, which shows that your formulas are the ones you meant."),
    is_extra=True, blank={"given": None, "answers": None},
)

QUESTION: list[Field | Group] = [
    Field("title", Message("Title"), Widget.TEXT),
    Field("text", Message("Statement"), Widget.PROSE,
          Message("{example} shows a given with its unit, and $…$ holds LaTeX.",
                  example="{{ F }}")),
    _FIGURE, _GIVENS, _STEPS, _REQUIREMENTS,
    Field("id", Message("Identifier"), is_extra=True,
          help=Message("With another one, saving makes another question.")),
    Field("topics", Message("Topics"), Widget.LIST, is_extra=True),
    _HINT, _SOLUTION, _SYMBOLS, _EXAMPLES, _INTENDED,
]
# fmt: on
