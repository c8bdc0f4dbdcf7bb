"""The kind `open`."""

import math
from html import escape
from typing import Annotated, Literal

import pydantic

from grader.formulas.evaluation import Values
from grader.formulas.formula import Formula
from grader.formulas.tree import Words
from grader.formulas.value_types import TEXT
from grader.language import Message, PluralMessage
from grader.marking.open_answers import OpenAnswer
from grader.marking.steps import ParsedAnswer, RubricLine, Step
from grader.phrases import Phrase
from grader.quantities.formatting import show_number
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.open.marker import OpenMarker
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.kinds.quiz_data import Essay, QuizStep
from grader.questions.model.editor_fields import Field, Group, Widget
from grader.questions.model.markdown import to_plain
from grader.questions.model.schema import Short, Spec, StepSpec, Translations
from grader.questions.model.yaml_reader import Path

_MOST_LINES = 30
_AS_ESSAY = Message(
    "It becomes an essay question of its own, with its own data. You mark it in the LMS, without "
    "ticking the rubric."
)
_TAKES = Field(
    "takes",
    Message("What students hand in"),
    Widget.LIST,
    choices={
        "text": Message("A text"),
        "file": Message("Photos or PDFs"),
        "text; file": Message("A text, photos or PDFs"),
    },
    default="text",
)
_RUBRIC = Group(
    "rubric",
    Message("Rubric"),
    Message("Line {number}"),
    Message("Add a line"),
    [
        Field("", Message("Name"), Widget.NAME),
        Field("points", Message("Points"), Widget.NUMBER, default="1"),
        Field("say", Message("What earns the points"), Widget.TEXT),
    ],
    Message("You tick the lines that an answer meets. The step is worth their total."),
    blank={"say": None},
)
_Part = Literal["text", "file"]


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


class RubricLineSpec(Spec):
    points: float = pydantic.Field(1.0, ge=0, le=1000)
    say: Translations


class OpenSpec(StepSpec):
    takes: Annotated[list[_Part], pydantic.BeforeValidator(_listed, _Part | list[_Part])] = (
        pydantic.Field([])
    )
    rubric: Annotated[dict[Short, RubricLineSpec], pydantic.Field(max_length=_MOST_LINES)]


class OpenKind(StepKind[OpenSpec, OpenMarker]):
    name = "open"
    label = Message("A text or a file that the teacher marks")
    spec = OpenSpec
    editor_fields = (_TAKES, _RUBRIC)
    takes_points = False

    def build(self, context: BuildContext, spec: OpenSpec, path: Path, names: Names) -> BuiltStep:
        rubric = tuple(RubricLine(name, line.points) for name, line in spec.rubric.items())
        total = math.fsum(line.points for line in rubric)
        if "points" in spec.model_fields_set and not math.isclose(spec.points, total):
            problem = Phrase(
                "This step is worth the points of its rubric, which add up to {total:g}.",
                total=total,
            )
            raise context.place((*path, "points")).fault(problem, Phrase("Remove `points`."))
        words = {
            name: context.text(line.say, (*path, "rubric", name, "say"), names.givens)
            for name, line in spec.rubric.items()
        }
        context.define_abstract(spec.id, TEXT, (*path, "id"))
        takes = spec.takes or ["text"]
        marker = OpenMarker("text" in takes, "file" in takes)
        # Steps with equal formulas would pass for the same step in a new version.
        no_reference = Formula(Words(spec.id), TEXT, (), 1)
        step = Step(spec.id, self.name, no_reference, marker, total, rubric=rubric)
        return BuiltStep(step, main_key="rubric", options=words)

    def view(self, at: StepContext[OpenMarker]) -> StepView:
        takes_text, takes_files = at.marker.takes_text, at.marker.takes_files
        rule = Message("Write your answer, or add photos or a PDF of it.")
        if not takes_files:
            rule = Message("Write your answer in your own words.")
        elif not takes_text:
            rule = Message("Add photos or a PDF of your work.")
        details = {
            "takes_text": takes_text,
            "takes_files": takes_files,
            "longest": at.marker.longest_text,
        }
        return StepView(rule.text(at.locale), details=details)

    def from_form(self, step: Step, fields: FormValues) -> str:
        return OpenAnswer.from_text(fields.to_text()).to_text()

    def to_form(self, step: Step, text: str, answer: ParsedAnswer | None) -> FormValues:
        prose, files = OpenAnswer.from_text(text)
        return FormValues({"text": [prose], "files": files})

    def answer_in_words(self, at: StepContext[OpenMarker], text: str) -> str:
        prose, files = OpenAnswer.from_text(text)
        count = PluralMessage("[{count} file]", "[{count} files]", len(files))
        return "\n".join(filter(None, [prose, count.text(at.locale) if files else ""]))

    def reference_in_words(self, at: StepContext[OpenMarker]) -> str:
        return "; ".join(to_plain(line) for line in _lines_html(at))

    def solution(self, at: StepContext[OpenMarker]) -> WorkedStep:
        return WorkedStep(self.reference_in_words(at), entries=_lines_html(at), is_rubric=True)

    def key_row(self, at: StepContext[OpenMarker]) -> KeyRow:
        return KeyRow(
            [
                f"{html} ({escape(show_number(line.points, at.locale))})"
                for line, html in zip(at.step.rubric, _lines_html(at), strict=True)
            ]
        )

    def quiz_step(self, at: StepContext[OpenMarker], test_values: Values) -> QuizStep:
        essay = Essay(at.marker.takes_text, at.marker.takes_files, self.key_row(at).answers_html)
        rule = self.view(at).instruction
        return QuizStep([], self.reference_in_words(at), rule, _AS_ESSAY, essay=essay)


def _lines_html(at: StepContext[OpenMarker]) -> list[str]:
    return [words.html(at.locale, at.show) for words in at.definition.options.values()]
