"""What the API takes and gives. Requests are checked by these, and its description made of them."""

from datetime import datetime
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, StrictBool, StrictInt

from grader.language import DEFAULT_LANGUAGE, LANGUAGES
from grader.marking.results import Verdict
from grader.questions.kinds.step_schema import KindName
from grader.services.grading.policy import Mode

#: The largest whole number that every reader of JSON holds exactly.
LARGEST_SEED = 2**53 - 1
Seed = Annotated[StrictInt, Field(ge=0, le=LARGEST_SEED)]
if TYPE_CHECKING:
    Locale = str
else:
    Locale = Literal[tuple(LANGUAGES)]


class ApiModel(BaseModel):
    model_config = ConfigDict(
        extra="forbid", use_attribute_docstrings=True, from_attributes=True, allow_inf_nan=False
    )


class NoQuery(ApiModel):
    pass


class InLanguage(ApiModel):
    locale: Locale = DEFAULT_LANGUAGE
    """The language of the texts, and of the numbers typed."""


class WhichVariant(InLanguage):
    version: Annotated[str, Field(pattern="^[0-9a-f]{1,128}$")] | None = None
    """The version of the question; by default its latest."""
    given: dict[str, str | float] = {}
    """Givens to fix, with their units, such as `{"C": "35 N*m"}`. The others follow the seed."""


class DrawRequest(WhichVariant):
    seed: Seed | None = None
    """The same seed and version always give the same variant. By default, a random one."""
    references: StrictBool = False
    """Whether to add each step's reference answer. The token needs permission to read them."""


class MarkRequest(WhichVariant):
    seed: Seed
    """The seed of the variant that the student saw."""
    answers: dict[str, str | list[str] | list[dict[str, Any]] | dict[str, Any]]
    """For each step, the text as typed, a list or an object. A missing step counts as blank."""


class ResultsQuery(ApiModel):
    assignment: str | None = None
    """The key of one assignment; by default, all of them."""
    limit: int = Field(100, ge=1, le=1000)
    after: int = Field(0, ge=0, lt=2**31)
    """The position to continue from, as given in `next`."""


class QuestionEntry(ApiModel):
    id: str
    version: str
    title: str
    topics: list[str]
    languages: list[str]
    points: float


class Questions(ApiModel):
    questions: list[QuestionEntry]


class Labelled(ApiModel):
    symbol_html: str
    label_html: str | None
    text: str
    """A given's value as the student is to see it, or a column's unit."""


class Given(Labelled):
    name: str
    value: float | str
    unit: str


class Table(ApiModel):
    title_html: str | None
    columns: list[Labelled]
    rows: list[list[str]]


class Option(ApiModel):
    value: str
    html: str


class Menu(ApiModel):
    label_html: str
    options: list[Option]


class Reference(ApiModel):
    answer: str | list[str] | list[dict[str, Any]] | dict[str, Any]
    """An answer that is marked correct. It is empty for a step that a teacher marks."""
    value: float | None
    """For a number, its value in `unit`."""
    unit: str
    solution_html: str


class Step(ApiModel):
    id: str
    kind: KindName
    ask_html: str
    symbol_html: str
    points: float
    instruction: str
    unit: str | None
    """The unit to print beside the field. If null, the student types any suitable unit."""
    options: list[Option]
    """Answer with one value or, for `choices`, with a list. Beside `menus`, they are a legend."""
    menus: list[Menu]
    """For `matching` and `ordering`: answer with a list of one value from each menu."""
    symbols: list[Option]
    """For `formula`: the symbols that may be used, keyed by how each is typed."""
    hint_html: str | None
    """All the hints together."""
    hints_html: list[str]
    """The same hints one by one, in the order in which they open."""
    reference: Reference | None
    """Null unless references were asked for."""
    figure_svg: str | None
    table_figure_svg: str | None
    """In the first cell of a table: the figure of that table."""


class DocumentEntry(ApiModel):
    id: str
    """A text links to it with `href="#document-ID"`."""
    title: str
    media_type: str
    size: int
    """In bytes."""


class DocumentQuery(ApiModel):
    locale: Locale = DEFAULT_LANGUAGE
    version: Annotated[str, Field(pattern="^[0-9a-f]{1,128}$")] | None = None
    """The version of the question; by default its latest."""


class DocumentContent(DocumentEntry):
    base64: str
    """The file."""


class ProblemSection(ApiModel):
    title: str
    text_html: str
    figure_svg: str | None
    steps: list[str]
    """The ids of its steps. Show the section above the first."""


class Variant(ApiModel):
    question: str
    version: str
    seed: int
    title: str
    statement_html: str
    figure_svg: str | None
    documents: list[DocumentEntry]
    givens: list[Given]
    symbols: list[Labelled]
    tables: list[Table]
    hint_html: str | None
    """All the hints together."""
    hints_html: list[str]
    """The same hints one by one, in the order in which they open."""
    steps: list[Step]
    sections: list[ProblemSection]


class ComponentMark(ApiModel):
    name: str | None
    """None where saying which part is right would give the rest away."""
    verdict: Verdict
    reason: str | None


class StepMark(ApiModel):
    verdict: Verdict
    points: float
    possible: float
    reason: str | None
    """The mistake that was recognised, or why the text could not be read."""
    uses_try: bool
    """False for a blank, unreadable or pending answer, which should cost the student nothing."""
    sources: list[str]
    """The earlier steps that a `carried` answer uses, or that must be answered first."""
    components: list[ComponentMark]
    """The marks of the answer's parts, such as the coordinates of a vector."""
    feedback_html: str | None


class Marks(ApiModel):
    version: str
    score: float
    """The points earned, divided by the points possible."""
    points: float
    possible: float
    steps: dict[str, StepMark]


class Assignment(ApiModel):
    key: str
    title: str
    mode: Mode
    due_at: datetime | None
    is_archived: bool


class Assignments(ApiModel):
    assignments: list[Assignment]


class Result(ApiModel):
    assignment: str
    user_id: str
    """The student's id in the LMS."""
    name: str | None
    is_enrolled: bool
    score: float | None
    """From 0 to 1, as on the teacher's pages. Null until the student has one."""
    waiting: int
    """How many answers wait for a teacher's mark. The score has no points for them yet."""


class Results(ApiModel):
    results: list[Result]
    next: str | None
    """The address of the next page, if there is one."""


class Problem(ApiModel):
    status: int
    message: str


class Failure(ApiModel):
    error: Problem
