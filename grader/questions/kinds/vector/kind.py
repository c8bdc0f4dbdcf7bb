"""The kind `vector`."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from grader.calc.maths import Number
from grader.formulas.evaluation import Values
from grader.formulas.latex import symbol_for
from grader.formulas.vector_algebra import AXES
from grader.language import Message
from grader.marking.steps import ParsedAnswer, Step
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.check_data import Flaw
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.building import type_for
from grader.questions.kinds.common.worked_lines import equation_lines
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.kinds.vector import shared
from grader.questions.kinds.vector.build import VectorBuilder, VectorKeys
from grader.questions.kinds.vector.in_symbols import SymbolComponents
from grader.questions.kinds.vector.marker import VectorMarker
from grader.questions.kinds.vector.writing import echo_of, right_html, sum_latex, typed_latex
from grader.questions.model.editor_fields import Field, Widget
from grader.questions.model.schema import WrittenVector
from grader.questions.model.texts import translated
from grader.questions.model.yaml_reader import Path

ONE_PER_LINE = Message("One per line, such as “x: F * cos(alpha)” or “y1: P”.")
_COMPONENTS = Field(
    "components", Message("Components"), Widget.PAIRS, ONE_PER_LINE, pairs_are_formulas=True
)


class VectorSpec(VectorKeys):
    components: WrittenVector


class VectorKind(StepKind[VectorSpec, VectorMarker]):
    name = "vector"
    label = Message("A vector")
    spec = VectorSpec
    editor_fields = (_COMPONENTS, shared_keys.UNIT, shared_keys.TOLERANCE, shared_keys.SYMBOLS)
    needs_earlier_steps = True
    output_names = AXES

    def build(self, context: BuildContext, spec: VectorSpec, path: Path, names: Names) -> BuiltStep:
        builder = VectorBuilder(context, spec, path, names, "components")
        vector = builder.vector(spec.components, "components", type_for(builder.unit))
        builder.choose_notation([vector])
        marker = VectorMarker(builder.components(vector, builder.unit), vector)
        step = builder.step(marker, marker, builder.outputs("", vector, marker.components))
        letter, joint, index = symbol_for(spec.id).partition("_")
        return BuiltStep(step, "components", symbol=rf"\vec{{{letter}}}{joint}{index}")

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        assert isinstance(step.marker, VectorMarker)
        return shared.flaws_of(step, step.marker.components, values)

    def view(self, at: StepContext[VectorMarker]) -> StepView:
        return replace(shared.view_of(at, at.marker.components), is_text_field=True)

    def echo_html(self, step: Step, answer: ParsedAnswer, locale: str) -> str:
        assert isinstance(step.marker, VectorMarker)
        latex = typed_latex(answer.content, step.marker.components, locale, answer.locale)
        return echo_of(latex, answer.fingerprint)

    def tally_in_words(self, right: int, total: int) -> Message:
        return shared.tally(right, total)

    def reference_text(self, at: StepContext[VectorMarker]) -> str:
        return at.marker.right_text(at.step, at.reference, at.locale, shared.digits_shown(at))

    def reference_html(self, at: StepContext[VectorMarker]) -> str:
        return right_html(self.reference_text(at), at.marker.components, at.locale)

    def solution(self, at: StepContext[VectorMarker]) -> WorkedStep:
        components, answer = at.marker.components, self.reference_text(at)
        if not isinstance(components, SymbolComponents):
            return shared.worked_components(at, answer)
        latex = sum_latex(components.solution, components, at.locale)
        return WorkedStep(answer, equation_lines(at, [latex]))

    def key_row(self, at: StepContext[VectorMarker]) -> KeyRow:
        return shared.key_row_of(at, self.reference_html(at), at.marker.components)

    def quiz_step(self, at: StepContext[VectorMarker], test_values: Values) -> QuizStep:
        symbol = translated(at.definition.symbol, at.locale)
        return shared.quiz_step_of(at, self.reference_text(at), [symbol], at.marker.components)
