"""The kind `formula`."""

import math

from grader.formulas.evaluation import Values
from grader.formulas.latex import Writer
from grader.language import Message
from grader.marking.steps import ParsedAnswer, Step
from grader.quantities.formatting import show_quantity
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.palette import keys_for
from grader.questions.kinds.common.quiz_number_ranges import (
    number_blank,
    quiz_rule,
    sign_rule,
    tolerance_rule,
)
from grader.questions.kinds.common.worked_lines import (
    as_latex,
    as_lines,
    equation_lines,
)
from grader.questions.kinds.formula.build import FormulaSpec, build_formula_step
from grader.questions.kinds.formula.marker import FormulaMarker
from grader.questions.kinds.page_data import StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.model.markdown import mathml
from grader.questions.model.yaml_reader import Path

#: A formula of more characters may have to scroll on a phone, which makes it a stop for Tab.
_ALWAYS_FITS = 24
_VALUE_INSTEAD = Message(
    "Students cannot type a formula, so they give its numerical value instead."
)
_UNDEFINED = Message("This formula has no numerical value, so it is not marked.")


class FormulaKind(StepKind[FormulaSpec, FormulaMarker]):
    name = "formula"
    label = Message("A formula")
    spec = FormulaSpec
    editor_fields = (
        *(shared_keys.FORMULA, shared_keys.UNIT, shared_keys.SYMBOLS),
        *(shared_keys.SIGN, shared_keys.PERIOD, shared_keys.MISTAKES),
    )
    needs_earlier_steps = True

    def build(
        self, context: BuildContext, spec: FormulaSpec, path: Path, names: Names
    ) -> BuiltStep:
        return BuiltStep(build_formula_step(context, spec, path, names), mistakes=spec.mistakes)

    def view(self, at: StepContext[FormulaMarker]) -> StepView:
        alphabet = at.marker.alphabet(at.locale)
        rule = Message(
            "A formula, as on paper. Use ^ for a power, sqrt( ) for a root and pi for π."
        )
        symbols = {alphabet.typed[name]: mathml(latex) for name, latex in alphabet.latex.items()}
        instruction = " ".join(each.text(at.locale) for each in (rule, sign_rule(at.step)) if each)
        details = {"palette": keys_for(alphabet)}
        return StepView(instruction, is_text_field=True, symbols_html=symbols, details=details)

    def echo_html(self, step: Step, answer: ParsedAnswer, locale: str) -> str:
        assert isinstance(step.marker, FormulaMarker)
        writer = Writer(step.marker.alphabet(answer.locale).latex, {}, locale)
        [maths] = as_lines([writer.write(answer.content.tree).latex])
        if len(answer.fingerprint) <= _ALWAYS_FITS:
            return maths
        return f'<span class="scrolls" tabindex="0">{maths}</span>'

    def reference_html(self, at: StepContext[FormulaMarker]) -> str:
        return as_lines(as_latex(at, [at.marker.solution]))[0]

    def solution(self, at: StepContext[FormulaMarker]) -> WorkedStep:
        sides = as_latex(at, [at.marker.formula.expanded, at.marker.solution])
        return WorkedStep(self.reference_text(at), equation_lines(at, sides))

    def quiz_step(self, at: StepContext[FormulaMarker], test_values: Values) -> QuizStep:
        """No quiz reads a formula, so it asks for the formula's value at the test values."""
        locale, unit = at.locale, at.step.unit
        if not math.isfinite(value := float(test_values[at.step.id])):
            return QuizStep([], "", Message("Not marked.").text(locale), _UNDEFINED)
        task = Message("Find the formula, then give its numerical value.").text(locale)
        return QuizStep(
            [number_blank(at, test_values)],
            show_quantity(unit.from_si(value), unit, locale, 4),
            f"{task} {quiz_rule(at, tolerance_rule(None, locale, at.rules))}",
            _VALUE_INSTEAD,
        )
