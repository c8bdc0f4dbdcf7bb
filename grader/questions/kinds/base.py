"""`StepKind`: all that the rest of the product may ask about a kind of step.

A method is either abstract, or has a default that loses nothing silently. A kind returns plain
data, and knows neither Flask nor the database.
"""

import inspect
import pathlib
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from html import escape
from typing import Any, Generic, TypeVar, cast

from grader.calc.maths import Number
from grader.formulas.evaluation import Values
from grader.language import Message
from grader.marking.results import Component
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.check_data import Flaw, StepWarning, VariantSample
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.model.definition import Requirement, StepDefinition
from grader.questions.model.editor_fields import Field, Group
from grader.questions.model.figures import Figure
from grader.questions.model.markdown import OPTION_FIGURE
from grader.questions.model.schema import MistakeSpec, StepSpec
from grader.questions.model.texts import Show, Text
from grader.questions.model.variant import Variant
from grader.questions.model.yaml_reader import Path

S = TypeVar("S", bound=StepSpec)
M = TypeVar("M", bound=Marker)

_NOT_EXPORTED = Message("A quiz cannot ask this kind of step, so it is not marked.")


@dataclass(frozen=True)
class BuiltStep:
    """What a kind makes of its own keys."""

    step: Step
    #: The key whose line is named when the step's reference has an error.
    main_key: str = "formula"
    #: The texts of its options, and of what is to be matched or put in order, by their ids.
    options: Mapping[str, Text] = field(default_factory=dict)
    items: Mapping[str, Text] = field(default_factory=dict)
    #: What the file says of each of `step.mistakes`.
    mistakes: Sequence[MistakeSpec] = ()
    #: Its symbol in LaTeX where the file gives none, if that is not the usual one for its id.
    symbol: str | None = None


@dataclass(frozen=True)
class StepContext(Generic[M]):
    """One step of one variant, for a reader of one language."""

    variant: Variant
    definition: StepDefinition
    locale: str
    #: Writes the value of a given or of a step, for a text's `{{ placeholders }}`.
    show: Show
    rules: Rules

    @property
    def step(self) -> Step:
        return self.definition.step

    @property
    def marker(self) -> M:
        return cast(M, self.step.marker)

    @property
    def reference(self) -> Any:
        """What the step's formula gives: a number in SI, or a text. Or its outputs, by name."""
        return self.step.reference_in(self.variant.values)

    def drawn(self, figure: Figure | None, place: str) -> str | None:
        """Draw one of the step's figures. Each `place` in the step gives it other ids."""
        where = f"{self.step.id} {place}"
        if figure is None:
            return None
        return figure.svg_among_others(self.variant.values, self.locale, self.show, where)

    def option_html(self, name: str) -> str:
        """Write an option with its figure, if it has one."""
        asked = self.definition
        return self._captioned(asked.options[name], asked.option_figures.get(name), "option")

    def item_html(self, name: str) -> str:
        asked = self.definition
        return self._captioned(asked.items[name], asked.item_figures.get(name), "item")

    def _captioned(self, text: Text, figure: Figure | None, place: str) -> str:
        words, svg = text.html(self.locale, self.show), self.drawn(figure, place)
        return f"{words}{OPTION_FIGURE}{svg}</span>" if svg else words


class StepKind(ABC, Generic[S, M]):
    """One kind of step. `S` is the class of its keys, and `M` that of its marker."""

    #: Its `kind:` in a question file.
    name: str
    #: Its entry in the editor's menu.
    label: Message
    #: Its keys in a question file. Those without a default must be given.
    spec: type[S]
    #: The editor's fields for those keys. A key without one is edited in the file's text.
    editor_fields: Sequence[Field | Group] = ()
    #: Whether the editor asks for its `points`. If not, the kind works them out.
    takes_points = True
    #: Whether it can only be built once all the steps before it are free of errors.
    needs_earlier_steps = False
    #: What follows its id and a dot in each of its outputs, for the editor's suggestions.
    output_names: Sequence[str] = ()
    #: Whether its pages need the script and the style that all diagrams share.
    is_diagram = False

    @cached_property
    def folder(self) -> pathlib.Path:
        """Holds step.html and example.yaml, and step.css and step.js if it has them."""
        return pathlib.Path(inspect.getfile(type(self))).parent

    # Loading and checking

    @abstractmethod
    def build(self, context: BuildContext, spec: S, path: Path, names: Names) -> BuiltStep:
        """Define the step's name in `context` and make the step, or raise `QuestionError`."""

    def requirements(
        self, context: BuildContext, spec: S, path: Path, step: Step
    ) -> Iterable[Requirement]:
        """Add to the question's `require`."""
        return ()

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterable[Flaw]:
        """Find the variants in which no answer could be right. `values` holds arrays."""
        return ()

    def warnings(self, step: Step, sample: VariantSample) -> Iterable[StepWarning]:
        """Find ways to pass the step without doing the work, for `grader check`."""
        return ()

    # The student's form

    @abstractmethod
    def view(self, at: StepContext[M]) -> StepView:
        """Give the macros of step.html, and the API, what they show. It must hold no answer."""

    def figure(self, at: StepContext[M]) -> str | None:
        """Draw the SVG that the step shows if its author gives it no `figure`."""
        return None

    def from_form(self, step: Step, fields: FormValues) -> str:
        """Make the one text that is stored and marked. It is empty if the fields are.

        A kind that changes this or `to_form` must do the same in its step.js.
        """
        return fields.to_text()

    def to_form(self, step: Step, text: str, answer: ParsedAnswer | None) -> FormValues:
        """Fill the fields from a stored text. `answer` is None if the text could not be read."""
        return FormValues.from_text(text)

    def following(
        self, step: Step, fields: FormValues, saved: Mapping[str, str], locale: str
    ) -> FormValues:
        """Adapt the fields to the saved texts of the other steps, which are given by their ids."""
        return fields

    def echo_html(self, step: Step, answer: ParsedAnswer, locale: str) -> str | None:
        """Show how an answer was read, after "Read as". It must not tell whether it is right."""
        return None

    # Answers and solutions

    def advice(self, step: Step, component: Component) -> Message | None:
        """Name the idea that a wrong component misses, where its reason alone does not."""
        return None

    def tally_in_words(self, right: int, total: int) -> Message:
        """Say how many of an answer's components are right."""
        return Message("Parts that are right: {right} of {total}.", right=right, total=total)

    def feedback(self, asked: StepDefinition, fingerprint: str) -> list[tuple[Text, Text]]:
        """List the pieces of a marked answer that the author says something of, with that."""
        return []

    def answer_in_words(self, at: StepContext[M], text: str) -> str:
        """Put any stored text into plain words, for the teacher's review and the marks export."""
        return text

    def answer_in_lines(self, at: StepContext[M], text: str) -> list[str]:
        """Give the same words with a line for each entry, if the answer is a list."""
        return [self.answer_in_words(at, text)]

    def picture(self, at: StepContext[M], text: str) -> str | None:
        """Draw any stored text as SVG, for the solution, the review, the key and the editor."""
        return None

    def reference_text(self, at: StepContext[M]) -> str:
        """Write the right answer, so that it is marked correct if it is sent back."""
        return at.marker.right_text(at.step, at.reference, at.locale)

    def reference_picture(self, at: StepContext[M]) -> str | None:
        """Draw the right answer, if the kind is a diagram."""
        return self.picture(at, self.reference_text(at)) if self.is_diagram else None

    def reference_in_words(self, at: StepContext[M]) -> str:
        """Write the right answer for a reader."""
        return self.answer_in_words(at, self.reference_text(at))

    def reference_html(self, at: StepContext[M]) -> str:
        """Show the right answer to a teacher. A formula is shown as maths."""
        return escape(self.reference_in_words(at))

    def api_answer(self, at: StepContext[M]) -> str | list[Any] | dict[str, Any]:
        """Write the right answer as a client of the API would send it."""
        return self.reference_text(at)

    def solution(self, at: StepContext[M]) -> WorkedStep:
        return WorkedStep(self.reference_in_words(at))

    def key_row(self, at: StepContext[M]) -> KeyRow:
        """Give the step's row in the printed answer key."""
        return KeyRow([self.reference_html(at)])

    def quiz_step(self, at: StepContext[M], test_values: Values) -> QuizStep:
        """Ask the step in the quiz of an LMS. `test_values` has a value for each symbol too."""
        rule = Message("Not marked.").text(at.locale)
        return QuizStep([], self.reference_in_words(at), rule, _NOT_EXPORTED)

    # A new version of the question

    def can_continue(self, old: Step, new: Step) -> bool:
        """Whether `new`, a step of this kind, can take over the answers to `old`."""
        return old.kind == new.kind

    def new_tokens(self, old: StepDefinition, new: StepDefinition) -> dict[str, str]:
        """Where form values depend on the step's id, give the new one for each old one."""
        return {}


AnyKind = StepKind[Any, Any]
