"""The kind `curve`."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from html import escape

from grader.calc.maths import Number
from grader.formulas.evaluation import Values
from grader.language import Message
from grader.marking.results import Component, Reason
from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.quantities.formatting import IN_FULL
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.check_data import RULE_OUT, Flaw
from grader.questions.kinds.curve.build import build_curve_step
from grader.questions.kinds.curve.marker import CurveMarker
from grader.questions.kinds.curve.model import EXTREMES
from grader.questions.kinds.curve.picture import CurvePictures
from grader.questions.kinds.curve.reading import rows_of, text_of_rows
from grader.questions.kinds.curve.spec import CURVE_FIELDS, CurveSpec
from grader.questions.kinds.page_data import StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.model.yaml_reader import Path

_INSTRUCTION = Message("Give each piece its start, its end and its shape.")
_EITHER_SIGN = Message("Either sign convention is accepted, if you keep to it.")
_NOT_EXPORTED = Message("A quiz cannot ask for a curve, so this step is not marked.")
_PIECE = Message("{piece}: {start} to {end}, {shape}")
_SHAPES = {
    "line": Message("straight"),
    "arch": Message("arched ⌒"),
    "sag": Message("sagging ◡"),
}


class CurveKind(StepKind[CurveSpec, CurveMarker]):
    name = "curve"
    label = Message("A curve: shear, moment or motion")
    spec = CurveSpec
    editor_fields = CURVE_FIELDS
    needs_earlier_steps = True
    output_names = EXTREMES
    is_diagram = True

    def build(self, context: BuildContext, spec: CurveSpec, path: Path, names: Names) -> BuiltStep:
        step = build_curve_step(context, spec, path, names)
        return BuiltStep(step, main_key="integral_of" if spec.integral_of else "pieces")

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        assert isinstance(step.marker, CurveMarker)
        trace = step.marker.curve.trace(values)
        problem = Phrase("has a piece that does not end after its start")
        yield Flaw((trace.widths <= 0).any(axis=-1), problem, RULE_OUT)
        problem = Phrase("has a piece that bends both ways")
        remedy = Phrase("Split the piece where its bend changes.")
        yield Flaw(trace.bends_both_ways.any(axis=-1), problem, remedy)
        problem = Phrase("is zero at both ends of every piece")
        remedy = Phrase("Zeros earn no marks. Split a piece at its peak.")
        yield Flaw(~trace.ends.any(axis=(-2, -1)), problem, remedy)

    def view(self, at: StepContext[CurveMarker]) -> StepView:
        pictures = CurvePictures(at)
        details = {
            "blank": pictures.blank(),
            "model": pictures.model(),
            "pieces": pictures.piece_names(),
            "shapes": {name: words.text(at.locale) for name, words in _SHAPES.items()},
            "unit": at.step.unit.symbol(at.locale),
        }
        rules = [_INSTRUCTION, *[_EITHER_SIGN] * at.marker.takes_either_sign]
        pieces = [f"{each}." for each in pictures.piece_names()]
        words = " ".join([*(each.text(at.locale) for each in rules), *pieces])
        return StepView(words, details=details)

    def picture(self, at: StepContext[CurveMarker], text: str) -> str:
        return CurvePictures(at).drawn(text, self.answer_in_words(at, text))

    def advice(self, step: Step, component: Component) -> Message | None:
        assert isinstance(step.marker, CurveMarker)
        name, other = component.name, step.marker.curve.integrand
        match component.reason:
            case Reason.WRONG_JUMP:
                return Message(
                    "Check where piece {name} starts: does the curve jump there, and by how much?",
                    name=name,
                )
            case Reason.WRONG_CHANGE if other:
                return Message(
                    "Along piece {name}, this curve changes by the area under {other}.",
                    name=name,
                    other=other.id,
                )
            case Reason.WRONG_CHANGE:
                return Message(
                    "Check how much the curve rises or falls along piece {name}.", name=name
                )
            case Reason.WRONG_SHAPE:
                return Message(
                    "Check the shape of piece {name}: does its slope grow, fall or stay the same?",
                    name=name,
                )
        return None

    def tally_in_words(self, right: int, total: int) -> Message:
        return Message("Pieces that are right: {right} of {total}.", right=right, total=total)

    def answer_in_words(self, at: StepContext[CurveMarker], text: str) -> str:
        return "; ".join(self.answer_in_lines(at, text))

    def answer_in_lines(self, at: StepContext[CurveMarker], text: str) -> list[str]:
        names, lines = CurvePictures(at).piece_names(), []
        for name, row in zip(names, rows_of(text, len(names)), strict=True):
            if any(row.values()):
                known = _SHAPES.get(row["shape"] or "line")
                shape = known.text(at.locale) if known else row["shape"]
                start, end = row["start"] or "?", row["end"] or "?"
                lines.append(_PIECE.text(at.locale, piece=name, start=start, end=end, shape=shape))
        return lines or [text]

    def reference_text(self, at: StepContext[CurveMarker]) -> str:
        digits = IN_FULL if at.step.tolerance or at.rules.tolerance < 0.001 else 4
        return text_of_rows(at.marker.right_rows(at.step, at.reference, at.locale, digits))

    def api_answer(self, at: StepContext[CurveMarker]) -> list[dict[str, str]]:
        return at.marker.right_rows(at.step, at.reference, at.locale)

    def solution(self, at: StepContext[CurveMarker]) -> WorkedStep:
        lines = self.answer_in_lines(at, self.reference_text(at))
        return WorkedStep("; ".join(lines), entries=[escape(each) for each in lines])

    def quiz_step(self, at: StepContext[CurveMarker], test_values: Values) -> QuizStep:
        return replace(super().quiz_step(at, test_values), loss=_NOT_EXPORTED)
