"""The kind `free-body`."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from html import escape
from typing import Any

from grader.calc.maths import Number
from grader.formulas.evaluation import Values
from grader.language import Message
from grader.marking.results import Component
from grader.marking.steps import Step
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.check_data import Flaw
from grader.questions.kinds.free_body.advice import advice_on
from grader.questions.kinds.free_body.build import build_body_step
from grader.questions.kinds.free_body.marker import FreeBodyMarker
from grader.questions.kinds.free_body.picture import BodyPictures
from grader.questions.kinds.free_body.reading import MOST_ARROWS, TURNS, rows_of
from grader.questions.kinds.free_body.solvability import flaws_of
from grader.questions.kinds.free_body.spec import BODY_FIELDS, FreeBodySpec
from grader.questions.kinds.page_data import StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.model.yaml_reader import Path

_INSTRUCTION = Message(
    "Draw every force and couple on the body. Give each load the name of its value. Name the "
    "reactions as you like."
)
_RESULTANT = Message("Replace a spread load by its resultant.")
_NOT_EXPORTED = Message("A quiz cannot ask for a free-body diagram, so this step is not marked.")
_FORCE = Message("{name} at {place}, at {angle}°")
_COUPLES = {
    1: Message("{name} at {place}, anticlockwise"),
    -1: Message("{name} at {place}, clockwise"),
}


class FreeBodyKind(StepKind[FreeBodySpec, FreeBodyMarker]):
    name = "free-body"
    label = Message("A free-body diagram")
    spec = FreeBodySpec
    editor_fields = BODY_FIELDS
    needs_earlier_steps = True
    is_diagram = True

    def build(
        self, context: BuildContext, spec: FreeBodySpec, path: Path, names: Names
    ) -> BuiltStep:
        return BuiltStep(build_body_step(context, spec, path, names), main_key="supports")

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterable[Flaw]:
        assert isinstance(step.marker, FreeBodyMarker)
        return flaws_of(step.marker.statics, values)

    def view(self, at: StepContext[FreeBodyMarker]) -> StepView:
        body = at.marker.body
        rules = [_INSTRUCTION, *[_RESULTANT] * any(each.spread for each in body.loads)]
        pictures = BodyPictures(at)
        details = {
            "blank": pictures.isolated(),
            "model": pictures.model(),
            "loads": pictures.load_names(),
            "places": {name: name for name in pictures.drawn.places},
            "rows": MOST_ARROWS,
        }
        return StepView(" ".join(each.text(at.locale) for each in rules), details=details)

    def figure(self, at: StepContext[FreeBodyMarker]) -> str:
        return BodyPictures(at).situation()

    def picture(self, at: StepContext[FreeBodyMarker], text: str) -> str:
        return BodyPictures(at).isolated(text, self.answer_in_words(at, text))

    def advice(self, step: Step, component: Component) -> Message | None:
        assert isinstance(step.marker, FreeBodyMarker)
        return advice_on(step.marker.body, component)

    def tally_in_words(self, right: int, total: int) -> Message:
        return Message(
            "Supports and loads that are right: {right} of {total}.", right=right, total=total
        )

    def answer_in_words(self, at: StepContext[FreeBodyMarker], text: str) -> str:
        return "; ".join(self.answer_in_lines(at, text))

    def answer_in_lines(self, at: StepContext[FreeBodyMarker], text: str) -> list[str]:
        lines = []
        for row in rows_of(text):
            name, place, along = (row[key] or "?" for key in ("name", "at", "along"))
            words = _COUPLES[TURNS[along]] if along in TURNS else _FORCE
            lines.append(words.text(at.locale, name=name, place=place, angle=along))
        return lines or [text]

    def api_answer(self, at: StepContext[FreeBodyMarker]) -> list[dict[str, Any]]:
        return at.marker.right_answer(at.step, at.reference)

    def solution(self, at: StepContext[FreeBodyMarker]) -> WorkedStep:
        text = self.reference_text(at)
        return WorkedStep(text, entries=[escape(each) for each in self.answer_in_lines(at, text)])

    def quiz_step(self, at: StepContext[FreeBodyMarker], test_values: Values) -> QuizStep:
        return replace(super().quiz_step(at, test_values), loss=_NOT_EXPORTED)
