"""The kind `equation`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from grader.calc.maths import Number
from grader.formulas.calculus.nodes import as_equation, items_of
from grader.formulas.evaluation import Values
from grader.formulas.latex import Writer
from grader.formulas.tree import names_in
from grader.language import Message, PluralMessage
from grader.marking.steps import ParsedAnswer, Step
from grader.phrases import Phrase
from grader.quantities.formatting import show_percent
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.check_data import RULE_OUT, Flaw
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.calculation import with_values
from grader.questions.kinds.common.palette import keys_for
from grader.questions.kinds.common.worked_lines import as_latex, as_lines
from grader.questions.kinds.equation.build import (
    EquationSpec,
    build_body_equations,
    build_equation_step,
)
from grader.questions.kinds.equation.marker import EquationMarker
from grader.questions.kinds.equation.on_body import BodyEquationsMarker
from grader.questions.kinds.equation.reading import SEPARATOR, pieces_of
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.free_body.spec import OF
from grader.questions.kinds.free_body.worked import ON_STUDENTS_DIAGRAM, equations_as_lines
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.model.editor_fields import Field, Widget
from grader.questions.model.markdown import mathml
from grader.questions.model.yaml_reader import Path

_Marker = EquationMarker | BodyEquationsMarker
#: An equation of more characters may have to scroll on a phone, which makes it a stop for Tab.
_ALWAYS_FITS = 24
_NOT_EXPORTED = Message(
    "A quiz cannot read an equation, so this step is not marked, and the steps that solve it "
    "give no follow-through credit."
)
_ON_OWN_DIAGRAM = Message(
    "Use the names and the senses of your own diagram, and take moments about any point."
)
_UNKNOWNS = Field(
    "unknowns",
    Message("Unknowns"),
    Widget.LIST,
    Message("Only needed if there are more symbols than equations."),
    is_extra=True,
)


class EquationKind(StepKind[EquationSpec, _Marker]):
    name = "equation"
    label = Message("One or more equations")
    spec = EquationSpec
    editor_fields = (shared_keys.FORMULA, OF, shared_keys.SYMBOLS, _UNKNOWNS)
    needs_earlier_steps = True

    def build(
        self, context: BuildContext, spec: EquationSpec, path: Path, names: Names
    ) -> BuiltStep:
        if spec.of:
            return BuiltStep(build_body_equations(context, spec, path, names), main_key="of")
        return BuiltStep(build_equation_step(context, spec, path, names))

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        if not isinstance(step.marker, EquationMarker):
            return
        equations, valued = step.marker.equations, step.marker.valued
        named = {name for each in equations.residuals for name in names_in(each)}
        has_parameters = not named <= {*equations.unknowns, *valued}
        if not valued or (has_parameters and not equations.is_linear) or not equations.in_general:
            return
        known = dict(zip(equations.names, equations.in_general.values[:, 0], strict=True))
        known |= {name: values[name] for name in valued}
        solutions = equations.solve(known, max(np.size(each) for each in known.values()))
        yield Flaw(
            ~np.isfinite(solutions).all(0).any(0), Phrase("has no single solution"), RULE_OUT
        )

    def view(self, at: StepContext[_Marker]) -> StepView:
        marker, count = at.marker, at.marker.count
        rules: list[Message] = [
            PluralMessage(
                "An equation, as on paper, in any form.",
                "Equations, as on paper, in any form and order. Each must say something new.",
                count,
            )
        ]
        if isinstance(marker, BodyEquationsMarker):
            alphabet = marker.free_body.known.alphabet(at.locale)
            rules.append(_ON_OWN_DIAGRAM)
        else:
            alphabet = marker.vocabulary(at.locale).alphabet
        if isinstance(marker, EquationMarker) and marker.valued:
            rules.append(
                Message(
                    "Use symbols, or put in values with their units, correct to within {share}.",
                    share=show_percent(at.rules.tolerance, at.locale),
                )
            )
        return StepView(
            " ".join(each.text(at.locale) for each in rules),
            symbols_html={alphabet.typed[n]: mathml(latex) for n, latex in alphabet.latex.items()},
            details={"parts": _parts(count), "palette": keys_for(alphabet, extra=("=",))},
        )

    def from_form(self, step: Step, fields: FormValues) -> str:
        assert isinstance(step.marker, _Marker)
        texts = [fields.text(part) for part in _parts(step.marker.count)]
        while texts and not texts[-1]:
            texts.pop()
        return SEPARATOR.join(texts)

    def to_form(self, step: Step, text: str, answer: ParsedAnswer | None) -> FormValues:
        """The last field takes whatever the others have no room for."""
        assert isinstance(step.marker, _Marker)
        parts, pieces = _parts(step.marker.count), pieces_of(text)
        pieces[len(parts) - 1 :] = [SEPARATOR.join(pieces[len(parts) - 1 :])]
        return FormValues({part: [piece] for part, piece in zip(parts, pieces, strict=False)})

    def echo_html(self, step: Step, answer: ParsedAnswer, locale: str) -> str | None:
        if not isinstance(step.marker, EquationMarker):  # its names are those of another answer
            return None
        writer = Writer(step.marker.vocabulary(answer.locale).alphabet.latex, {}, locale)
        typed = answer.content.values()
        maths = as_lines(writer.write(as_equation(each.residual)).latex for each in typed)
        html = _braced(maths)
        if all(len(each.text) <= _ALWAYS_FITS for each in typed):
            return html
        return f'<span class="scrolls" tabindex="0">{html}</span>'

    def tally_in_words(self, right: int, total: int) -> Message:
        return Message("Equations that count: {right} of {total}.", right=right, total=total)

    def api_answer(self, at: StepContext[_Marker]) -> str | list[str]:
        text = self.reference_text(at)
        return pieces_of(text) if at.marker.count > 1 else text

    def reference_html(self, at: StepContext[_Marker]) -> str:
        return "<br>".join(self.key_row(at).answers_html)

    def solution(self, at: StepContext[_Marker]) -> WorkedStep:
        """Show each equation as the author wrote it, as it may be typed, and with its values."""
        if isinstance(at.marker, BodyEquationsMarker):
            sums = equations_as_lines(at, at.marker.free_body)
            return WorkedStep(self.reference_text(at), sums, is_stacked=True)
        lines = []
        for written, typed in zip(items_of(at.marker.source), at.marker.solution, strict=True):
            forms = [written, typed, with_values(at.variant, typed, at.marker.valued)]
            first, *others = dict.fromkeys(as_latex(at, map(as_equation, forms)))
            lines += [first, *(rf"\quad\Rightarrow\quad {each}" for each in others)]
        return WorkedStep(self.reference_text(at), as_lines(lines), is_stacked=True)

    def key_row(self, at: StepContext[_Marker]) -> KeyRow:
        note = PluralMessage(
            "Any rearrangement or multiple is correct.",
            "Any rearrangement or combination is correct. Each independent equation earns an "
            "equal share.",
            at.marker.count,
        )
        if isinstance(at.marker, BodyEquationsMarker):
            notes = [each.text(at.locale) for each in (note, ON_STUDENTS_DIAGRAM)]
            return KeyRow(equations_as_lines(at, at.marker.free_body), notes)
        maths = as_lines(as_latex(at, map(as_equation, at.marker.solution)))
        return KeyRow(maths, [note.text(at.locale)])

    def quiz_step(self, at: StepContext[_Marker], test_values: Values) -> QuizStep:
        return replace(super().quiz_step(at, test_values), loss=_NOT_EXPORTED)


def _parts(count: int) -> list[str]:
    return [str(place + 1) for place in range(count)]


def _braced(maths: Sequence[str]) -> str:
    if len(maths) == 1:
        return maths[0]
    return f'<span class="equation-system">{"<br>".join(maths)}</span>'
