"""The keys of a question file, format 1. Those that depend on a step's kind are in `kinds`."""

import re
from collections.abc import Callable
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from grader.formulas.author_parser import NAME, RESERVED
from grader.marking.results import Verdict
from grader.phrases import Phrase
from grader.questions.model.findings import InvalidValue

MOST_STEPS = 100
#: The entries of `steps`, with the lets and the sections.
MOST_ENTRIES = 200
MOST_GIVENS = 200
MOST_IMAGES = 30
MOST_DOCUMENTS = 20
MOST_FRAMES = 8
MOST_PLACES = 60
MOST_HINTS = 20
#: The most characters in a value, in an option's id and in a figure's label.
LONGEST_VALUE = 200

#: The language of a text that is written once for every reader.
ANY_LANGUAGE = "*"
_LANGUAGE = r"[a-z]{2,3}(?:[-_][A-Za-z]{2,4})?"
#: The formulas that YAML's ways to say yes and no stand for.
TRUTHS = {"true": "True", "yes": "True", "false": "False", "no": "False"}


def _short_for(key: str) -> Callable[[Any], Any]:
    """Let a plain value stand for a mapping with only `key`."""
    return lambda value: {key: value} if isinstance(value, str) else value


def _translations(value: Any) -> Any:
    if isinstance(value, str):
        return {ANY_LANGUAGE: value}
    if not (isinstance(value, dict) and value):
        raise InvalidValue(
            Phrase("must be a text, or a text for each language"), Phrase("Write {{en: …, fr: …}}.")
        )
    for language, text in value.items():
        if text is None or not re.fullmatch(_LANGUAGE, language):
            remedy = Phrase("Inside {{ }}, put a text with a comma in quotes.")
            raise InvalidValue(
                Phrase(
                    "has {language!r} where a language and its text are expected", language=language
                ),
                remedy,
            )
    return value


def _brief(texts: dict[str, str]) -> dict[str, str]:
    if any(len(text) > LONGEST_VALUE for text in texts.values()):
        raise InvalidValue(
            Phrase("has more than {longest_value} characters", longest_value=LONGEST_VALUE),
            Phrase("Move prose into `text`."),
        )
    return texts


def _name(name: str) -> str:
    if name in RESERVED:
        raise InvalidValue(
            Phrase("cannot be named {name}, which formulas use", name=name).in_forms(
                Phrase("{name} already has a meaning in formulas.", name=name)
            ),
            Phrase("Choose another name."),
        )
    if not NAME.fullmatch(name) or len(name) > 60:
        raise InvalidValue(
            Phrase("is not a name").in_forms(Phrase("“{name}” is not a name.", name=name[:80])),
            Phrase("Start with a letter, and use letters, digits and _."),
        )
    return name


def _slug(text: str) -> str:
    if not re.fullmatch(r"[^\W_][\w.-]{0,99}", text):
        raise InvalidValue(
            Phrase("is not an id"), Phrase("Use letters, digits and hyphens, as in winch-drum.")
        )
    return text


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _hints(value: Any) -> Any:
    return [each for each in (value if isinstance(value, list) else [value]) if each]


def _given(value: Any) -> Any:
    if isinstance(value, list):
        raise InvalidValue(
            Phrase("is a list"), Phrase("To draw one of its values, write {{choose: [1, 2, 3]}}.")
        )
    return _short_for("value")(value)


def _unit(value: Any) -> Any:
    return _short_for("unit")(value or "")


def _vector(value: Any) -> Any:
    entries = value.values() if isinstance(value, dict) else value
    is_list = isinstance(value, list) and len(value) in (2, 3)
    if not (is_list or isinstance(value, dict)) or not all(isinstance(e, str) for e in entries):
        raise InvalidValue(
            Phrase(
                "must be two or three formulas, as in [a, b, 0], or a formula for each unit "
                "vector, as in {{x: a, y1: b}}"
            ).in_forms(Phrase("must be two or three formulas, or a formula for each unit vector")),
            Phrase("Put a formula with a comma in quotes.").in_forms(Phrase("Correct it.")),
        )
    return value


def _frame_name(name: str) -> str:
    if not re.fullmatch("[A-Za-z0-9]{1,8}", name):
        raise InvalidValue(
            Phrase("is not a frame's name"), Phrase("Use up to 8 digits or letters, as in 1.")
        )
    return name


def _answer(value: Any) -> Any:
    if value is None:
        raise InvalidValue(Phrase("is empty"), Phrase("Write the answer, or '' for a blank."))
    return value


# The second argument of a `BeforeValidator` is what authors may write, for the JSON Schema.
Language = Annotated[str, Field(pattern=f"^{_LANGUAGE}$")]
Translations = Annotated[dict[str, str], BeforeValidator(_translations, str | dict[Language, str])]
Hints = Annotated[
    list[Translations],
    Field(max_length=MOST_HINTS),
    BeforeValidator(_hints, Translations | list[Translations]),
]
Brief = Annotated[Translations, AfterValidator(_brief)]
Short = Annotated[str, Field(max_length=LONGEST_VALUE)]
Name = Annotated[str, AfterValidator(_name)]
Words = Annotated[list[str], BeforeValidator(_listed, str | list[str])]
WrittenVector = Annotated[dict[str, str] | list[str], BeforeValidator(_vector)]
#: A text, or plain data that the step's marker turns into one.
Answer = Annotated[Any, BeforeValidator(_answer, str | list[Any] | dict[str, Any])]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _without_empty_keys(cls, data: Any) -> Any:
        """Take a known key that was left empty as absent."""
        if not isinstance(data, dict):
            return data
        known = {field.alias or name for name, field in cls.model_fields.items()}
        return {key: value for key, value in data.items() if value is not None or key not in known}


class LabelledSpec(Spec):
    label: Translations | None = None
    symbol: Brief | None = None
    unit: str | None = None
    show: bool = True


class ColumnSpec(LabelledSpec):
    #: Whether entries such as 6204 are designations, not numbers.
    text: bool = False


Columns = dict[Name, Annotated[ColumnSpec, BeforeValidator(_unit, ColumnSpec | str | None)]]
Rows = Annotated[list[list[Brief]], Field(min_length=1)]


class TableSpec(Spec):
    title: Translations | None = None
    columns: Columns = Field(min_length=1)
    rows: Rows
    show: bool = True


class GivenSpec(LabelledSpec):
    value: Short | None = None
    text: Brief | None = None
    start: str | None = Field(None, alias="from")
    to: str | None = None
    by: str | None = None
    choose: list[Brief] | None = Field(None, min_length=1)
    formula: str | None = None
    digits: int = Field(4, ge=1, le=12)
    columns: Columns | None = Field(None, min_length=1)
    rows: Rows | None = None
    row_of: str | None = None


class SymbolSpec(LabelledSpec):
    sign: Literal["positive", "negative", "any"] | None = None
    start: float | None = Field(None, alias="from")
    to: float | None = None
    #: Whether it changes with time. Then `NAME_dot` and `NAME_ddot` are symbols too.
    varies: bool = False


class FrameSpec(Spec):
    name: Annotated[str, AfterValidator(_frame_name)]
    parent: str = Field("0", alias="from")
    about: Literal["x", "y", "z"]
    by: str


class MistakeSpec(Spec):
    formula: str
    credit: float = Field(0.0, ge=0, le=1)
    tolerance: str | None = None
    say: Translations | None = None


class FigureSpec(Spec):
    file: str | None = None
    svg: str | None = None
    alt: Translations | None = None
    let: dict[Name, str] = Field({}, max_length=MOST_GIVENS)
    labels: dict[Name, Brief] = {}


WrittenFigure = Annotated[FigureSpec, BeforeValidator(_short_for("file"), FigureSpec | str)]


class StepSpec(Spec):
    """The keys that every step has. Each kind adds its own in a subclass."""

    id: Name
    ask: Translations
    kind: str
    symbol: Brief | None = None
    points: float = Field(1.0, ge=0, le=1000)
    #: What to say of a right answer, and of a wrong one that is none of the mistakes.
    say_right: Translations | None = None
    say_wrong: Translations | None = None
    #: The same for a partly right answer.
    say_partial: Translations | None = None
    hint: Hints = []
    solution: Translations | None = None
    figure: WrittenFigure | None = None
    solution_figure: WrittenFigure | None = None
    intended: Words = []


class SectionSpec(Spec):
    """An entry of `steps` that begins a part of the problem."""

    section: Translations
    kind: Literal["section"] = "section"
    text: Translations = {ANY_LANGUAGE: ""}
    figure: WrittenFigure | None = None
    intended: Words = []


class LetSpec(Spec):
    """An entry of `steps` that names a value and asks nothing."""

    id: Name
    kind: Literal["let"] = "let"
    let: str
    unit: str | None = None
    symbol: Brief | None = None
    intended: Words = []


class DocumentSpec(Spec):
    file: Brief
    title: Brief | None = None


class ExampleSpec(Spec):
    seed: int = 0
    given: dict[str, Short] = {}
    locale: str | None = None
    answers: dict[str, Answer] = Field(min_length=1)
    #: The verdicts other than `correct` that the answers should get.
    verdicts: dict[str, Verdict] = {}


class QuestionSpec(Spec):
    format: Literal["1"]
    id: Annotated[str, AfterValidator(_slug)]
    title: Translations
    topics: Words = []
    text: Translations = {ANY_LANGUAGE: ""}
    figure: WrittenFigure | None = None
    #: The files that texts show with `![description](file)`.
    images: Words = Field([], max_length=MOST_IMAGES)
    #: The PDFs and images that open beside the work.
    documents: dict[
        Annotated[str, AfterValidator(_slug)],
        Annotated[DocumentSpec, BeforeValidator(_short_for("file"), DocumentSpec | str)],
    ] = Field({}, max_length=MOST_DOCUMENTS)
    tables: dict[Name, TableSpec] = {}
    given: dict[Name, Annotated[GivenSpec, BeforeValidator(_given, GivenSpec | Short)]] = Field(
        {}, max_length=MOST_GIVENS
    )
    symbols: dict[Name, Annotated[SymbolSpec, BeforeValidator(_unit, SymbolSpec | str | None)]] = (
        Field({}, max_length=MOST_GIVENS)
    )
    frames: list[FrameSpec] = Field([], max_length=MOST_FRAMES)
    places: dict[Name, WrittenVector] = Field({}, max_length=MOST_PLACES)
    require: Words = Field([], max_length=50)
    steps: list[StepSpec | LetSpec | SectionSpec]
    hint: Hints = []
    solution: Translations | None = None
    examples: list[ExampleSpec] = Field([], max_length=50)
    intended: Words = []
